// This module runs in the worker, and builds the table in which the main thread looks keys up.
import { addTo } from '../collections.ts';
import { locating } from '../expect.ts';
import { isMouseKey } from './key-names.ts';
import type { PlacedBinding } from './layers.ts';
import { parseWhen } from './parse-when.ts';
import { formatShortcut, identityOf, parseShortcut, type Platform } from './stroke.ts';
import { beginningsOf, emptyTable, type KeyTable, type Rule } from './table.ts';
import { implies } from './when.ts';

/** A binding without its `args`, which stay on the host's thread since they may hold anything. */
export type BindingText = Omit<PlacedBinding, 'args'>;

function readRule(binding: BindingText, index: number, platform: Platform): Rule {
  const { key, command, when, layer, isInRecord, place } = binding;
  return locating(place, () => {
    const strokes = key === '' && command.startsWith('-') ? [] : parseShortcut(key, platform);
    return {
      index,
      layer,
      isInRecord,
      command,
      when: parseWhen(when),
      key: formatShortcut(strokes),
      identity: identityOf(strokes),
      isMouse: strokes.some((stroke) => isMouseKey(stroke.key)),
    };
  });
}

function removes(removal: Rule, rule: Rule): boolean {
  const hasKey = removal.key === '' || removal.identity === rule.identity;
  return hasKey && implies(rule.when, removal.when);
}

/** Returns the rules, latest first. Throws a `TypeError` naming the first binding with a bad key or clause. */
function rulesOf(bindings: readonly BindingText[], platform: Platform): Rule[] {
  const removals = new Map<string, Rule[]>();
  return bindings
    .map((binding, index) => readRule(binding, index, platform))
    .toReversed()
    .filter((rule) => {
      if (!rule.command.startsWith('-')) {
        return !removals.get(rule.command)?.some((removal) => removes(removal, rule));
      }
      addTo(removals, rule.command.slice(1), rule);
      return false;
    });
}

export function compileKeymap(bindings: readonly BindingText[], platform: Platform): KeyTable {
  const table = emptyTable();
  for (const rule of rulesOf(bindings, platform)) {
    addTo(table.complete, rule.key, rule);
    addTo(table.byCommand, rule.command, rule);
    addTo(table.byIdentity, rule.identity, rule);
    table.bindsWheel ||= rule.key.includes('wheel');
    for (const beginning of beginningsOf(rule.key)) addTo(table.begun, beginning, rule);
  }
  return table;
}
