import { html, type ReactiveController, render, type TemplateResult } from 'lit';
import { fieldsOf } from '../../../engine/items/item.ts';
import type { Item, ItemValue } from '../../../engine/items/types.ts';
import type { Activation } from '../../../engine/list/list-commands.ts';
import { isCreateRow } from '../../../engine/list/rows.ts';
import { isBlank } from '../../../engine/search/text/fold.ts';
import { Draft } from '../../../engine/select/draft.ts';
import { type ListBehavior, ListController } from '../../controllers/list.ts';
import { SelectedItems } from '../../controllers/selected-items.ts';
import { emit } from '../../dom/events.ts';
import { setAttributes } from '../../dom/nodes.ts';
import {
  type ActivationDetail,
  detailOf,
  emitActivation,
  emitBeforeActivation,
} from '../../list/events.ts';
import { Panel } from '../../popup/panel.ts';
import { Creator } from './creator.ts';
import { FilledSlots } from './filled-slots.ts';
import { panelContent } from './panel-content.ts';
import type { PickerHost } from './picker-host.ts';

export interface PickerBehavior {
  list: ListBehavior;
  /** Whether under `multiple` each pick fires `change`, which otherwise waits until the panel closes. */
  reportsEachPick?: boolean;
  /** Called after a pick, once the panel has closed unless it stays open. */
  picked(): void;
}

export type Chip = Item & { id: string };

/** What a closed control shows. */
export interface Summary {
  count: number;
  /** The selected items, unless there are too many to name. */
  named: Chip[];
  isEmpty: boolean;
  isClearable: boolean;
  isDisabled: boolean;
  isRequired: boolean;
  isInvalid: boolean;
}

/** What a select and a combobox do alike: picking in a panel, confirming, creating and telling the form. */
export class Picker implements ReactiveController {
  readonly controller: ListController;
  readonly panel: Panel;
  readonly slots: FilledSlots;
  readonly creator: Creator;
  readonly selected: SelectedItems;
  readonly #host: PickerHost;
  readonly #behavior: PickerBehavior;
  readonly #draft: Draft;
  #isApplying = false;
  #hadQuery = false;
  /** Whether the selected items came first when the rows were last put in order. */
  #leadsWithSelected = false;
  /** As with `:user-invalid`, the error style appears only after a validation or a change by the user. */
  #wasValidated = false;

  constructor(host: PickerHost, behavior: PickerBehavior) {
    this.#host = host;
    this.#behavior = behavior;
    this.controller = new ListController(host, {
      wraps: true,
      defaultMode: 'single',
      settled: () => this.panel.settled(),
      willActivate: (activation) => this.#willActivate(activation),
      activated: (activation) => this.#picked([detailOf(activation)]),
      // While the panel is open, the draft decides which picks are the value yet.
      confirmed: () => this.#draft.confirmed,
      userSelected: () => this.#reportPick(),
      selectionChanged: () => host.requestUpdate(),
      ...behavior.list,
      changed: () => {
        this.#followList();
        behavior.list.changed?.();
      },
      hostSelected: () => {
        this.#draft.hostSelected();
        behavior.list.hostSelected?.();
      },
      formReset: () => {
        this.#noteValidation(false);
        behavior.list.formReset?.();
      },
    });
    const { list } = this.controller;
    this.#draft = new Draft(list.state.selection, {
      get confirm() {
        return host.confirm;
      },
      get multiple() {
        return host.multiple && !behavior.reportsEachPick;
      },
    });
    this.panel = new Panel({ id: 'panel', class: 'panel', part: 'panel' }, list);
    this.slots = new FilledSlots(host);
    this.selected = new SelectedItems(host, this.controller);
    this.creator = new Creator(host, this.controller, (details) => this.#picked(details));
    list.state.feed.extras = (query) => this.#unlistedItems(query);
    host.addEventListener('invalid', () => this.#noteValidation(true));
    host.addEventListener('change', () => this.#noteValidation(true));
    host.addController(this);
  }

  get panelName(): string {
    return this.#host.heading || this.controller.label || this.controller.strings.options;
  }

  summarize(mostNamed: number): Summary {
    const host = this.#host;
    const { confirmed, isDisabled } = this.controller;
    const count = host.selection === 'none' ? 0 : confirmed.size;
    const isCounted = host.multiple && count > (host.maxChips ?? mostNamed);
    const named = (count === 0 || isCounted ? [] : confirmed.ids).map((id) => {
      const { title, disabled, icon, avatar } = this.selected.peek(id);
      return { id, title, disabled, icon, avatar };
    });
    const isEmpty = count === 0 || (!host.multiple && confirmed.first === '');
    return {
      count,
      named,
      isEmpty,
      isClearable: !isEmpty && !isDisabled && Boolean(host.clearable),
      isDisabled,
      isRequired: host.required,
      isInvalid: Boolean(host.invalid) || (this.#wasValidated && host.matches(':invalid')),
    };
  }

  renderPanel(list: unknown): TemplateResult {
    const host = this.#host;
    const { element: panel } = this.panel;
    const { heading, subtitle } = host;
    const bulk = {
      selectAll: () => this.controller.list.commands.selectAll(false),
      clear: () => this.#deselect(undefined),
    };
    const hasSubtitle = Boolean(subtitle) || this.slots.has('subtitle');
    setAttributes(panel, {
      'data-size': host.size,
      // A dialog would make Orca in Firefox keep the arrow keys for itself.
      role: hasSubtitle ? 'group' : undefined,
      'aria-label': hasSubtitle ? this.panelName : undefined,
      'aria-describedby': hasSubtitle ? 'subtitle' : undefined,
    });
    const content = panelContent({
      name: this.panelName,
      heading,
      subtitle,
      slots: this.slots,
      strings: this.controller.strings,
      list,
      close: () => host.hide(),
      bulk: host.showSelectAll && host.multiple ? bulk : undefined,
      apply: host.confirm ? () => host.apply() : undefined,
    });
    render(content, panel);
    return html`${panel}`;
  }

  /** Call this before the panel is shown. */
  begin(): void {
    this.#draft.begin();
    this.#leadWithSelected();
  }

  /** Call this once the panel has closed. */
  end(): void {
    const hasChanged = this.#draft.end(this.#isApplying);
    this.controller.showSelection();
    // Under `confirm` the value changes only now, and a two-way binding reads it on `input`.
    if (hasChanged && this.#host.confirm) emit(this.#host, 'input');
    if (hasChanged) emit(this.#host, 'change');
  }

  apply(): void {
    this.#isApplying = true;
    this.#host.hide();
    this.#isApplying = false;
  }

  /** Deselects one item, or all of them, for a button of the closed control. */
  remove(id?: string): void {
    // The control shows what has been applied, and not the draft.
    if (this.#host.confirm) this.#host.hide();
    this.#deselect(id);
  }

  hostUpdate(): void {
    const host = this.#host;
    this.controller.list.state.adoptRules({
      addCreateRow: this.creator.isOn ? this.creator.addCreateRow : undefined,
      waitsForQuery: this.slots.has('initial'),
    });
    if (host.open && Boolean(host.selectedFirst) !== this.#leadsWithSelected) {
      this.#leadWithSelected();
    }
  }

  /** The create row is never activated itself. The items that it makes are, in its place. */
  #willActivate(activation: Activation): boolean {
    if (!isCreateRow(activation.row)) return emitBeforeActivation(this.#host, detailOf(activation));
    this.creator.create(this.controller.list.state.results.query.trim(), activation.modifiers);
    return false;
  }

  #reportPick(): void {
    const isFinal = this.#draft.userSelected();
    emit(this.#host, 'input');
    if (isFinal) emit(this.#host, 'change');
  }

  #picked(details: readonly ActivationDetail[]): void {
    const host = this.#host;
    const usuallyStays = host.multiple || (host.confirm && host.selection === 'single');
    if (!details.every(({ item }) => fieldsOf(item).keepOpen ?? usuallyStays)) host.apply();
    this.#behavior.picked();
    for (const detail of details) emitActivation(host, detail);
  }

  #deselect(id: string | undefined): void {
    const { selection } = this.controller.list.state;
    if (selection.sizeAtMost === 0) return;
    if (id === undefined) selection.replace([]);
    else selection.delete([id]);
    this.controller.commitUserEdit();
  }

  #followList(): void {
    const hasQuery = !isBlank(this.#host.query);
    const wasCleared = this.#hadQuery && !hasQuery;
    this.#hadQuery = hasQuery;
    if (wasCleared) this.#leadWithSelected();
    this.selected.follow();
  }

  #leadWithSelected(): void {
    const { state } = this.controller.list;
    this.#leadsWithSelected = Boolean(this.#host.selectedFirst);
    const slotsIn = this.#leadsWithSelected ? state.selection.freeze() : undefined;
    state.setLeadingItems(state.home, { ids: [], slotsIn });
  }

  /** Returns the selected items to list beside a source's items, so that one the source omits can still be unticked. */
  #unlistedItems(query: string): ItemValue[] {
    const { selection } = this.controller.list.state;
    const leading = this.#host.selectedFirst ? selection.ids : [];
    const ids = query === '' ? leading : [query.trim()].filter((id) => selection.has(id));
    return ids.flatMap((id) => selection.recall(id) ?? []);
  }

  #noteValidation(wasValidated: boolean): void {
    this.#wasValidated = wasValidated;
    this.#host.requestUpdate();
  }
}
