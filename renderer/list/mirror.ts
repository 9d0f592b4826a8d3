import type { Catalog } from '../../engine/items/catalog.ts';
import type { Section } from '../../engine/items/types.ts';
import type { ItemRow } from '../../engine/list/rows.ts';
import { create, setAttributes, setChildren, setText } from '../dom/nodes.ts';
import type { ItemContent, RowContent } from '../rows/content.ts';
import { indentOf, type RowMetrics } from '../rows/layout.ts';
import type { ShownRow } from '../rows/presenter.ts';
import type { Frame } from './frame.ts';
import type { ViewOptions } from './view-options.ts';

export interface MirrorProps {
  /** The active row, which is mirrored even while it is out of view. */
  active: ItemContent | undefined;
  /** How many items the whole list has, or -1 if they are being counted or its source has more. */
  size: number;
  options: ViewOptions;
  /** The item whose submenu is open. */
  expandedSlot: number | undefined;
  isCut: (content: RowContent) => boolean;
  /** Gives the host's own content of a row, which then names it. */
  cellOf: (content: ItemContent) => Element | undefined;
  /** Whether rows of the same results may stay where they were mirrored last. */
  mayLag: boolean;
  /** Whether new results may be mirrored by their active row alone. The others are left out, so that none is out of date. */
  isBrief: boolean;
}

function detailOf(
  { lead, description, trailing, shortcut }: ItemContent,
  form: 'text' | 'spoken',
): string {
  const place = lead?.text.replace(/:$| ›$/, '');
  return [place, description?.text, trailing, shortcut?.[form]].filter(Boolean).join(', ');
}

function classOf(traits: Record<string, boolean>): string {
  return ['row', ...Object.keys(traits).filter((name) => traits[name])].join(' ');
}

type Attributes = Parameters<typeof setAttributes>[1];

/** An option has one state. It is the selection if there can be one, and else its check mark. */
function optionAria({ state, check }: ItemContent, { options: { mode } }: MirrorProps): Attributes {
  const isToggle = mode === 'none' && check !== undefined;
  // With neither, the combobox pattern has `aria-selected` follow the active row.
  const isSelected = mode === 'none' ? state.active : state.selected;
  return {
    role: 'option',
    'aria-selected': isToggle ? undefined : isSelected,
    'aria-checked': isToggle ? check.isOn : undefined,
  };
}

function menuItemAria(
  { row, check, hasChildren }: ItemContent,
  { expandedSlot }: MirrorProps,
): Attributes {
  return {
    role: `menuitem${check?.kind ?? ''}`,
    'aria-checked': check?.isOn,
    'aria-haspopup': hasChildren ? 'menu' : undefined,
    'aria-expanded': hasChildren ? row.slot === expandedSlot : undefined,
  };
}

/**
 * The rows as DOM, exactly over the painted ones: invisible while there is a canvas, and the list
 * itself while there is none. An item keeps its node and its id for as long as it is here.
 */
export class Mirror {
  readonly element = create('div', { class: 'mirror', role: 'none' });
  readonly #name: string;
  readonly #contents = new WeakMap<EventTarget, ItemContent>();
  /** The hidden descriptions of the rows whose spoken words differ from those on show. */
  readonly #spoken = new WeakMap<Element, HTMLElement>();
  #options = new Map<number, HTMLElement>();
  #groups = new Map<Section, HTMLElement[]>();
  #catalog: Catalog | undefined;
  #generation = 0;
  #shown: (MirrorProps & { frame: Frame }) | undefined;
  #isStale = false;

  /** `name` keeps the mirror's ids apart from those of other lists in the same root. */
  constructor(name: string) {
    this.#name = name;
  }

  get activeRow(): ItemRow | undefined {
    return this.#shown?.active?.row;
  }

  get activeNodeId(): string | undefined {
    return this.activeRow && this.#idOf(this.activeRow);
  }

  nodeOf({ slot }: ItemRow): HTMLElement | undefined {
    return this.#options.get(slot);
  }

  /** The item whose node an event came from. */
  contentOf(event: Event): ItemContent | undefined {
    return event
      .composedPath()
      .map((target) => this.#contents.get(target))
      .find(Boolean);
  }

  /** Aligns the mirror's titles with the painted ones. */
  alignWith(metrics: RowMetrics): void {
    this.element.style.setProperty('--_indent', `${indentOf(metrics)}px`);
  }

  /** Forces the next update to rewrite the rows, even if nothing seems to have changed. */
  invalidate(): void {
    this.#isStale = true;
  }

  update(frame: Frame, props: MirrorProps): void {
    const { active, size, expandedSlot, mayLag } = props;
    const isWhole = this.#shown?.frame.results === frame.results && !this.#shown.isBrief;
    const isBrief = props.isBrief && !isWhole;
    const old = this.#isStale ? undefined : this.#shown;
    const rowsWillDo = old?.frame === frame || (mayLag && old?.frame.results === frame.results);
    const isSame = old?.size === size && old.active === active && old.expandedSlot === expandedSlot;
    if (rowsWillDo && isSame && old.isBrief === isBrief) return;
    this.#shown = { ...props, isBrief, frame };
    this.#isStale = false;
    if (frame.results.catalog !== this.#catalog) {
      this.#catalog = frame.results.catalog;
      this.#generation++;
      this.#options.clear();
    }
    const rows = active ? frame.rowsIncluding(active) : frame.rows;
    this.#write(isBrief ? rows.filter(({ content }) => content === active) : rows, props);
  }

  #idOf(row: ItemRow): string {
    return `${this.#name}-${this.#generation}-${row.slot}`;
  }

  #write(rows: readonly ShownRow[], props: MirrorProps): void {
    const options = new Map<number, HTMLElement>();
    const runs: { section: Section | undefined; nodes: HTMLElement[] }[] = [];
    const decorations: HTMLElement[] = [];
    for (const { content, top } of rows) {
      let node: HTMLElement;
      if (content.kind === 'item') {
        const { slot, section } = content.row;
        node = this.#option(content, props);
        options.set(slot, node);
        if (runs.length === 0 || runs[runs.length - 1].section !== section) {
          runs.push({ section, nodes: [] });
        }
        runs[runs.length - 1].nodes.push(node);
      } else {
        const title = content.kind === 'heading' ? (content.section.title ?? '') : '';
        node = create('div', { class: `row ${content.kind}`, 'aria-hidden': 'true' }, title);
        if (props.isCut(content)) node.title = title;
        // A listbox may hold nothing but options and their groups.
        if (content.kind === 'divider' && props.options.isMenu) {
          setAttributes(node, { role: 'separator', 'aria-hidden': undefined });
          runs.push({ section: undefined, nodes: [node] });
        } else {
          decorations.push(node);
        }
      }
      node.style.top = `${top}px`;
      node.style.height = `${content.height}px`;
    }
    this.#options = options;

    const groups = new Map<Section, HTMLElement[]>();
    const children = runs.flatMap(({ section, nodes }) => {
      if (!section) return nodes;
      const own = groups.get(section) ?? [];
      const group = this.#groups.get(section)?.[own.length] ?? create('div', { role: 'group' });
      groups.set(section, [...own, group]);
      setAttributes(group, { 'aria-label': section.title });
      setChildren(group, nodes);
      return [group];
    });
    this.#groups = groups;
    const spoken = [...options.values()].flatMap((node) => this.#spoken.get(node) ?? []);
    setChildren(this.element, [...children, ...decorations, ...spoken]);
  }

  /** Firefox ignores a hidden node's label, so other words than those on show need a node of their own. */
  #describe(row: HTMLElement, spoken: string, shown: string): void {
    const id = `${row.id}-detail`;
    setAttributes(row, { 'aria-describedby': spoken ? id : undefined });
    setAttributes(row.children[1], { id: spoken === shown ? id : undefined });
    if (spoken === shown) return void this.#spoken.delete(row);
    const node = this.#spoken.get(row) ?? create('span', { id, hidden: '' });
    setText(node, spoken);
    this.#spoken.set(row, node);
  }

  #option(content: ItemContent, props: MirrorProps): HTMLElement {
    const {
      size,
      isCut,
      options: { mode, strings, isMenu },
    } = props;
    const { row, state, title, link, buttons } = content;
    const id = this.#idOf(row);
    const tag = link ? 'a' : 'div';
    let node = this.#options.get(row.slot);
    if (node?.localName !== tag) {
      node = create(
        tag,
        { id },
        create('span', { class: 'title' }),
        create('span', { class: 'detail', 'aria-hidden': 'true' }),
      );
    }
    this.#contents.set(node, content);
    const detail = detailOf(content, 'text');
    const spoken = [
      detailOf(content, 'spoken'),
      content.check?.isOn && !isMenu && mode !== 'none' && strings.checked,
      content.hasChildren && !isMenu && strings.hasChildren,
      buttons.length > 0 && strings.hasButtons(buttons.map((button) => button.title)),
    ]
      .filter(Boolean)
      .join(', ');
    const isChecked = content.check?.isOn || (mode !== 'none' && state.selected);
    setText(node.children[0], title.text);
    setText(node.children[1], detail);
    this.#describe(node, spoken, detail);
    setAttributes(node, {
      class: classOf({
        active: state.active,
        checked: isChecked,
        tall: content.extraLines > 0,
        wraps: content.wraps,
        danger: content.isDanger,
        hosted: content.isHosted,
      }),
      ...(isMenu ? menuItemAria(content, props) : optionAria(content, props)),
      href: link?.href,
      target: link?.target,
      download: link?.download,
      tabindex: link ? -1 : undefined,
      draggable: link ? false : undefined,
      title: isCut(content) ? [title.text, detail].filter(Boolean).join('\n') : undefined,
      'aria-posinset': row.position + 1,
      'aria-setsize': size,
      'aria-disabled': content.isInert || undefined,
      'aria-busy': content.isLoading || undefined,
      'aria-keyshortcuts': content.shortcut?.aria,
    });
    const cell = props.cellOf(content);
    if (cell || node.hasAttribute('aria-labelledby')) {
      node.ariaLabelledByElements = cell ? [cell] : null;
    }
    return node;
  }
}
