import type { Scope } from '../../actions/registered.ts';
import type { ActionDefinition } from '../../actions/types.ts';
import type { PlacedBinding } from '../layers.ts';
import { isUnordered, type KeyTable, releasedOf, type Rule } from '../table.ts';

/** One line of the editor: an action with one of its shortcuts, or with none. */
export interface KeymapEntry {
  /** This stays the same when the shortcut changes. */
  id: string;
  command: string;
  title: string;
  /** The id whose shortcuts the action takes while it has none. */
  lender: string | undefined;
  /** The shortcut as it was compiled and as it was written, and whether an action that the user edited takes its keys. */
  bound: { rule: Rule; binding: PlacedBinding; isTaken: boolean } | undefined;
  /** Whether the user's layer says anything of the action. */
  isEdited: boolean;
}

/** The keymap that the layers make together. The user's layer is the last. */
export interface CompiledKeymap {
  table: KeyTable;
  bindings: readonly PlacedBinding[];
  userLayer: number;
  /** The actions that the user's layer says anything of. */
  edited: ReadonlySet<string>;
}

/** The action that a binding adds a shortcut to, or removes one from. */
export function actionOf({ command }: { command: string }): string {
  return command.replace(/^-?\^?/, '');
}

function titleOf({ title, category }: ActionDefinition): string {
  return category ? `${category}: ${title}` : title;
}

export function editedIn(bindings: readonly PlacedBinding[], userLayer: number): Set<string> {
  return new Set(bindings.filter(({ layer }) => layer === userLayer).map(actionOf));
}

function isTaken({ takers = [] }: Rule, { edited }: CompiledKeymap): boolean {
  return takers.some((command) => edited.has(command));
}

/** The actions whose entries depend on the user's layer. */
export function affectedIn(keymap: CompiledKeymap): string[] {
  const losers = [...keymap.table.byCommand].filter(([, rules]) =>
    rules.some((rule) => isTaken(rule, keymap)),
  );
  return [...keymap.edited, ...losers.map(([command]) => command)];
}

export function entryId(command: string, at: number): string {
  return `${at}:${command}`;
}

/** Returns an action's entries: one for each shortcut, or one with none. */
export function entriesOf(
  action: Pick<KeymapEntry, 'command' | 'title' | 'lender' | 'isEdited'>,
  keymap: CompiledKeymap,
): KeymapEntry[] {
  const { table, bindings } = keymap;
  const { command, title, lender, isEdited } = action;
  const rules = table.byCommand.get(command)?.filter(({ isImpossible }) => !isImpossible) ?? [];
  const shortcuts =
    rules.length > 0
      ? rules.map((rule) => ({
          rule,
          binding: bindings[rule.index],
          isTaken: isTaken(rule, keymap),
        }))
      : [undefined];
  return shortcuts.map((bound, at) => ({
    id: entryId(command, at),
    command,
    title,
    lender,
    isEdited,
    bound,
  }));
}

export type ActionFilter = (definition: ActionDefinition) => boolean;

/**
 * Yields the actions of the scopes, and then what the user has bound that no scope has now. The filter
 * cannot hide a shortcut or an edit. `undefined` stands for a hidden action, so that a caller can pause.
 */
export function* listEntries(
  scopes: readonly Scope[],
  keymap: CompiledKeymap,
  filter: ActionFilter | undefined,
): Generator<KeymapEntry | undefined> {
  const { edited } = keymap;
  const listed = new Set<string>();
  const take = (command: string, title: string, lender?: string): KeymapEntry[] =>
    listed.size === listed.add(command).size
      ? []
      : entriesOf({ command, title, lender, isEdited: edited.has(command) }, keymap);
  for (const { registry } of scopes) {
    for (const [id, { definition }] of registry.byId) {
      const isListed =
        edited.has(id) || keymap.table.byCommand.has(id) || (filter?.(definition) ?? true);
      if (isListed) yield* take(id, titleOf(definition), definition.useShortcutsOf);
      else yield undefined;
    }
  }
  for (const command of edited) yield* take(command, command);
}

/** For each stroke that was pressed, all the spellings that it may have in a keymap. */
export type Pressed = readonly (readonly string[])[];

/** Whether a shortcut is the pressed keys, begins them or is begun by them. */
export function meets(rule: Rule, pressed: Pressed): boolean {
  const strokes = rule.key.split(' ');
  const means = (spelling: string, at: number): boolean =>
    spelling === strokes[at] ||
    (at > 0 && isUnordered(rule) && releasedOf(spelling, strokes[0]) === strokes[at]);
  return strokes.every((_, at) => pressed[at]?.some((spelling) => means(spelling, at)) ?? true);
}
