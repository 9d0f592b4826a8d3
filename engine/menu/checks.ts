import { ActionItem } from '../actions/action-item.ts';
import { fieldsOf, idOf, isStructure, originOf } from '../items/item.ts';
import type { Entry, ItemValue, Section } from '../items/types.ts';
import type { SelectionMode } from '../list/selection.ts';

export interface Check {
  kind: 'checkbox' | 'radio';
  isOn: boolean;
}

export interface Checkable {
  item: ItemValue;
  section: Section | undefined;
}

/** Whether an item takes part in its menu's own selection, and so in its `value`. */
export function isSelectable({ item, section }: Checkable): boolean {
  const { checked, children } = fieldsOf(item);
  return !section?.selection && checked == null && !children && !(item instanceof ActionItem);
}

export function kindOf(mode: SelectionMode | undefined): Check['kind'] | undefined {
  if (mode === 'single') return 'radio';
  return mode === 'multiple' ? 'checkbox' : undefined;
}

/** Names a section by its content, so that one read again from markup gets the same name. */
function nameOf(section: Section): string {
  const { name, title, children } = originOf(section);
  const first = children.find((child) => !isStructure(child));
  return JSON.stringify([name, title, first && !isStructure(first) && idOf(first)]);
}

/** Records what has been checked and unchecked since the items were given. The items are never changed. */
export class Checks {
  #boxes = new Map<string, boolean>();
  /** The id of the chosen radio by section, or null if the section's radio was turned off. */
  #radios = new Map<string, string | null>();

  /** Returns an item's check state, or undefined if it is not a checkbox or radio of its own. */
  of({ item, section }: Checkable): Check | undefined {
    const { checked, children } = fieldsOf(item);
    const kind = kindOf(section?.selection) ?? (checked == null ? undefined : 'checkbox');
    if (!kind || children) return undefined;
    const id = idOf(item);
    if (kind === 'checkbox' || !section) {
      return { kind, isOn: this.#boxes.get(id) ?? Boolean(checked) };
    }
    const chosen = this.#radios.get(nameOf(section));
    return { kind, isOn: chosen === undefined ? Boolean(checked) : chosen === id };
  }

  /** Checks or unchecks an item, and returns whether it changed. Only the host changes an action's state. */
  set(checkable: Checkable, isOn: boolean): boolean {
    const { item, section } = checkable;
    const check = this.of(checkable);
    if (!check || check.isOn === isOn || item instanceof ActionItem) return false;
    if (check.kind === 'radio' && section) {
      this.#radios.set(nameOf(section), isOn ? idOf(item) : null);
    } else this.#boxes.set(idOf(item), isOn);
    return true;
  }

  clear(): void {
    this.#boxes = new Map();
    this.#radios = new Map();
  }

  /** Yields the form fields: each named section's name with each of its checked ids, at any depth. */
  *fieldsIn(entries: readonly Entry[], section?: Section): Generator<[name: string, id: string]> {
    for (const entry of entries) {
      if (isStructure(entry)) {
        if (entry.type === 'section') yield* this.fieldsIn(entry.children, entry);
        continue;
      }
      const { children } = fieldsOf(entry);
      if (children && typeof children === 'object') yield* this.fieldsIn(children);
      if (section?.name && this.of({ item: entry, section })?.isOn) {
        yield [section.name, idOf(entry)];
      }
    }
  }
}
