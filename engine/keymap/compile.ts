// This module runs in the worker, and builds the table in which the main thread looks keys up.
import { addTo } from '../collections.ts';
import { Prover } from './implication.ts';
import { Rivals } from './rivals.ts';
import { type BindingText, rulesOf } from './rules.ts';
import type { Platform } from './stroke.ts';
import { beginningsOf, emptyTable, type KeyTable, type Rule } from './table.ts';

/** A label asks whether each of these can run, so there are few. */
const MOST_TAKERS = 16;

function noteTakers(rule: Rule, rivals: Rivals, prover: Prover): void {
  for (const other of rivals.above(rule, prover)) {
    if (!prover.implies(rule.when, other.when)) continue;
    if ((rule.takers ??= []).push(other.command) === MOST_TAKERS) return;
  }
}

export function compileKeymap(bindings: readonly BindingText[], platform: Platform): KeyTable {
  const table = emptyTable();
  const prover = new Prover(platform);
  const rules = rulesOf(bindings, platform, prover);
  const rivals = new Rivals(rules);
  for (const rule of rules) {
    addTo(table.complete, rule.key, rule);
    addTo(table.byCommand, rule.command, rule);
    if (rule.bubbles) addTo(table.byCommand, `^${rule.command}`, rule);
    table.bindsWheel ||= rule.key.includes('wheel');
    for (const beginning of beginningsOf(rule.key)) addTo(table.begun, beginning, rule);
    noteTakers(rule, rivals, prover);
    rule.isImpossible = prover.isImpossible(rule.when);
  }
  return table;
}
