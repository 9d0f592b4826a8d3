import { addTo } from '../collections.ts';
import {
  expectArray,
  expectOneOf,
  expectOptional,
  isRecord,
  locating,
  wrongShape,
} from '../expect.ts';
import { parseWhen } from '../keymap/parse-when.ts';
import type { When } from '../keymap/when.ts';
import { checkItemCount, MAX_NESTING, overLimit } from '../limits.ts';
import { DIVIDER, type Registered, type ScopeActions } from './registered.ts';
import { type ActionDefinition, MENU_PRESENTATIONS } from './types.ts';

function placeOf(parent: Registered | undefined, at: number): string {
  return parent ? `${placeOf(parent.parent, parent.at)}.children[${at}]` : `actions[${at}]`;
}

/** Errors name only the field. The caller prefixes the path, so valid definitions build no strings. */
function checkDefinition(given: unknown): asserts given is ActionDefinition {
  if (!isRecord(given)) throw wrongShape('', 'an object with an id and a title', given);
  const { id, title, actionPerformed, children, menuPresentation } = given;
  if (typeof id !== 'string' || !/^[^-]/.test(id)) {
    throw wrongShape('.id', 'a string that is not empty and does not start with -', id);
  }
  if (typeof title !== 'string') throw wrongShape('.title', 'a string', title);
  if (children != null) expectArray('.children', children);
  if (typeof actionPerformed !== 'function' && (actionPerformed != null || children == null)) {
    throw wrongShape('.actionPerformed', 'a function', actionPerformed);
  }
  expectOptional('.description', given.description, 'string');
  expectOptional('.category', given.category, 'string');
  expectOptional('.when', given.when, 'string');
  expectOptional('.useShortcutsOf', given.useShortcutsOf, 'string');
  expectOptional('.isDisabled', given.isDisabled, 'boolean');
  expectOptional('.isChecked', given.isChecked, 'boolean');
  expectOptional('.isSearchable', given.isSearchable, 'boolean');
  expectOptional('.isRepeatable', given.isRepeatable, 'boolean');
  if (menuPresentation != null) {
    expectOneOf('.menuPresentation', menuPresentation, MENU_PRESENTATIONS);
  }
}

/** An immutable record of the actions that a scope was last given, including those in its groups. */
export class Registry implements ScopeActions {
  readonly byId = new Map<string, Registered>();
  readonly borrowers = new Map<string, Registered[]>();
  readonly #clauses = new Map<When | undefined, Map<string, When | undefined>>();

  constructor(definitions: unknown) {
    expectArray('actions', definitions);
    for (let at = 0; at < definitions.length; at++) this.#add(definitions[at], undefined, at, 0);
  }

  #add(definition: unknown, parent: Registered | undefined, at: number, depth: number): Registered {
    if (depth > MAX_NESTING) {
      throw overLimit('A group of actions', MAX_NESTING, 'levels of nesting');
    }
    let when: When | undefined;
    try {
      checkDefinition(definition);
      when = this.#clauseOf(definition.when, parent?.when);
    } catch (error) {
      if (error instanceof TypeError) {
        throw new TypeError(placeOf(parent, at) + error.message, { cause: error });
      }
      throw error;
    }
    const { id, useShortcutsOf, children } = definition;
    const first = this.byId.get(id);
    if (first) {
      throw new TypeError(
        `${placeOf(parent, at)}.id repeats ${JSON.stringify(id)}, the id of ${placeOf(first.parent, first.at)} in the same scope`,
      );
    }
    const action: Registered = {
      definition,
      parent,
      at,
      order: this.byId.size,
      when,
      children: undefined,
    };
    checkItemCount(this.byId.set(id, action).size);
    if (useShortcutsOf) addTo(this.borrowers, useShortcutsOf, action);
    action.children = children?.map((child, place) => {
      if (child === 'divider' || (isRecord(child) && child.type === 'divider')) return DIVIDER;
      return typeof child === 'string' ? child : this.#add(child, action, place, depth + 1);
    });
    return action;
  }

  #clauseOf(text: string | undefined, inherited: When | undefined): When | undefined {
    if (!text) return inherited;
    const known = this.#clauses.get(inherited) ?? new Map<string, When | undefined>();
    this.#clauses.set(inherited, known);
    if (!known.has(text)) {
      const own = locating('.when', () => parseWhen(text));
      known.set(
        text,
        own && inherited ? { op: '&&', operands: [inherited, own] } : (own ?? inherited),
      );
    }
    return known.get(text);
  }
}
