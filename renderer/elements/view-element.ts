import type { PropertyDeclarations, PropertyValues } from 'lit';
import { expectOneOf, expectOptional } from '../../engine/expect.ts';
import type { CatalogTraits } from '../../engine/items/catalog.ts';
import type { Thread } from '../../engine/list/search-link.ts';
import type { FormFacts } from '../controllers/form.ts';
import { ListInput } from '../list/list-input.ts';
import { ListView } from '../list/list-view.ts';
import {
  DEFAULT_VIEW_OPTIONS,
  RENDERER_CHOICES,
  type RendererChoice,
  type RendererInUse,
  type ViewOptions,
} from '../list/view-options.ts';
import type { DrawItem, FormatItem } from '../rows/content.ts';
import { checkStrings, type Strings, stringsFor } from '../theme/strings.ts';
import { emit, emitError } from '../widgets/events.ts';
import { ChoiceElement } from './choice-element.ts';
import { typed } from './items-element.ts';

/** What is really in use, which may not be what was asked for. */
export interface Status {
  renderer: RendererInUse;
  search: Thread;
}

const DESCRIPTION_LAYOUTS = ['inline', 'block'] as const;
export type DescriptionLayout = (typeof DESCRIPTION_LAYOUTS)[number];

/** Setting a callback again repaints, which is how a host shows a change in what it reads. */
const CALLBACK = { attribute: false, hasChanged: () => true } as const;

/**
 * Adds the members for how rows look, and owns the view that shows them.
 *
 * @fires {CustomEvent<{ query: string }>} queryChange - The user has changed the query.
 */
export abstract class ViewElement<T = unknown> extends ChoiceElement<T> {
  static override properties: PropertyDeclarations = {
    label: {},
    placeholder: {},
    searchable: { type: Boolean, reflect: true },
    renderer: {},
    descriptionLayout: { attribute: 'description-layout' },
    strings: { attribute: false },
    formatItem: CALLBACK,
    drawItem: CALLBACK,
  };

  /** The accessible name. A `<label>` for the element does as well. */
  declare label: string;
  declare placeholder: string;
  /** Whether typing filters the items. Otherwise it jumps to a title. */
  declare searchable: boolean;

  /** @internal */
  protected readonly view: ListView = new ListView(this.state, (error) => emitError(this, error));
  /** @internal */
  protected readonly input: ListInput = new ListInput(this.view, this.state, this.commands);
  #renderer: RendererChoice = 'auto';
  #descriptionLayout: DescriptionLayout = 'inline';
  #strings: Partial<Strings> = {};
  #formatItem: FormatItem<T> | undefined;
  #drawItem: DrawItem<T> | undefined;

  /** @internal */
  constructor(traits?: CatalogTraits) {
    super(traits);
    this.label = '';
    this.placeholder = '';
    this.searchable = false;
    this.input.listen((query) => {
      if (query === this.query) return;
      this.query = query;
      emit(this, 'queryChange', { query });
    });
  }

  get renderer(): RendererChoice {
    return this.#renderer;
  }

  set renderer(choice: RendererChoice | undefined) {
    this.#renderer = expectOneOf('renderer', choice ?? 'auto', RENDERER_CHOICES);
  }

  /** Whether a description follows its title or takes a second line. */
  get descriptionLayout(): DescriptionLayout {
    return this.#descriptionLayout;
  }

  set descriptionLayout(layout: DescriptionLayout | undefined) {
    this.#descriptionLayout = expectOneOf(
      'descriptionLayout',
      layout ?? 'inline',
      DESCRIPTION_LAYOUTS,
    );
  }

  /** Replacements for the built-in strings. */
  get strings(): Partial<Strings> {
    return this.#strings;
  }

  set strings(strings: Partial<Strings> | undefined) {
    checkStrings(strings ?? {});
    this.#strings = strings ?? {};
  }

  get formatItem(): FormatItem<T> | undefined {
    return this.#formatItem;
  }

  set formatItem(formatItem: FormatItem<T> | undefined) {
    expectOptional('formatItem', formatItem, 'function');
    this.#formatItem = formatItem;
  }

  get drawItem(): DrawItem<T> | undefined {
    return this.#drawItem;
  }

  set drawItem(drawItem: DrawItem<T> | undefined) {
    expectOptional('drawItem', drawItem, 'function');
    this.#drawItem = drawItem;
  }

  get status(): Status {
    return { renderer: this.view.renderer, search: this.state.thread };
  }

  /** Resolves once the current items and query are painted and mirrored. */
  async settled(): Promise<void> {
    this.syncChildren();
    do {
      if (this.isConnected) await this.updateComplete;
      await this.viewSettled();
    } while (this.isConnected && this.isUpdatePending);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The first update connects the view, once the properties that it starts from are known.
    if (this.hasUpdated && this.isShown) this.view.connect();
    this.requestUpdate();
  }

  /** @internal A style sheet belongs to one document, and is dropped on a move to a frame's. */
  adoptedCallback(): void {
    const Sheet = this.ownerDocument.defaultView?.CSSStyleSheet;
    if (!Sheet || !this.shadowRoot?.adoptedStyleSheets) return;
    const styles: unknown[] = Reflect.get(this.constructor, 'elementStyles');
    const sheet = new Sheet();
    sheet.replaceSync(styles.join(''));
    this.shadowRoot.adoptedStyleSheets = [sheet];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only being moved is back by then, and keeps its index and its canvas.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.view.disconnect();
      this.state.suspend();
    });
  }

  /** @internal */
  protected override stateChanged(): void {
    this.view.showQuery(this.query);
    this.view.invalidate();
  }

  /** @internal */
  protected viewSettled(): Promise<void> {
    return this.view.settled();
  }

  /** @internal The view has its new options. */
  protected viewConfigured(): void {}

  /** @internal */
  protected override validation(): Pick<FormFacts, 'valueMissing' | 'anchor'> {
    const valueMissing = this.words.valueMissing || stringsFor(null).valueMissing;
    return { valueMissing, anchor: this.view.focusTarget };
  }

  /** @internal The built-in strings with the host's replacements. */
  protected get words(): Strings {
    return stringsFor(this, this.strings);
  }

  /** @internal Whether the rows belong on screen, given that the element is on the page. */
  protected get isShown(): boolean {
    return true;
  }

  /** @internal */
  protected viewOptions(): ViewOptions {
    return {
      ...DEFAULT_VIEW_OPTIONS,
      label: this.label || this.pageLabel,
      placeholder: this.placeholder,
      isSearchable: this.searchable,
      isDisabled: this.isDisabled,
      isRequired: this.required,
      isBlockLayout: this.descriptionLayout === 'block',
      mode: this.selection,
      renderer: this.renderer,
      strings: this.words,
      formatItem: typed(this.formatItem),
      drawItem: typed(this.drawItem),
    };
  }

  protected override updated(changed: PropertyValues): void {
    this.view.options = this.viewOptions();
    this.viewConfigured();
    if (this.isConnected) {
      if (!this.view.isConnected && this.isShown) this.view.connect();
      this.state.resume();
      if (this.view.options.isSearchable) this.state.expectQueries();
    }
    super.updated(changed);
  }
}
