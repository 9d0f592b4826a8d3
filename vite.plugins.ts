import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';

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
  'RenderableGCSystem',
  'StencilMask',
  'StencilMaskPipe',
  'TextureGCSystem',
  'VideoSource',
];

/** What stands in for each module that cannot be shaken out, by the end of its path. */
const PIXI_STAND_INS: Record<string, string> = {
  ...Object.fromEntries(
    UNUSED_PIXI_CLASSES.map((name) => [
      name,
      `export class ${name} { static extension = { type: [] }; }`,
    ]),
  ),
  browserAll: 'export {};',
  webworkerAll: 'export {};',
  'spritesheet/init': 'export {};',
  // Colours by name, and textures that are not canvases.
  'colord/plugins/names': 'export default () => {};',
  glUploadCompressedTextureResource: 'export const glUploadCompressedTextureResource = {};',
  glUploadCubeTextureResource: 'export const createGlUploadCubeTextureResource = () => ({});',
  // WebGPU.
  GpuProgram: 'export class GpuProgram { static from() {} }',
  // These write code for `eval`, and `pixi.js/unsafe-eval` replaces them.
  GenerateShaderSyncCode: 'export let generateShaderSyncCode;',
  generateUniformsSync: 'export let generateUniformsSync;',
  createUboSyncSTD40: 'export let createUboSyncFunctionSTD40;',
  // Its replacements for particles and for uniform buffers, which sprites do not have.
  generateParticleUpdatePolyfill: 'export let generateParticleUpdatePolyfill;',
  generateUboSyncPolyfill: 'export let generateUboSyncPolyfillSTD40, generateUboSyncPolyfillWGSL;',
};

/** Leaves out the parts of Pixi that sprites do not need. */
export function leanPixi(): Plugin {
  const names = Object.keys(PIXI_STAND_INS);
  const unmet = new Set(names);
  return {
    name: 'lean-pixi',
    load(id) {
      const name =
        /\/(pixi\.js|colord)\//.test(id) && names.find((each) => id.endsWith(`/${each}.mjs`));
      if (!name) return null;
      unmet.delete(name);
      return PIXI_STAND_INS[name];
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
      if (source === '@lit-labs/ssr-dom-shim') return resolve('renderer/dom/server-dom.ts');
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

const SCANS = 'virtual:simd-scans';
const SCANS_ENTRY = 'engine/search/simd/assembly/index.ts';
// Warning 112 is about vectors in exported functions, which here go no further than the next file.
const ASSEMBLY_FLAGS =
  '-O3 --enable simd --runtime stub --importMemory --noExportMemory --noAssert --disableWarning 112';

/** Compiles the scans to WebAssembly, and offers its bytes as a module. */
export function compileAssembly(): Plugin {
  return {
    name: 'compile-assembly',
    resolveId: (source) => (source === SCANS ? `\0${SCANS}` : null),
    async load(id) {
      if (id !== `\0${SCANS}`) return null;
      const { main } = await import('assemblyscript/asc');
      let binary = '';
      const { error } = await main([SCANS_ENTRY, '-o', 'out.wasm', ...ASSEMBLY_FLAGS.split(' ')], {
        stderr: process.stderr,
        writeFile: (_, bytes) => void (binary = Buffer.from(bytes).toString('base64')),
      });
      if (error) this.error(error);
      return `export default Uint8Array.from(atob('${binary}'), (byte) => byte.charCodeAt(0));`;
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
