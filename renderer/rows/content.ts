import { isRecord, wrongShape } from '../../engine/expect.ts';
import { copyWith, fieldsOf, isInert } from '../../engine/items/item.ts';
import {
  DESCRIPTION_LAYOUTS,
  type DescriptionLayout,
  type Icon,
  type Id,
  type Item,
  type ItemButton,
  type ItemValue,
  type Section,
} from '../../engine/items/types.ts';
import { checkIcon, checkItem } from '../../engine/items/validate.ts';
import { labelShortcut, type ShortcutLabels } from '../../engine/keymap/labels.ts';
import type { Platform } from '../../engine/keymap/stroke.ts';
import type { ItemRow } from '../../engine/list/rows.ts';
import type { Check } from '../../engine/menu/checks.ts';
import { LEAD_KEY } from '../../engine/search/options.ts';
import { readField } from '../../engine/search/text/fields.ts';
import type { MatchRange, MatchRanges } from '../../engine/search/text/ranges.ts';
import { type Link, linkOf } from '../dom/links.ts';

export interface RowState {
  active: boolean;
  selected: boolean;
  query: string;
  score: number;
  ranges: MatchRanges;
}

/** What to show in place of an item's own fields. */
export interface RowFormat extends Partial<
  Pick<Item, 'title' | 'description' | 'trailing' | 'icon' | 'trailingIcon' | 'avatar' | 'shortcut'>
> {
  /** An icon to show in place of the selection's tick or box, or false to show nothing there. */
  indicator?: Icon | false;
  /** The row's height in CSS pixels. It must not depend on `active` or `selected`. */
  height?: number;
}

/** The part of a row inside its padding, in CSS pixels. */
export interface RowBox {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type FormatItem<T = unknown, I extends Id = string> = (
  item: ItemValue<T, I>,
  state: RowState,
) => RowFormat | null | undefined;

/** `formatItem` may also return just a title. */
export type FormatItemOrTitle<T, I extends Id> = (
  ...args: Parameters<FormatItem<T, I>>
) => ReturnType<FormatItem> | string;

/** Return false to have the usual content drawn too. */
export type DrawItem<T = unknown, I extends Id = string> = (
  context: CanvasRenderingContext2D,
  item: ItemValue<T, I>,
  state: RowState,
  box: RowBox,
) => void | boolean;

/**
 * Returns a node to show as the row's content, or nothing for the painted one. `spare` is an element
 * that an earlier call returned and no row needs now, which may be updated and returned again.
 */
export type RenderItem<T = unknown, I extends Id = string> = (
  item: ItemValue<T, I>,
  state: RowState,
  spare: HTMLElement | undefined,
) => Node | null | undefined | false;

/** A framework's `renderItem` has a method under this key, which puts the nodes that it has promised in place. */
export const COMMIT = Symbol('commit');

export interface MarkedText {
  text: string;
  ranges: readonly MatchRange[];
}

/** What one item's row says, for the canvas and the mirror alike. It never changes. */
export interface ItemContent {
  kind: 'item';
  height: number;
  row: ItemRow;
  state: RowState;
  /** Whether the row is active in a list that has the focus. */
  isCurrent: boolean;
  /** Whether the pointer is over the row, while another stays active. */
  isHovered: boolean;
  /** Whether the host's own nodes take the place of the texts and icons. */
  isHosted: boolean;
  isInert: boolean;
  isLoading: boolean;
  isDanger: boolean;
  /** The item's check mark, or undefined if the item is not a toggle. */
  check: Check | undefined;
  hasChildren: boolean;
  lead: MarkedText | undefined;
  title: MarkedText;
  description: MarkedText | undefined;
  /** How many lines the description has below the title. */
  extraLines: number;
  wraps: boolean;
  trailing: string | undefined;
  shortcut: ShortcutLabels | undefined;
  icon: Icon | undefined;
  isAvatar: boolean;
  trailingIcon: Icon | undefined;
  indicator: RowFormat['indicator'];
  buttons: readonly ItemButton[];
  link: Link | undefined;
}

export type RowContent =
  | ItemContent
  | { kind: 'heading'; height: number; section: Section; isStuck: boolean }
  | { kind: 'divider'; height: number };

export interface Formatted {
  fields: Item;
  height?: number;
  indicator?: RowFormat['indicator'];
  buttons?: readonly ItemButton[];
}

export function applyFormat(item: ItemValue, format?: RowFormat | string | null): Formatted {
  if (typeof format === 'string') return applyFormat(item, { title: format });
  const fields = fieldsOf(item);
  if (format == null) return { fields };
  if (!isRecord(format satisfies object)) {
    throw wrongShape('formatItem(…)', 'a title or an object', format);
  }
  const { height, indicator } = format;
  checkIcon(indicator || undefined, 'indicator', () => 'formatItem(…)');
  if (height !== undefined && !Number.isFinite(height)) {
    throw wrongShape('formatItem(…).height', 'a number', height);
  }
  const formatted = copyWith(fields, format);
  checkItem(formatted, () => 'formatItem(…)');
  return { fields: formatted, height, indicator };
}

/** Where an item's description goes. The reason why an item is inactive always has a line of its own. */
export function descriptionLayoutOf(fields: Item, usual: DescriptionLayout): DescriptionLayout {
  const { description, inactiveText, descriptionLayout } = fields;
  if (!description && !inactiveText) return 'inline';
  const layout = DESCRIPTION_LAYOUTS.find((each) => each === descriptionLayout) ?? usual;
  return inactiveText && layout === 'inline' ? 'block' : layout;
}

/** The matches in a shown text, which `formatItem` may have cut from a field or built around it. */
function mark(text: string, ownField: string, { item, ranges }: ItemRow): MarkedText {
  if (readField(item, ownField) === text) return { text, ranges: ranges[ownField] ?? [] };
  const moved = Object.entries(ranges).flatMap(([key, keyRanges]) => {
    const source = readField(item, key);
    if (typeof source !== 'string') return [];
    const cutAt = source.endsWith(text) ? source.length - text.length : source.indexOf(text);
    const shift = cutAt >= 0 ? -cutAt : text.indexOf(source);
    if (cutAt < 0 && shift < 0) return [];
    return keyRanges
      .map(([start, end]): MatchRange => [
        Math.max(0, start + shift),
        Math.min(text.length, end + shift),
      ])
      .filter(([start, end]) => start < end);
  });
  return { text, ranges: moved.toSorted(([a], [b]) => a - b) };
}

export interface ContentOptions {
  descriptionLayout: DescriptionLayout;
  /** Whether an item with children is marked as leading somewhere. */
  showsChildren: boolean;
  /** The platform whose conventions shortcut labels follow. */
  platform: Platform;
  /** Says which rows have a check mark, in place of the selection and of `checked`. */
  checkOf: ((row: ItemRow) => Check | undefined) | undefined;
}

function ownCheckOf({ checked }: Item): Check | undefined {
  return checked == null ? undefined : { kind: 'checkbox', isOn: checked };
}

/** What a row's content takes from the list around it. */
export type RowLook = Pick<
  ItemContent,
  'height' | 'extraLines' | 'wraps' | 'isCurrent' | 'isHovered' | 'isHosted'
>;

export function describeItem(
  row: ItemRow,
  { fields, indicator, buttons = [] }: Formatted,
  state: RowState,
  look: RowLook,
  { showsChildren, platform, checkOf }: ContentOptions,
): ItemContent {
  const description = fields.inactiveText || fields.description;
  const { shortcut } = fields;
  return {
    kind: 'item',
    ...look,
    row,
    state,
    isInert: isInert(fields),
    isLoading: Boolean(fields.loading),
    isDanger: Boolean(fields.danger),
    check: checkOf ? checkOf(row) : ownCheckOf(fields),
    hasChildren: showsChildren && Boolean(fields.children),
    lead: row.lead ? { text: row.lead, ranges: row.ranges[LEAD_KEY] ?? [] } : undefined,
    title: mark(fields.title, 'title', row),
    description: description ? mark(description, 'description', row) : undefined,
    trailing: fields.trailing || undefined,
    shortcut: shortcut ? labelShortcut(shortcut, platform) : undefined,
    icon: fields.icon || fields.avatar || undefined,
    isAvatar: !fields.icon && Boolean(fields.avatar),
    trailingIcon: fields.trailingIcon || undefined,
    indicator,
    buttons: isInert(fields) ? [] : buttons,
    link: isInert(fields) ? undefined : linkOf(fields),
  };
}
