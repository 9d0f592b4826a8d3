import { Bitset } from '../bitset.ts';
import { addTo } from '../collections.ts';
import type { Section } from './types.ts';

/** Records which slots of a catalog hold the children of other items. */
export class Nesting {
  readonly slots = new Bitset();
  readonly #parents = new Map<number, number>();
  readonly #sections = new Map<number, Section>();
  readonly #children = new Map<number, number[]>();

  add(slot: number, parent: number, section: Section | undefined): void {
    if (section) this.#sections.set(slot, section);
    this.slots.add(slot);
    this.#parents.set(slot, parent);
    addTo(this.#children, parent, slot);
  }

  parentOf(slot: number): number | undefined {
    return this.#parents.get(slot);
  }

  /** Returns the section that a child is in, among its parent's children. */
  sectionOf(slot: number): Section | undefined {
    return this.#sections.get(slot);
  }

  /** Returns the slot's ancestors, outermost first. */
  ancestorsOf(slot: number): number[] {
    const parent = this.parentOf(slot);
    return parent === undefined ? [] : [...this.ancestorsOf(parent), parent];
  }

  /** Returns the slot's descendants, each before its own children. Removed ones are included. */
  descendantsOf(slot: number): number[] {
    return (
      this.#children.get(slot)?.flatMap((child) => [child, ...this.descendantsOf(child)]) ?? []
    );
  }
}
