import type { ReactiveController, ReactiveElement } from 'lit';
import type { CatalogTraits } from '../../engine/items/catalog.ts';
import type { DescriptionLayout } from '../../engine/items/types.ts';
import type { Activation } from '../../engine/list/list-commands.ts';
import { ListValue } from '../../engine/list/list-value.ts';
import type { ItemRow } from '../../engine/list/rows.ts';
import type { Selection, SelectionMode } from '../../engine/list/selection.ts';
import type { FetchStrategy } from '../../engine/sources/source.ts';
import { typed } from '../../engine/typed.ts';
import { nameOf } from '../dom/accessible-name.ts';
import { emit, emitError } from '../dom/events.ts';
import { keepOwnEvents } from '../dom/own-events.ts';
import {
  detailOf,
  emitActivation,
  emitActiveChange,
  emitBeforeActivation,
} from '../list/events.ts';
import { List, type ListListener } from '../list/list.ts';
import { DEFAULT_VIEW_OPTIONS, type ViewOptions } from '../list/view-options.ts';
import type { RendererChoice } from '../pixi/surface.ts';
import { type Strings, stringsFor } from '../theme/strings.ts';
import { FormController, type FormField } from './form.ts';
import { ItemsController } from './items.ts';
import { SourceController, type SourceHost } from './source.ts';

/** The properties of an element that its list follows. */
export interface ListHost extends ReactiveElement, Omit<SourceHost, keyof Node> {
  query: string;
  readonly label: string;
  readonly placeholder: string;
  readonly searchable: boolean;
  readonly renderer: RendererChoice;
  readonly descriptionLayout: DescriptionLayout;
  readonly bannerVariant: string;
  readonly strings: Partial<Strings>;
  readonly formatItem: unknown;
  readonly drawItem: unknown;
  readonly renderItem: unknown;
  readonly busy: boolean | undefined;
  readonly preload: boolean | undefined;
  readonly name: string;
  readonly required: boolean;
  readonly disabled: boolean;
}

/** The ways in which a widget differs from a plain inline list, which sets none of them. */
export interface ListBehavior {
  traits?: CatalogTraits;
  /** Whether Up and Down wrap around at the ends. */
  wraps?: boolean;
  defaultMode?: SelectionMode;
  defaultStrategy?: FetchStrategy;

  /** Says whether the rows belong on screen, given that the element is on the page. */
  isShown?(): boolean;
  /** Says whether `preload` applies yet. */
  mayPreload?(): boolean;
  viewOptions?(shared: ViewOptions): Partial<ViewOptions>;
  /** Resolves once all that the widget shows is painted. By default that is its one list. */
  settled?(): Promise<void>;

  /** Gives the text for the search box, which by default is the query. */
  searchText?(): string;
  /** Called when the user has edited the search box, before the query changes. */
  willType?(text: string): void;
  /** Called after that, once the query has changed. */
  typed?(): void;
  /** Something that the list shows has changed. */
  changed?(): void;
  itemsReplaced?(areChildren: boolean): void;
  itemsChanged?(): void;

  /** Gives what a palette's mode adds to the event of a row's button. */
  modeDetail?(): { prefix: string } | undefined;
  modeOf?(row: ItemRow): SelectionMode;
  /** Returns whether the activation may go ahead. The default fires `beforeItemActivated`. */
  willActivate?(activation: Activation): boolean;
  /** Called after a row is activated. The default fires `itemActivated`. */
  activated?(activation: Activation): void;

  /** Gives the selection that is the element's value, if that may differ from the one on show. */
  confirmed?(): Selection;
  /** Called before the form hears of a change that the host made. */
  hostSelected?(): void;
  /** Called after the form has heard of a change that the user made. By default it fires `input` and `change`. */
  userSelected?(): void;
  /** Called after the host or the user has changed the selection. */
  selectionChanged?(): void;

  /** Gives what the element sends with its form besides its value. */
  extraFields?(): Iterable<FormField>;
  /** Gives the element that a validation message points at. By default that is the list. */
  validationAnchor?(): HTMLElement;
  formReset?(): void;
}

/** Connects a `List` to its element: to its properties, events, form and place on the page. */
export class ListController implements ReactiveController {
  readonly list: List;
  readonly items: ItemsController;
  readonly source: SourceController;
  readonly form: FormController;
  readonly value: ListValue;
  /** The list's listener, which a menu's submenus also report to. */
  readonly listener: ListListener;
  /** Ends what a popup would otherwise end after a delay. */
  beforeSettling: (() => void) | undefined;
  readonly #host: ListHost;
  readonly #behavior: ListBehavior;
  /** Whether the list had the focus before the element last rendered. */
  #hadFocus = false;
  /** Whether the active row has changed while the widget was closed. */
  #owesActiveChange = false;

  constructor(host: ListHost, behavior: ListBehavior = {}) {
    this.#host = host;
    this.#behavior = behavior;
    this.listener = {
      mode: () => this.value.mode,
      willActivate: (activation) => emitBeforeActivation(host, detailOf(activation)),
      activated: (activation) => emitActivation(host, detailOf(activation)),
      ...behavior,
      changed: () => {
        behavior.changed?.();
        if (this.#owesActiveChange && this.list.state.isIdle) {
          this.#tellActive(this.list.state.active);
        }
      },
      selectionChanged: () => this.commitUserEdit(),
      activeChanged: (row) => this.#tellActive(row),
      typed: (text) => this.#typed(text),
      searchText: () => behavior.searchText?.() ?? host.query,
      marked: (ids) => this.value.addServed(ids),
    };
    this.list = new List(host, this.listener, behavior);
    const { state } = this.list;
    this.items = new ItemsController(host, state, {
      replaced: (children) => {
        this.source.forget();
        behavior.itemsReplaced?.(children !== undefined);
        if (children) this.value.setMarked(children.marked, host.hasUpdated);
      },
      changed: () => {
        behavior.itemsChanged?.();
        this.list.refresh();
      },
    });
    this.source = new SourceController(host, state.feed);
    this.form = new FormController(host, {
      selection: () => this.confirmed,
      extraFields: () => behavior.extraFields?.() ?? [],
    });
    const valueListener = {
      confirmed: () => this.confirmed,
      changed: () => {
        behavior.hostSelected?.();
        this.showSelection();
      },
      selected: (id: string) => this.list.goToSelected(id),
      failed: (error: unknown) => emitError(host, error),
    };
    this.value = new ListValue(state.selection, valueListener, behavior.defaultMode);
    keepOwnEvents(host);
    host.addController(this);
  }

  /** The selection that is the element's value. */
  get confirmed(): Selection {
    return this.#behavior.confirmed?.() ?? this.list.state.selection;
  }

  get defaultStrategy(): FetchStrategy {
    return this.#behavior.defaultStrategy ?? 'remote';
  }

  /** A disabled fieldset disables the element too. */
  get isDisabled(): boolean {
    return this.#host.disabled || this.#host.matches(':disabled');
  }

  get label(): string {
    return this.#host.label || this.pageLabel;
  }

  /** The name that the page gives the element by ARIA or by `<label>`. */
  get pageLabel(): string {
    return nameOf(this.#host, this.form.internals.labels);
  }

  /** The built-in strings with the host's replacements. */
  get strings(): Strings {
    return stringsFor(this.#host, this.#host.strings);
  }

  get viewOptions(): ViewOptions {
    const host = this.#host;
    const shared: ViewOptions = {
      ...DEFAULT_VIEW_OPTIONS,
      label: this.label,
      placeholder: host.placeholder,
      isSearchable: host.searchable,
      isDisabled: this.isDisabled,
      isRequired: host.required,
      isBusy: Boolean(host.busy),
      descriptionLayout: host.descriptionLayout,
      mode: this.value.mode,
      renderer: host.renderer,
      strings: this.strings,
      formatItem: typed(host.formatItem),
      drawItem: typed(host.drawItem),
      renderItem: typed(host.renderItem ?? this.items.renderItem),
    };
    return { ...shared, ...this.#behavior.viewOptions?.(shared) };
  }

  hostConnected(): void {
    // In an editor, the trigger would be text to edit and not a control.
    if (this.#host.isContentEditable) this.#host.contentEditable = 'false';
    this.items.syncChildren();
    // The first update connects the view, once the properties that it starts from are known.
    if (this.#host.hasUpdated && this.#isShown) this.list.view.connect();
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    this.#hadFocus = this.list.view.controls.isFocused;
  }

  hostUpdated(): void {
    const { view } = this.list;
    const { focusTarget } = view;
    // A row that was asked for in the same script is among the new source's items.
    if (this.source.configure()) {
      this.value.forgetServed();
      this.list.resumeGoing();
    }
    view.controls.notices.banner.dataset.variant = this.#host.bannerVariant;
    view.options = this.viewOptions;
    // The focus leaves a search box that has gone. In a popup it also goes to one that has come.
    const { isPopup, isSearchable } = view.options;
    const followsBox = view.focusTarget !== focusTarget && (isPopup || !isSearchable);
    if (this.#hadFocus && followsBox) this.list.focus();
    if (this.#host.isConnected) {
      if (!view.isConnected && this.#isShown) view.connect();
      this.list.resume();
    }
    this.updateForm();
    this.updateFetching();
  }

  hostDisconnected(): void {
    // An element that is only being moved is back before this microtask runs, and keeps its index and canvas.
    queueMicrotask(() => this.#host.isConnected || this.list.suspend());
  }

  async settled(): Promise<void> {
    const host = this.#host;
    this.items.syncChildren();
    do {
      if (host.isConnected) await host.updateComplete;
      await (this.#behavior.settled?.() ?? this.list.view.settled());
      this.beforeSettling?.();
    } while (host.isConnected && host.isUpdatePending);
  }

  /** Reports a change that the user has made to the selection. */
  commitUserEdit(): void {
    this.value.noteEdit();
    this.showSelection();
    if (this.#behavior.userSelected) this.#behavior.userSelected();
    else for (const type of ['input', 'change']) emit(this.#host, type);
  }

  /** Updates the form and the rows to match the selection. */
  showSelection(): void {
    this.updateForm();
    this.list.refresh();
    this.#behavior.selectionChanged?.();
  }

  resetForm(): void {
    this.value.reset();
    this.#behavior.formReset?.();
  }

  updateForm(): void {
    this.form.update({
      name: this.#host.name,
      mode: this.value.mode,
      isRequired: this.#host.required,
      valueMissing: this.strings.valueMissing || stringsFor(null).valueMissing,
      anchor: this.#behavior.validationAnchor?.() ?? this.list.view.focusTarget,
    });
  }

  /** A source is asked only while its rows are on screen, unless the element preloads. */
  updateFetching(): void {
    const preloads = Boolean(this.#host.preload) && (this.#behavior.mayPreload?.() ?? true);
    this.list.state.feed.isAwake = this.#host.isConnected && (this.#isShown || preloads);
  }

  get #isShown(): boolean {
    return this.#behavior.isShown?.() ?? true;
  }

  /** A closed popup has no active row to speak of, so a change is told when it next opens. */
  #tellActive(row: ItemRow | undefined): void {
    this.#owesActiveChange = !this.#isShown;
    if (this.#isShown) emitActiveChange(this.#host, row);
  }

  #typed(query: string): void {
    this.#behavior.willType?.(query);
    const isNew = query !== this.#host.query;
    if (isNew) this.#host.query = query;
    this.#behavior.typed?.();
    if (isNew) emit(this.#host, 'queryChange', { query });
  }
}
