import type { Divider, Icon } from '../items/types.ts';

export const MENU_PRESENTATIONS = ['submenu', 'section', 'titledSection', 'none'] as const;
export type MenuPresentation = (typeof MENU_PRESENTATIONS)[number];

export interface ActionContext {
  /** The element that the action was invoked on: the key's target, or the element that had the focus. */
  element: Element | null;
  /** The key press or click that triggered the action, if any. */
  event: Event | null;
  /** The arguments from the binding, or from the caller of `perform`. */
  args: unknown;
}

export interface ActionDefinition {
  id: string;
  title: string;
  /** The handler, which only a group may omit. If it returns a promise, the promise is awaited. */
  actionPerformed?(context: ActionContext): unknown;
  description?: string;
  category?: string;
  icon?: Icon;
  /** A disabled action is shown but cannot be performed. Disabling a group disables its children. */
  isDisabled?: boolean;
  /** True or false makes the action a toggle. */
  isChecked?: boolean;
  /** False keeps the action out of the palette. A group's children are then listed in its place. */
  isSearchable?: boolean;
  /** False ignores the repeats of a key that is held down. */
  isRepeatable?: boolean;
  /** A clause on the context. While it is false, the action and its children are absent. */
  when?: string;
  /** The id of the action whose shortcuts this one uses, if the keymap gives it none. */
  useShortcutsOf?: string;
  /** Children make the action a group. A string is `'divider'`, or the id of an action defined elsewhere. */
  children?: readonly (ActionDefinition | Divider | string)[];
  /** How a menu shows the group. `submenu` by default; `none` is one row that performs it. */
  menuPresentation?: MenuPresentation;
}

/** An action as seen from one element. It follows updates of its scope and of the keymap. */
export interface Action {
  readonly id: string;
  readonly title: string;
  readonly description: string | undefined;
  readonly category: string | undefined;
  readonly icon: Icon | undefined;
  /** Whether the action is disabled or no longer available. */
  readonly isDisabled: boolean;
  readonly isChecked: boolean | undefined;
  readonly isSearchable: boolean;
  /** The action's keys, such as `ctrl+s`, with the main one first. */
  readonly shortcuts: readonly string[];
  /** The label of the main shortcut, such as `⌘S`. */
  readonly shortcut: string | undefined;
  readonly children: readonly (Action | Divider)[] | undefined;
  readonly menuPresentation: MenuPresentation | undefined;
  /**
   * Calls the handler at once, unless the action is disabled. Resolves to whether it succeeded; never
   * rejects.
   */
  perform(context?: Partial<ActionContext>): Promise<boolean>;
}
