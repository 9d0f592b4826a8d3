import { isSame } from '../../engine/collections.ts';
import { typed } from '../../engine/typed.ts';
import { isElement } from '../dom/focus.ts';
import { create } from '../dom/nodes.ts';
import type { ItemContent, RowBox } from '../rows/content.ts';
import type { RowMetrics } from '../rows/layout.ts';

/** A cell is in the page's own tree, so only inline styles are safe from the page's rules. */
const STYLE =
  'display:block;position:absolute;top:0;margin:0;padding:0;border:0;align-content:center;overflow-x:clip';

function colorOf({ isInert, isCurrent, isDanger }: ItemContent): string {
  if (isInert) return 'disabled';
  if (isDanger) return 'danger';
  return isCurrent ? 'active-text' : 'text';
}

/** The box that holds the host's content for one row at a time. */
export class Cell {
  readonly element: HTMLElement;
  /** What the host last returned, if that was an element. */
  node: HTMLElement | undefined;
  content: ItemContent | undefined;
  top = 0;
  width = 0;
  /** Whether the content may have another height than was last measured. */
  isStale = false;
  #height = 0;
  #box: number[] = [];
  #look = '';

  constructor(slot: string) {
    this.element = create('div', { slot });
    this.element.style.cssText = STYLE;
  }

  get naturalWidth(): number {
    const { element } = this;
    element.style.width = 'max-content';
    const width = element.offsetWidth + 1;
    element.style.width = `${this.width}px`;
    return width;
  }

  fill(node: Node, { x, width }: RowBox, { row }: RowMetrics): void {
    const { element } = this;
    if (node.parentNode !== element) element.replaceChildren(node);
    this.node = isElement(node) ? typed(node) : undefined;
    this.isStale = true;
    const box = [x, width, row];
    if (isSame(box, this.#box)) return;
    this.#box = box;
    this.width = width;
    Object.assign(element.style, {
      insetInlineStart: `${x}px`,
      width: `${width}px`,
      minHeight: `${row}px`,
    });
  }

  measure(): number {
    this.isStale = false;
    return (this.#height = this.element.offsetHeight);
  }

  /** Returns whether the height is another than was measured. */
  noteHeight(height: number): boolean {
    return (this.isStale ||= Math.abs(height - this.#height) >= 1);
  }

  show(content: ItemContent, top: number): void {
    const { style } = this.element;
    if (top !== this.top) style.translate = `0 ${top}px`;
    this.top = top;
    this.content = content;
    this.tint(content);
  }

  /** This is done before the cell is measured, so that styles are worked out once. */
  tint(content: ItemContent): void {
    const { style } = this.element;
    const look = `${colorOf(content)} ${Boolean(content.link)}`;
    if (look === this.#look) return;
    this.#look = look;
    style.color = `var(--_${colorOf(content)})`;
    // The mirror's anchor has to get a link's click, middle click and context menu.
    style.pointerEvents = content.link ? 'none' : 'inherit';
  }
}
