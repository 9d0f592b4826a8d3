import { locating } from '../../expect.ts';
import { flattenLayers, type KeymapLayer } from '../layers.ts';
import { parseWhen } from '../parse-when.ts';
import { formatShortcut, parseShortcut, type Platform, unshifted } from '../stroke.ts';

const META_NAMES = { mac: 'cmd', windows: 'win', linux: 'meta' };

function spell(key: string, platform: Platform): string {
  const strokes = key === '' ? [] : parseShortcut(key, platform).map(unshifted);
  return formatShortcut(strokes).replace(/\bmeta\b/g, META_NAMES[platform]);
}

/** Writes a layer as the text of VS Code's `keybindings.json` for one platform. */
export function writeKeymap(layer: KeymapLayer, platform: Platform): string {
  const entries = flattenLayers([layer], platform).map(({ key, command, when, args, place }) =>
    locating(place, () => {
      parseWhen(when);
      return { key: spell(key, platform), command, when, args };
    }),
  );
  return `${JSON.stringify(entries, undefined, 2)}\n`;
}
