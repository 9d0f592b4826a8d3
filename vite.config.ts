import { defineConfig, type UserConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { hostPixi } from './vite.host-pixi.ts';
import { leanPixi } from './vite.lean-pixi.ts';
import { leanVirtualizer } from './vite.lean-virtualizer.ts';
import { compileAssembly, compactTemplates, emitStyleSheet, universalLit } from './vite.plugins.ts';

const define = {
  'process.env.NODE_ENV': '"production"',
  PACKAGE_VERSION: JSON.stringify(manifest.version),
};

// Every dependency but React is bundled: Pixi's settings are module-wide, so a host's copy must not be ours,
// and a page with no bundler can load the files as they are.
const library: UserConfig = {
  define,
  plugins: [
    hostPixi(),
    leanPixi(),
    leanVirtualizer(),
    universalLit(),
    compactTemplates(),
    compileAssembly(),
    emitStyleSheet(),
  ],
  worker: { plugins: () => [compileAssembly()] },
  build: {
    target: 'es2022',
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    lib: {
      entry: {
        index: 'renderer/entries/index.ts',
        list: 'renderer/entries/list.ts',
        toolbar: 'renderer/entries/toolbar.ts',
        menu: 'renderer/entries/menu.ts',
        select: 'renderer/entries/select.ts',
        combobox: 'renderer/entries/combobox.ts',
        'keymap-editor': 'renderer/entries/keymap-editor.ts',
        palette: 'renderer/entries/palette.ts',
        pixi: 'renderer/entries/pixi.ts',
        react: 'renderer/entries/react.ts',
      },
      formats: ['es'],
    },
    rolldownOptions: {
      external: ['react', 'react-dom'],
      output: {
        chunkFileNames: 'chunks/[name]-[hash].js',
        minify: true,
        comments: { annotation: false, legal: true },
        // Every widget needs all of this, and one file is fetched sooner than several. A group takes its imports along.
        codeSplitting: {
          groups: [
            {
              name: 'core',
              test: /renderer\/(widgets\/(shared-exports|list-element)|controllers\/(list|popup|actions)|list\/styles\/.*|theme\/tokens|rows\/icons|dom\/(define|focus-memo)|popup\/(dismissal|reset|wheel))\.ts$|engine\/menu\/child-list-cache\.ts$|rolldown\/runtime/,
            },
            {
              name: 'anchored',
              test: /renderer\/(widgets\/popup-element|controllers\/(anchor|trigger)|popup\/(panel|styles|tooltip)|rows\/icon-node)\.ts$|directives\/guard\.js$/,
            },
          ],
        },
        postBanner: ({ fileName }) => (fileName === 'react.js' ? "'use client';" : ''),
      },
    },
  },
};

// One file with no imports, so that it can be copied anywhere and started as any kind of worker.
const worker: UserConfig = {
  plugins: [compileAssembly()],
  define,
  build: {
    target: 'es2022',
    emptyOutDir: false,
    lib: {
      entry: 'workers/worker.ts',
      formats: ['iife'],
      name: 'worker',
      fileName: () => 'worker.js',
    },
  },
};

// Apart from the widgets, so that it shares no file with them.
const engine: UserConfig = {
  plugins: [compileAssembly()],
  build: {
    target: 'es2022',
    emptyOutDir: false,
    lib: { entry: { engine: 'engine/index.ts' }, formats: ['es'] },
    rolldownOptions: { output: { minify: true } },
  },
};

export default defineConfig(({ mode }) => ({ worker, engine })[mode] ?? library);
