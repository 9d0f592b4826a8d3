// Pixi 8.23 imports these parts for every renderer, so no bundler can shake them out, though rows
// need none of them. The build puts stand-ins in their place. Drop a stand-in once Pixi's import goes.
import type { Plugin } from 'vite';

/**
 * Code that reaches a stand-in gets an error. The page is told as well, since a list that cannot
 * paint falls back quietly, and any error on a page fails the browser tests.
 */
const REACHED = `(name) => {
  const error = new Error('The build leaves ' + name + ' out of Pixi');
  reportError(error);
  throw error;
}`;

function functions(...names: string[]): string {
  return names.map((name) => `export const ${name} = () => reached('${name}');`).join('');
}

/** Pixi registers a class by its `extension`. One with no type is registered nowhere. */
function extension(name: string, members = 'static extension = { type: [] };'): string {
  return `export class ${name} { ${members} constructor() { reached('${name}'); } }`;
}

const UNUSED_EXTENSIONS = [
  'AlphaMaskPipe',
  'CanvasGraphicsAdaptor',
  'CanvasStencilMaskPipe',
  'ColorMask',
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

/** The code that stands in for each module, by the end of the module's path. */
const STAND_INS: Record<string, string> = {
  ...Object.fromEntries(UNUSED_EXTENSIONS.map((name) => [name, extension(name)])),
  // With no kind of mask registered, Pixi would take any mask and ignore it.
  AlphaMask: extension(
    'AlphaMask',
    `static extension = 'mask-effect'; static test() { reached('masks'); }`,
  ),
  browserAll: `reached('browserAll'); export {};`,
  webworkerAll: `reached('webworkerAll'); export {};`,
  // Textures that are not canvases.
  glUploadCompressedTextureResource: `export const glUploadCompressedTextureResource =
    { upload: () => reached('compressed textures') };`,
  glUploadCubeTextureResource: `export const createGlUploadCubeTextureResource =
    () => ({ upload: () => reached('cube textures') });`,
  // Colours that are given as text, and the parts of a container that rows never ask for.
  'colord/index': `export const extend = () => {}; ${functions('colord')}`,
  findMixin: 'export const findMixin = {};',
  getFastGlobalBoundsMixin: 'export const getFastGlobalBoundsMixin = {};',
  // These write code for `eval`, and `pixi.js/unsafe-eval` replaces them.
  GenerateShaderSyncCode: functions('generateShaderSyncCode'),
  generateUniformsSync: functions('generateUniformsSync'),
  createUboSyncSTD40: functions('createUboSyncFunctionSTD40'),
  // Its replacements for particles and for uniform buffers are of no use to rows.
  generateParticleUpdatePolyfill: functions('generateParticleUpdatePolyfill'),
  generateUboSyncPolyfill: functions('generateUboSyncPolyfillSTD40', 'generateUboSyncPolyfillWGSL'),
  // Pixi always runs these as it starts. What they leave out is a colour's name, a sprite sheet's
  // loader, a shader's WebGPU half and the rarer blend modes, and Pixi itself objects if one is asked for.
  canUseNewCanvasBlendModes: 'export const canUseNewCanvasBlendModes = () => false;',
  'colord/plugins/names': 'export default () => {};',
  'spritesheet/init': 'export {};',
  GpuProgram: extension('GpuProgram', 'static from() {}'),
};

/** Returns the name and code of what takes the place of a module, if anything does. */
export function standInFor(path: string): { name: string; code: string } | undefined {
  if (!/\/(pixi\.js|colord)\//.test(path)) return undefined;
  const name = Object.keys(STAND_INS).find((each) => path.endsWith(`/${each}.mjs`));
  return name ? { name, code: `const reached = ${REACHED}; ${STAND_INS[name]}` } : undefined;
}

/** Leaves out the parts of Pixi that rows do not need. */
export function leanPixi(): Plugin {
  const unmet = new Set(Object.keys(STAND_INS));
  return {
    name: 'lean-pixi',
    load(id) {
      const standIn = standInFor(id);
      if (standIn) unmet.delete(standIn.name);
      return standIn?.code;
    },
    buildEnd(error) {
      if (!error && unmet.size > 0) this.error(`Pixi no longer has ${[...unmet].join(', ')}`);
    },
  };
}
