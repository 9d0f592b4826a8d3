// This module converts the two forms in which a host writes a keymap to one list of bindings.
import {
  expectArray,
  expectOneOf,
  expectOptional,
  expectString,
  isRecord,
  wrongShape,
} from '../expect.ts';
import type { Platform } from './stroke.ts';

const DIALECTS = ['vscode', 'intellij', 'jui'] as const;
/** The editor whose rules a binding follows, where they differ from a plain list's. */
export type Dialect = (typeof DIALECTS)[number];

export interface Binding {
  /** A shortcut such as `mod+s`. A removal without one removes all of the command's keys. */
  key?: string;
  /** An action's id; `-id` to remove earlier bindings of it; or empty, to leave the key unbound. */
  command: string;
  when?: string;
  /** The arguments that are passed to the action. */
  args?: unknown;
  /** `mac`, `win` and `linux` replace `key` on their platform. */
  mac?: string;
  win?: string;
  linux?: string;
  /** `readKeymap` sets this. */
  dialect?: Dialect;
}

export interface JuiKeyStroke {
  /** A `KeyboardEvent.code`. */
  code: string;
  modifiers?: readonly string[];
}

/** A shortcut as `@intellij-platform/core` writes it. */
export interface JuiShortcut {
  type: 'keyboard';
  firstKeyStroke: JuiKeyStroke;
  secondKeyStroke?: JuiKeyStroke;
}

/** A list of bindings, or a record of shortcuts by action id that replace each action's earlier ones. */
export type KeymapLayer =
  | readonly Binding[]
  | Readonly<Record<string, readonly (string | JuiShortcut | { type: 'mouse' })[]>>;

/** A binding with the key for one platform. */
export interface PlacedBinding {
  key: string;
  command: string;
  when: string | undefined;
  args: unknown;
  layer: number;
  /** The binding's index in its layer, if that is a list. */
  at?: number;
  dialect: Dialect | undefined;
  /** The path at which the host wrote the binding, for error messages. */
  place: string;
}

export const KEY_FIELDS = ['key', 'mac', 'win', 'linux'] as const;

export function checkBinding(binding: unknown, subject: string): asserts binding is Binding {
  if (!isRecord(binding)) throw wrongShape(subject, 'an object with a key and a command', binding);
  expectString(`${subject}.command`, binding.command);
  for (const field of [...KEY_FIELDS, 'when']) {
    expectOptional(`${subject}.${field}`, binding[field], 'string');
  }
  if (binding.dialect != null) expectOneOf(`${subject}.dialect`, binding.dialect, DIALECTS);
  if (!binding.command.startsWith('-') && !KEY_FIELDS.some((field) => binding[field])) {
    throw wrongShape(`${subject}.key`, 'a shortcut', binding.key);
  }
}

function spellJuiStroke(stroke: unknown, subject: string): string {
  if (!isRecord(stroke)) throw wrongShape(subject, 'an object with a code', stroke);
  const { code, modifiers = [] } = stroke;
  expectString(`${subject}.code`, code);
  expectArray(`${subject}.modifiers`, modifiers);
  return [...modifiers, `[${code}]`].join('+');
}

function spell(shortcut: unknown, subject: string): string {
  if (typeof shortcut === 'string') return shortcut;
  if (!isRecord(shortcut)) throw wrongShape(subject, 'a shortcut such as "mod+s"', shortcut);
  return ['firstKeyStroke', ...(shortcut.secondKeyStroke ? ['secondKeyStroke'] : [])]
    .map((field) => spellJuiStroke(shortcut[field], `${subject}.${field}`))
    .join(' ');
}

type Written = Omit<PlacedBinding, 'layer'>;

function readList(bindings: readonly unknown[], subject: string, platform: Platform): Written[] {
  return Array.from(bindings).flatMap((binding, at) => {
    const place = `${subject}[${at}]`;
    checkBinding(binding, place);
    const { command, when, args, dialect } = binding;
    const key = binding[platform === 'windows' ? 'win' : platform] || binding.key || '';
    const isForOtherPlatforms = key === '' && KEY_FIELDS.some((field) => binding[field]);
    return isForOtherPlatforms
      ? []
      : { key, command, when: when ?? undefined, args, dialect: dialect ?? undefined, at, place };
  });
}

function readRecord(record: Record<string, unknown>, subject: string): Written[] {
  return Object.entries(record).flatMap(([command, shortcuts]) => {
    const place = `${subject}[${JSON.stringify(command)}]`;
    expectArray(place, shortcuts);
    const unconditional = { when: undefined, args: undefined, dialect: 'jui' } as const;
    const bindings = shortcuts.flatMap((shortcut, at) => {
      // JUI itself runs no action on a mouse shortcut.
      if (isRecord(shortcut) && shortcut.type === 'mouse') return [];
      const own = `${place}[${at}]`;
      return { ...unconditional, key: spell(shortcut, own), command, place: own };
    });
    // An action is labelled with its last binding, and here the first is the main one.
    return [{ ...unconditional, key: '', command: `-${command}`, place }, ...bindings.toReversed()];
  });
}

/** Checks the layers' shape, but not yet their keys and clauses. */
export function flattenLayers(layers: readonly unknown[], platform: Platform): PlacedBinding[] {
  return layers.flatMap((given, layer): PlacedBinding[] => {
    const subject = `layers[${layer}]`;
    if (Array.isArray(given)) {
      return readList(given, subject, platform).map((each) => ({ ...each, layer }));
    }
    if (!isRecord(given)) {
      throw wrongShape(subject, 'a list of bindings or a record of shortcuts', given);
    }
    if (given.bindings && given.problems) {
      throw new TypeError(`${subject} is the result of readKeymap: pass its bindings`);
    }
    return readRecord(given, subject).map((each) => ({ ...each, layer }));
  });
}
