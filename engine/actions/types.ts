import type { Divider, Icon } from '../items/types.ts';

export const MENU_PRESENTATIONS = ['submenu', 'section', 'titledSection', 'none'] as const;
export type MenuPresentation = (typeof MENU_PRESENTATIONS)[number];

export interface ActionContext {
  /** Where the action was asked for: the target of the key, or what had the focus. */
  element: Element | null;
  /** The key press or click behind it, if there is one. */
  event: Event | null;
  /** From the binding, or from the caller of `perform`. */
  args: unknown;
}

export interface ActionDefinition {
  id: string;
  title: string;
  /** Only a group may do without. A promise that it returns is awaited. */
  actionPerformed?(context: ActionContext): unknown;
  description?: string;
  category?: string;
  icon?: Icon;
  /** Shown, but not performed. In a group it holds for the children too. */
  isDisabled?: boolean;
  /** True or false makes the action a toggle. */
  isChecked?: boolean;
  /** False keeps it out of the palette. A group's children then stand in its place. */
  isSearchable?: boolean;
  /** False ignores the repeats of a key that is held down. */
  isRepeatable?: boolean;
  /** A clause on the context. While it is false the action is absent, with its children. */
  when?: string;
  /** The id whose shortcuts it takes, if the keymap gives it none. */
  useShortcutsOf?: string;
  /** Makes it a group. A string is `'divider'`, or the id of an action that is defined elsewhere. */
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
  /** Also true once the action is gone. */
  readonly isDisabled: boolean;
  readonly isChecked: boolean | undefined;
  readonly isSearchable: boolean;
  /** Its keys, such as `ctrl+s`, with the main one first. */
  readonly shortcuts: readonly string[];
  /** The label of the main one, such as `⌘S`. */
  readonly shortcut: string | undefined;
  readonly children: readonly (Action | Divider)[] | undefined;
  readonly menuPresentation: MenuPresentation | undefined;
  /** Calls the handler at once, unless disabled. Resolves to whether it ran well; never rejects. */
  perform(context?: Partial<ActionContext>): Promise<boolean>;
}
