import type { When } from './when.ts';

/** A binding that no later one removes. */
export interface Rule {
  /** The rule's index among the bindings. */
  index: number;
  layer: number;
  isInRecord: boolean;
  command: string;
  when: When | undefined;
  key: string;
  /** A spelling shared by all the shortcuts that mean the same keys on a US keyboard. */
  identity: string;
  isMouse: boolean;
}

/** The rules of a keymap, indexed for look-up. Each list has its latest rule first. */
export interface KeyTable {
  /** The rules by their whole shortcut. */
  complete: Map<string, Rule[]>;
  /** The chords by each prefix of their strokes. */
  begun: Map<string, Rule[]>;
  byCommand: Map<string, Rule[]>;
  byIdentity: Map<string, Rule[]>;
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
    byIdentity: new Map(),
    bindsWheel: false,
  };
}

/** Whether a chord wins over a rule whose whole shortcut is a prefix of the chord. */
export function outranks(chord: Rule, shorter: Rule): boolean {
  return (chord.isInRecord && chord.layer === shorter.layer) || chord.index > shorter.index;
}
