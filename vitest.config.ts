import { build } from 'esbuild';
import { defineConfig, type Plugin } from 'vitest/config';
import { compileAssembly } from './vite.plugins.ts';

/**
 * Bundles each Node test with the code that it imports. Vitest 4.1 reads every imported name through a
 * getter, which slows the search's loops several times. Drop this once Node can load the source itself.
 */
const bundleTests: Plugin = {
  name: 'bundle-tests',
  async load(id) {
    if (!/\/test\/node\/[\w-]+\.test\.js$/.test(id)) return null;
    const { outputFiles } = await build({
      entryPoints: [id],
      outfile: `${id}.bundle`,
      bundle: true,
      format: 'esm',
      platform: 'node',
      packages: 'external',
      sourcemap: 'external',
      write: false,
    });
    const [map, code] = outputFiles.map(({ text }) => text);
    return { code, map };
  },
};

const inBrowsers = {
  globalSetup: 'test/browser/support/global-setup.js',
  expect: { poll: { timeout: 90_000, interval: 20 } },
};

/** What every widget does. The other files, and the few tests here that Firefox skips, need Chromium's own protocol. */
const CORE =
  '{navigation,search,selection,items,select,combobox,sources,palette,menu-keys,menu-placement,menu-actions,random-walk}';

export default defineConfig({
  plugins: [compileAssembly(), bundleTests],
  test: {
    // The limits only end a test that hangs. They are wide, so that none fails because the machine is busy.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Each browser file runs a browser of its own, with a page and a worker to keep busy.
    maxWorkers: 2,
    tags: [
      { name: 'again-on-webgl', description: 'The second run of a suite, in software WebGL' },
      { name: 'host-matrix', description: 'Every widget in every kind of host' },
    ],
    projects: [
      { extends: true, test: { name: 'node', include: ['test/node/*.test.js'] } },
      {
        extends: true,
        test: { ...inBrowsers, name: 'chromium', include: ['test/browser/*.test.js'] },
      },
      {
        extends: true,
        test: { ...inBrowsers, name: 'firefox', include: [`test/browser/${CORE}.test.js`] },
      },
      ...['orca', 'webkit'].map((name) => ({
        extends: true as const,
        test: {
          ...inBrowsers,
          name,
          include: [`test/desktop/${name}.test.js`],
          globalSetup: 'test/desktop/support/global-setup.js',
        },
      })),
      ...['package', 'postgres'].map((name) => ({
        extends: true as const,
        test: { ...inBrowsers, name, include: [`test/${name}/*.test.js`] },
      })),
    ],
  },
});
