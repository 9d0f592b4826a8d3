import type { When } from './when.ts';

/** A binding that no later one removes. */
export interface Rule {
  /** Its place among the bindings. */
  index: number;
  layer: number;
  isInRecord: boolean;
  command: string;
  when: When | undefined;
  key: string;
  /** The same for keys that are one on a US keyboard. */
  identity: string;
  isMouse: boolean;
}

/** Each list has its latest rule first. */
export interface KeyTable {
  /** By the whole of their keys. */
  complete: Map<string, Rule[]>;
  /** Chords, by each beginning of their keys. */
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

/** Whether a chord is begun when its beginning is also the whole key of another rule. */
export function outranks(chord: Rule, shorter: Rule): boolean {
  return (chord.isInRecord && chord.layer === shorter.layer) || chord.index > shorter.index;
}
