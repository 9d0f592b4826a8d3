import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import wabt from 'wabt';

/** Pixi registers these with every renderer, though sprites need none of them. */
const UNUSED_PIXI_CLASSES = [
  'AlphaMask',
  'AlphaMaskPipe',
  'CanvasGraphicsAdaptor',
  'CanvasStencilMaskPipe',
  'ColorMask',
  'CustomRenderPipe',
  'ExtractSystem',
  'GenerateTextureSystem',
  'GlGraphicsAdaptor',
  'GlMeshAdaptor',
  'GpuUboSystem',
  'HelloSystem',
  'ParticleBuffer',
  'StencilMask',
  'StencilMaskPipe',
  'VideoSource',
];
const UNUSED_PIXI_MODULES = ['browserAll', 'webworkerAll', 'spritesheet/init'];

/** Swaps the parts of Pixi that cannot be shaken out for extensions of no type. */
export function leanPixi(): Plugin {
  const unmet = new Set([...UNUSED_PIXI_CLASSES, ...UNUSED_PIXI_MODULES]);
  return {
    name: 'lean-pixi',
    load(id) {
      const isIt = (name: string): boolean =>
        id.includes('/pixi.js/') && id.endsWith(`/${name}.mjs`);
      const [className, moduleName] = [
        UNUSED_PIXI_CLASSES.find(isIt),
        UNUSED_PIXI_MODULES.find(isIt),
      ];
      unmet.delete(className ?? moduleName ?? '');
      if (className) return `export class ${className} { static extension = { type: [] }; }`;
      return moduleName ? 'export {};' : null;
    },
    buildEnd(error) {
      if (!error && unmet.size > 0) this.error(`Pixi no longer has ${[...unmet].join(', ')}`);
    },
  };
}

/** Takes the builds of Lit that also load where there is no DOM. */
export function universalLit(): Plugin {
  return {
    name: 'universal-lit',
    enforce: 'pre',
    async resolveId(source, importer) {
      if (source === '@lit-labs/ssr-dom-shim') return resolve('renderer/server-dom.ts');
      if (!/^(lit-html|@lit\/reactive-element)/.test(source)) return null;
      const usual = await this.resolve(source, importer);
      const universal = usual?.id.replace(
        /(lit-html|reactive-element)\/(development\/)?/,
        '$1/node/',
      );
      return universal && existsSync(universal) ? universal : usual;
    },
  };
}

/** Makes a file in WebAssembly's text format a module whose default export is its bytes. */
export function assembleWat(): Plugin {
  return {
    name: 'assemble-wat',
    async transform(text, id) {
      if (!id.endsWith('.wat')) return null;
      const module = (await wabt()).parseWat(id, text);
      module.validate();
      return {
        code: `export default new Uint8Array([${module.toBinary({}).buffer.join()}]);`,
        moduleType: 'js',
      };
    },
  };
}

function compactCss(css: string): string {
  return css
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) ?|([:,]) /g, '$1$2');
}

/** No minifier looks into template literals. Ours hold no strings that white space matters in. */
export function compactStyles(): Plugin {
  return {
    name: 'compact-styles',
    enforce: 'pre',
    transform: (code, id) =>
      id.includes('/node_modules/')
        ? null
        : code.replace(/\bcss`([^`]*)`/g, (_, css: string) => `css\`${compactCss(css)}\``),
  };
}
