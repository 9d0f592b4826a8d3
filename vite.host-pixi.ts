import type { Plugin } from 'vite';

const MARK = '?host';

/**
 * Leaves `pixi.js` to the host in `renderer/stage`. What that folder takes from `renderer/pixi` is built
 * a second time, against the host's Pixi. All else is shared with the elements.
 */
export function hostPixi(): Plugin {
  return {
    name: 'host-pixi',
    enforce: 'pre',
    async resolveId(source, importer) {
      if (!importer?.includes('/renderer/stage/') && !importer?.endsWith(MARK)) return null;
      if (source === 'pixi.js') return { id: source, external: true };
      const resolved = await this.resolve(source, importer.replace(MARK, ''));
      return resolved?.id.includes('/renderer/pixi/') ? resolved.id + MARK : resolved;
    },
  };
}
