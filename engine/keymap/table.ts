import type { Dialect } from './layers.ts';
import type { When } from './when.ts';

/** A binding that no later one removes. */
export interface Rule {
  /** The rule's index among the bindings. */
  index: number;
  layer: number;
  dialect: Dialect | undefined;
  command: string;
  /** Whether the key also goes on to the page, as `^` before a command asks. */
  bubbles: boolean;
  when: When | undefined;
  key: string;
  /** A spelling shared by all the shortcuts that mean the same keys on a US keyboard. */
  identity: string;
  isMouse: boolean;
  /** The commands that take this rule's keys wherever it applies, if they can run. */
  takers?: string[];
  /** Whether the rule's clause is for another platform, or contradicts itself. */
  isImpossible?: boolean;
}

/** The rules of a keymap, indexed for look-up. Each list has its latest rule first. */
export interface KeyTable {
  /** The rules by their whole shortcut. */
  complete: Map<string, Rule[]>;
  /** The chords by each prefix of their strokes. */
  begun: Map<string, Rule[]>;
  byCommand: Map<string, Rule[]>;
  bindsWheel: boolean;
}

export function beginningsOf(key: string): string[] {
  return Array.from(key.matchAll(/ /g), ({ index }) => key.slice(0, index));
}

export function emptyTable(): KeyTable {
  return {
    complete: new Map(),
    begun: new Map(),
    byCommand: new Map(),
    bindsWheel: false,
  };
}

/** Whether two rules are in one keymap that has no order: a record, or an IntelliJ file. */
export function arePeers(a: Rule, b: Rule): boolean {
  return isUnordered(a) && isUnordered(b) && a.layer === b.layer;
}

export function isUnordered({ dialect }: Rule): boolean {
  return dialect === 'intellij' || dialect === 'jui';
}

/** IntelliJ forgives a Ctrl or Meta that is still down from a chord's first stroke. Returns a later stroke without it. */
export function releasedOf(stroke: string, first: string): string {
  return stroke.replace(/(ctrl|meta)\+(?=.)/g, (held) => (first.includes(held) ? '' : held));
}

/** Whether a chord wins over a rule whose whole shortcut is a prefix of the chord. */
export function outranks(chord: Rule, shorter: Rule): boolean {
  const isIntelliJ = chord.dialect === 'intellij' && shorter.dialect === 'intellij';
  return isIntelliJ || arePeers(chord, shorter) || chord.index > shorter.index;
}
