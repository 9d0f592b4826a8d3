import {
  type CSSResultGroup,
  html,
  LitElement,
  nothing,
  type PropertyDeclarations,
  type TemplateResult,
} from 'lit';
import { expectArray, expectStrings, messageOf } from '../../../engine/expect.ts';
import {
  type ActionFilter,
  type KeymapEntry,
  meets,
} from '../../../engine/keymap/editor/entries.ts';
import { asList } from '../../../engine/keymap/editor/user-layer.ts';
import { type Binding, flattenLayers, type KeymapLayer } from '../../../engine/keymap/layers.ts';
import { typed } from '../../../engine/typed.ts';
import type { ActionSystem } from '../../actions/action-system.ts';
import { ActionsController } from '../../controllers/actions.ts';
import { emit, emitError } from '../../dom/events.ts';
import { create, setAttributes } from '../../dom/nodes.ts';
import { adoptStylesAgain, createRootAbroad } from '../../dom/shadow-styles.ts';
import { noticeStyles } from '../../list/styles/notices.ts';
import { claimEscape } from '../../popup/escape.ts';
import { tokens } from '../../theme/tokens.ts';
import type { MyriadList } from '../list/myriad-list.ts';
import { Edits } from './edits.ts';
import { offerDownload } from './files.ts';
import type { EntryFields, EntryItem } from './items.ts';
import { KeyField } from './key-field.ts';
import { Listing } from './listing.ts';
import { ShortcutForm } from './shortcut-form.ts';
import { editorStrings, type KeymapEditorStrings } from './strings.ts';
import { editorStyles } from './styles.ts';

/** The events of the editor's own controls, which the host would take for the editor's. */
const INNER_EVENTS = [
  'input',
  'change',
  'queryChange',
  'activeChange',
  'beforeItemActivated',
  'itemActivated',
  'itemButtonActivated',
];

function button(part: string, text: string, act: () => void, isEnabled = true): TemplateResult {
  return html`<button
    type="button"
    class="button"
    part=${part}
    aria-disabled=${!isEnabled || nothing}
    @click=${() => isEnabled && act()}
  >
    ${text}
  </button>`;
}

/**
 * Lists every action with its shortcuts, and lets the user change them. It edits `value`, and leaves
 * storing it and putting it in force to the host.
 *
 * @tag myriad-keymap-editor
 * @fires {Event} change - The user has edited `value`.
 * @fires {ErrorEvent} error - A fault that no caller can catch.
 * @csspart list
 * @csspart keys - A field that records keys.
 * @csspart form - The form for one shortcut.
 * @csspart conflicts
 * @csspart status
 */
export class MyriadKeymapEditor extends LitElement {
  static override styles: CSSResultGroup = [tokens, noticeStyles, editorStyles];
  static override properties: PropertyDeclarations = {
    actions: { attribute: false },
    base: { attribute: false },
    baseNames: { attribute: false },
    value: { attribute: false },
    filter: { attribute: false },
    strings: { attribute: false },
    label: {},
    query: { noAccessor: true },
  };

  /** The accessible name of the list. */
  declare label: string | undefined;
  /** Chooses the actions to list. One that has a shortcut is always listed. */
  declare filter: ActionFilter | undefined;

  readonly #list: MyriadList<EntryFields> = typed(
    create('myriad-list', { part: 'list', searchable: '' }),
  );
  readonly #picker = create('input', { type: 'file', hidden: '' });
  readonly #actions = new ActionsController(this, () => this.requestUpdate());
  readonly #listing = new Listing({
    listed: (changed) => this.#showItems(changed),
    failed: (error) => this.#fail(error),
  });
  readonly #edits = new Edits(this.#listing, {
    strings: () => this.#strings,
    edited: (status) => {
      this.#closeForm();
      this.#say(status);
      emit(this, 'change');
    },
    refused: (status) => this.#say(status),
  });
  readonly #keySearch = new KeyField({
    changed: () => this.#showItems([]),
    ended: (isCancelled) => this.#endKeySearch(isCancelled),
  });
  #base: readonly KeymapLayer[] = [];
  #baseNames: readonly string[] = [];
  #ownStrings: Partial<KeymapEditorStrings> = {};
  #strings = editorStrings({});
  #isFiltered = false;
  #form: ShortcutForm | undefined;
  #status = '';
  /** This exists while an edit is waiting for its turn. */
  #lastTurn: Promise<void> | undefined;
  #connection: AbortController | undefined;

  constructor() {
    super();
    const list = this.#list;
    list.search = {
      keys: [
        'title',
        { name: 'keywords', weight: 0.6 },
        { name: 'description', weight: 0.3 },
        { name: 'trailing', weight: 0.3 },
      ],
    };
    list.addEventListener('itemActivated', ({ detail }) => this.#act(detail.item, 'change'));
    list.addEventListener('itemButtonActivated', ({ detail }) =>
      this.#act(detail.item, detail.button.id),
    );
    list.addEventListener('error', (event) => {
      event.preventDefault();
      emitError(this, event.error);
    });
    this.#picker.addEventListener('change', () => this.#import());
  }

  get actions(): ActionSystem | undefined {
    return this.#actions.system;
  }

  set actions(actions: ActionSystem | null | undefined) {
    this.#actions.system = actions ?? undefined;
  }

  /** The layers below the user's, as `setKeymap` takes them. */
  get base(): readonly KeymapLayer[] {
    return this.#base;
  }

  set base(layers: readonly KeymapLayer[] | null | undefined) {
    expectArray('base', layers ?? []);
    flattenLayers(layers ?? [], 'linux');
    this.#base = layers ?? [];
  }

  /** What to show as the origin of each base layer's shortcuts. */
  get baseNames(): readonly string[] {
    return this.#baseNames;
  }

  set baseNames(names: readonly string[] | null | undefined) {
    expectStrings('baseNames', names ?? []);
    this.#baseNames = names ?? [];
  }

  /** The user's layer. Each edit makes a new array. */
  get value(): readonly Binding[] {
    return this.#edits.layer;
  }

  set value(layer: KeymapLayer | null | undefined) {
    this.#edits.layer = asList(layer ?? []);
  }

  /** The text that the actions are searched for. */
  get query(): string {
    return this.#list.query;
  }

  set query(query: string | null | undefined) {
    this.#list.query = query;
  }

  get strings(): Partial<KeymapEditorStrings> {
    return this.#ownStrings;
  }

  set strings(strings: Partial<KeymapEditorStrings> | null | undefined) {
    this.#strings = editorStrings(strings ?? {});
    this.#ownStrings = strings ?? {};
  }

  /** Resolves once the rows show the current actions and layers. */
  async settled(): Promise<void> {
    do {
      await this.#lastTurn;
      await this.#caughtUp();
      await this.#list.settled();
    } while (this.#listing.work ?? this.#lastTurn);
  }

  override focus(options?: FocusOptions): void {
    if (!this.hasUpdated && this.isConnected) this.performUpdate();
    this.#list.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    const hasUse = (): boolean => this.#form?.isRecording === false;
    claimEscape(this, signal, () => this.#closeForm(), hasUse);
    for (const type of INNER_EVENTS) {
      this.renderRoot.addEventListener(type, (event) => event.stopPropagation(), { signal });
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#keySearch.stop();
    this.#form?.stop();
  }

  /** @internal */
  adoptedCallback(): void {
    adoptStylesAgain(this);
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createRootAbroad(this) ?? super.createRenderRoot();
  }

  protected override willUpdate(): void {
    const { actions, base, baseNames, filter } = this;
    const strings = this.#strings;
    Object.assign(this.#list, { label: this.label || strings.label, placeholder: strings.search });
    if (!actions) return;
    const originOf = (layer: number): string =>
      layer === base.length ? strings.user : (baseNames[layer] ?? strings.base);
    const wording = { strings, originOf, labelOf: (key: string) => actions.label(key).text };
    this.#listing.follow({ actions, filter }, [...base, this.value], wording, [strings, baseNames]);
  }

  protected override render(): TemplateResult {
    const strings = this.#strings;
    const { element: keyField, keys, isRecording } = this.#keySearch;
    keyField.value = keys ? (this.actions?.label(keys.key).text ?? '') : '';
    keyField.classList.toggle('recording', isRecording);
    setAttributes(keyField, {
      'aria-label': strings.searchByKeys,
      placeholder: strings.pressKeys,
      tabindex: -1,
    });
    return html`
      <div class="buttons" part="toolbar">
        ${button('search-keys', strings.searchByKeys, () => this.#searchByKeys())}
        ${isRecording || keys ? keyField : nothing}
        ${keys ? button('clear-keys', strings.clearKeys, () => this.#endKeySearch(true)) : nothing}
        ${button('import', strings.import, () => this.#picker.click())}
        ${button('export', strings.export, () => this.#export())}
        ${button('reset-all', strings.resetAll, () => this.#inTurn(() => this.#edits.resetAll()), this.value.length > 0)}
        ${button('undo', strings.undo, () => this.#inTurn(() => this.#edits.undo()), this.#edits.canUndo)}
      </div>
      ${this.#list}${this.#form?.template()}${this.#picker}
      <p role="status" part="status">${this.#status}</p>
    `;
  }

  async #caughtUp(): Promise<void> {
    if (this.isConnected) await this.updateComplete;
    while (this.#listing.work) await this.#listing.work;
  }

  #say(status: string): void {
    this.#status = status;
    this.requestUpdate();
  }

  #fail(error: unknown): void {
    this.#say(messageOf(error));
    emitError(this, error);
  }

  // Searching by keys

  /** Where just some rows have changed, the others need not be indexed again. */
  #showItems(changed: readonly EntryItem[] | undefined): void {
    const list = this.#list;
    const { keys } = this.#keySearch;
    if (keys) {
      list.items = this.#listing.bound.filter(
        ({ entry }) => entry.bound && meets(entry.bound.rule, keys.pressed),
      );
    } else if (this.#isFiltered || !changed) list.items = [...this.#listing.items.values()];
    else for (const item of changed) list.updateItem(item.entry.id, item);
    this.#isFiltered = keys !== undefined;
    this.requestUpdate();
  }

  #searchByKeys(): void {
    if (!this.actions) return;
    this.#form = undefined;
    this.query = '';
    void this.#keySearch.record(this.actions);
    this.performUpdate();
    this.#keySearch.element.focus();
  }

  #endKeySearch(isCancelled: boolean): void {
    if (isCancelled) this.#keySearch.keys = undefined;
    const { keys } = this.#keySearch;
    this.#showItems([]);
    this.#list.focus();
    this.#say(
      keys && this.actions
        ? this.#strings.found(this.#list.items.length, this.actions.label(keys.key).text)
        : '',
    );
  }

  // Editing

  /** A row's place in the layers is known only once the rows have caught up with the last edit. */
  #inTurn(edit: () => void): void {
    const turn = (this.#lastTurn ?? Promise.resolve())
      .then(() => this.#caughtUp())
      .then(edit)
      .catch((error: unknown) => this.#fail(error))
      .then(() => {
        if (this.#lastTurn === turn) this.#lastTurn = undefined;
      });
    this.#lastTurn = turn;
  }

  #act(shown: unknown, action: string): void {
    this.#inTurn(() => {
      const { actions } = this;
      const item = this.#listing.counterpartOf(typed(shown));
      if (!item || !actions) return;
      const { entry } = item;
      if (action === 'reset') this.#edits.reset(item);
      else if (action === 'remove') this.#edits.remove(item, actions);
      else this.#openForm(action === 'add' ? { ...entry, bound: undefined } : entry, actions);
    });
  }

  #openForm(entry: KeymapEntry, actions: ActionSystem): void {
    const listedIn = this.value;
    const others = this.#listing.bound.map((item) => item.entry);
    const form = new ShortcutForm(entry, {
      actions,
      bound: others,
      strings: () => this.#strings,
      changed: () => this.requestUpdate(),
      cancel: () => this.#closeForm(),
      save: (key, when, hasConflict) => {
        const { bound } = entry;
        const isSame = key === bound?.rule.key && when === (bound.binding.when ?? '');
        this.#closeForm();
        // Saving the same keys again takes them back from another action.
        if (!isSame || hasConflict) this.#edits.save(entry, key, when, listedIn, actions);
      },
    });
    this.#form = form;
    this.#say('');
    this.performUpdate();
    form.record();
  }

  #closeForm(): void {
    if (!this.#form) return;
    this.#form = undefined;
    this.#list.focus();
    this.requestUpdate();
  }

  // Files

  #import(): void {
    const [file] = this.#picker.files ?? [];
    this.#picker.value = '';
    if (file) void this.#edits.import(file);
  }

  #export(): void {
    try {
      if (this.actions) offerDownload(this.actions.writeKeymap(this.value), this.#list);
    } catch (error) {
      this.#fail(error);
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-keymap-editor': MyriadKeymapEditor;
  }
}
