import { addTo } from '../../collections.ts';
import { Prover } from '../implication.ts';
import { flattenLayers, type KeymapLayer } from '../layers.ts';
import { rulesOf } from '../rules.ts';
import { formatStroke, parseShortcut, type Platform } from '../stroke.ts';
import type { Rule } from '../table.ts';

const META_NAMES = { mac: 'cmd', windows: 'win', linux: 'meta' };

/** A sign keeps its own name. Spelled as Shift and a US key, it would be another key on other layouts. */
function spell(key: string, platform: Platform): string {
  const strokes = key === '' ? [] : parseShortcut(key, platform).map(formatStroke);
  const text = strokes.map((stroke) => (stroke === '+' ? 'plus' : stroke)).join(' ');
  return text.replace(/\bmeta\b/g, META_NAMES[platform]);
}

/** The text that `writeKeymap` gives for its entries. A reader knows by it that the text is ours. */
export function formatEntries(entries: unknown): string {
  return `${JSON.stringify(entries, undefined, 2)}\n`;
}

/** Returns the indexes of the rules that would act otherwise in a plain list: chords, and keys that are shared. */
function contestedAmong(rules: readonly Rule[]): Set<number> {
  const byStart = new Map<string, Rule[]>();
  for (const rule of rules) addTo(byStart, rule.identity.split(' ')[0], rule);
  const contested = [...byStart.values()].filter(
    (own) => own.length > 1 || own[0].key.includes(' '),
  );
  return new Set(contested.flat().map(({ index }) => index));
}

/** Writes a layer as the text of VS Code's `keybindings.json` for one platform. */
export function writeKeymap(layer: KeymapLayer, platform: Platform): string {
  const bindings = flattenLayers([layer], platform);
  const rules = rulesOf(bindings, platform, new Prover(platform));
  const standing = new Set(rules.map(({ index }) => index));
  const contested = contestedAmong(rules);
  const entries = bindings.flatMap(({ key, command, when, args, dialect }, index) => {
    // VS Code would keep a binding that a later entry of the same file removes.
    if (!standing.has(index) && !command.startsWith('-')) return [];
    const matters = dialect !== 'jui' || contested.has(index);
    return {
      key: spell(key, platform),
      command,
      when,
      args,
      dialect: matters ? dialect : undefined,
    };
  });
  return formatEntries(entries);
}
