import { isRecord, locating } from '../expect.ts';
import { LiveAction } from './action.ts';
import type { Scope } from './registered.ts';
import { Registry } from './registry.ts';

const scopesByList = new WeakMap<object, readonly Scope[]>();

/** Returns the scopes that a list of actions brings along. A fault in its definitions is reported once. */
export function scopesOf(
  members: readonly unknown[],
  report: (error: unknown) => void,
): readonly Scope[] {
  let scopes = scopesByList.get(members);
  try {
    scopes ??= collectScopes(members);
  } catch (error) {
    report(error);
    scopes = [];
  }
  scopesByList.set(members, scopes);
  return scopes;
}

/** Those are the scopes that the list's actions come from, and one for its own definitions. */
function collectScopes(members: readonly unknown[]): Scope[] {
  const scopes = new Set<Scope>();
  const defined = new Set<unknown>();
  const detach = (member: unknown): unknown => {
    if (member instanceof LiveAction) scopes.add(member.scope);
    if (!isRecord(member) || member.type === 'divider') return member;
    const { id, perform, actionPerformed, children } = member;
    if (perform || !(actionPerformed ?? children) || defined.has(id)) return id;
    defined.add(id);
    return Array.isArray(children)
      ? Object.create(member, { children: { value: children.map(detach) } })
      : member;
  };
  const definitions = members
    .map(detach)
    .filter((member) => isRecord(member) && member.type !== 'divider');
  return [
    ...scopes,
    { registry: locating('group', () => new Registry(definitions)), isDisposed: false },
  ];
}
