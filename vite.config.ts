import { defineConfig, type UserConfig } from 'vite';

// Every dependency is bundled: Pixi's settings are module-wide, so a host's copy must not be ours,
// and a page with no bundler can load the files as they are.
const library: UserConfig = {
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    target: 'es2022',
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    lib: {
      entry: {
        index: 'renderer/index.ts',
        list: 'renderer/list.ts',
        toolbar: 'renderer/toolbar.ts',
        menu: 'renderer/menu.ts',
        select: 'renderer/select.ts',
        palette: 'renderer/palette.ts',
        engine: 'engine/index.ts',
      },
      formats: ['es'],
    },
    rolldownOptions: { output: { chunkFileNames: 'chunks/[name]-[hash].js', minify: true } },
  },
};

// One file with no imports, so that it can be copied anywhere and started as any kind of worker.
const worker: UserConfig = {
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

export default defineConfig(({ mode }) => (mode === 'worker' ? worker : library));
