import type { Section } from '../../engine/items/types.ts';
import { checkButtons } from '../../engine/items/validate.ts';
import type { ListState } from '../../engine/list/list-state.ts';
import type { Layout } from '../../engine/list/row-placer.ts';
import { isCreateRow, type ItemRow, type Row } from '../../engine/list/rows.ts';
import type { Geometry } from '../../engine/list/viewport.ts';
import type { PaintStyle } from '../theme/style-watcher.ts';
import {
  applyFormat,
  describeItem,
  descriptionLayoutOf,
  type FormatItem,
  type Formatted,
  type ItemContent,
  type RowContent,
  type ContentOptions,
  type RowLook,
  type RowState,
} from './content.ts';
import { remember } from './remember.ts';

export interface ShownRow {
  content: RowContent;
  /** The row's top in CSS pixels, rounded to a whole device pixel. */
  top: number;
}

/** A description that wraps is cut after this many lines. */
const MOST_LINES = 12;

type RowSize = Pick<RowLook, 'height' | 'extraLines' | 'wraps'>;

/** What is known of the rows that the host renders. */
export interface HostedSizes {
  has(row: ItemRow): boolean;
  /** The row's measured or likely height, or undefined if the row is taken to be painted. */
  heightOf(row: ItemRow): number | undefined;
}

export interface PresenterOptions extends ContentOptions {
  formatItem: FormatItem | undefined;
  hosted: HostedSizes | undefined;
  /** How many lines a row's description takes when it is laid out. */
  countLines(content: ItemContent): number;
  failed(error: unknown): void;
}

/**
 * Turns the rows in view into what they show. It returns the same content object for as long as
 * a row looks the same, which is how the canvas and the mirror know what to leave alone.
 */
export class Presenter {
  readonly geometry: Geometry;
  readonly #state: ListState;
  readonly #style: PaintStyle;
  readonly #options: PresenterOptions;
  readonly #items = new WeakMap<Row, ItemContent>();
  readonly #headers = new WeakMap<Row | Section, RowContent>();
  readonly #sizes = new WeakMap<Row, RowSize>();

  constructor(state: ListState, style: PaintStyle, options: PresenterOptions) {
    const { metrics } = style;
    this.#state = state;
    this.#style = style;
    this.#options = options;
    this.geometry = {
      height: style.deviceHeight / metrics.ratio,
      padding: metrics.inset,
      rowHeight: metrics.row,
      heightOf: (row) => this.#heightOf(row),
      coverOf: (row) => (row.section?.title ? metrics.heading : 0),
    };
  }

  /** The rows in view, from the top, then the sticky heading if there is one. */
  present({ rows }: Layout, isFocused: boolean): ShownRow[] {
    const { snap, heading } = this.#style.metrics;
    // All rows share one rounding, or gaps could open between rows that fall on half pixels.
    const nudge = rows.length > 0 ? snap(rows[0].top) - rows[0].top : 0;
    const shown = rows.map(({ row, top }) => ({
      content: row.kind === 'item' ? this.contentOf(row, isFocused) : this.#headerOf(row),
      top: top + nudge,
    }));

    const [first] = rows;
    const section = first?.row.section;
    if (section?.title && !(first.row.kind === 'heading' && first.top >= 0)) {
      const sectionEnd = rows.find(({ row }) => row.section !== section)?.top ?? Infinity;
      const content = remember(this.#headers, section, () => this.headingOf(section, true));
      shown.push({ content, top: Math.min(0, sectionEnd + nudge - heading) });
    }
    return shown;
  }

  contentOf(row: ItemRow, isFocused: boolean): ItemContent {
    const active = row.slot === this.#state.active?.slot;
    const { checkOf } = this.#options;
    const selected = checkOf ? Boolean(checkOf(row)?.isOn) : this.#state.isSelected(row);
    const look: RowLook = {
      ...this.#sizeOf(row),
      height: this.#heightOf(row),
      isCurrent: active && isFocused,
      isHovered: row === this.#state.hovered,
      isHosted: false,
    };
    if (this.#options.hosted?.has(row)) Object.assign(look, { isHosted: true, extraLines: 0 });
    const kept = this.#items.get(row);
    const isSameState = kept?.state.active === active && kept.state.selected === selected;
    if (isSameState && hasLook(kept, look)) return kept;
    const { query } = this.#state.results;
    const state = isSameState
      ? kept.state
      : { active, selected, query, score: row.score, ranges: row.ranges };
    const content = describeItem(row, this.#format(row, state), state, look, this.#options);
    this.#items.set(row, content);
    return content;
  }

  headingOf(section: Section, isStuck: boolean): RowContent {
    return { kind: 'heading', height: this.#style.metrics.heading, section, isStuck };
  }

  #headerOf(row: Row): RowContent {
    const { kind, section } = row;
    return remember(this.#headers, row, () =>
      kind === 'heading' && section
        ? this.headingOf(section, false)
        : { kind: 'divider', height: this.#heightOf(row) },
    );
  }

  #heightOf(row: Row): number {
    const { metrics } = this.#style;
    if (row.kind !== 'item') return row.kind === 'nothing' ? 0 : metrics[row.kind];
    const hosted = this.#options.hosted?.heightOf(row);
    return hosted === undefined ? this.#sizeOf(row).height : metrics.snap(hosted);
  }

  /** The size of a row as it is painted. */
  #sizeOf(row: ItemRow): RowSize {
    return remember(this.#sizes, row, () => {
      const { snap, row: plain, line } = this.#style.metrics;
      const formatted = this.#format(row, undefined);
      const layout = descriptionLayoutOf(formatted.fields, this.#options.descriptionLayout);
      const wraps = layout === 'wrap';
      const given = formatted.height;
      const most =
        given === undefined ? MOST_LINES : Math.max(1, Math.floor((given - plain) / line));
      const extraLines = wraps
        ? this.#countLines(row, formatted, most)
        : Number(layout === 'block');
      const height =
        given === undefined ? plain + extraLines * line : snap(Math.max(given, plain / 2));
      return { height, extraLines, wraps };
    });
  }

  #countLines(row: ItemRow, formatted: Formatted, most: number): number {
    const look = {
      height: 0,
      extraLines: most,
      wraps: true,
      isCurrent: false,
      isHovered: false,
      isHosted: false,
    };
    const state = this.#idleStateOf(row);
    return this.#options.countLines(describeItem(row, formatted, state, look, this.#options));
  }

  /** The state of a row that is only being measured, and may never need its ranges. */
  #idleStateOf(row: ItemRow): RowState {
    return {
      active: false,
      selected: false,
      query: this.#state.results.query,
      score: row.score,
      get ranges() {
        return row.ranges;
      },
    };
  }

  #format(row: ItemRow, state: RowState | undefined): Formatted {
    const { item } = row;
    if (isCreateRow(row)) return applyFormat(item);
    try {
      const format = this.#options.formatItem?.(item, state ?? this.#idleStateOf(row));
      const formatted = applyFormat(item, format);
      const { buttons, title } = formatted.fields;
      if (!Array.isArray(buttons)) return formatted;
      checkButtons(buttons, () => `The item ${JSON.stringify(title)}`);
      return { ...formatted, buttons };
    } catch (error) {
      this.#options.failed(error);
      return applyFormat(item);
    }
  }
}

function hasLook(content: ItemContent, look: RowLook): boolean {
  return (
    content.height === look.height &&
    content.isCurrent === look.isCurrent &&
    content.isHovered === look.isHovered &&
    content.isHosted === look.isHosted
  );
}
