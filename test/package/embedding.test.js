import { join } from 'node:path';
import { build as esbuild } from 'esbuild';
import { build, createServer } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { SAME_TEXT, useBrowser } from '../browser/support/list-page.js';
import { useApp } from './support/install.js';
import { serve } from './support/serve.js';

const { openPage } = useBrowser();

function program(specifier) {
  return `import '${specifier}';
    const list = (window.list = document.createElement('myriad-list'));
    list.items = Array.from({ length: 50000 }, (_, at) => 'Row ' + at);
    list.searchable = true;
    document.body.append(list);`;
}

function page(script) {
  return `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <style>myriad-list { width: 480px; --myriad-font: 14px 'Noto Sans' }</style>${script}`;
}

/** Each builds the app with no settings but where its files are, and gives the address of its page. */
const SET_UPS = {
  async 'Vite, in development'({ folder }) {
    const server = await createServer({ root: folder, logLevel: 'error', server: { port: 0 } });
    onTestFinished(() => server.close());
    return (await server.listen()).resolvedUrls.local[0];
  },
  async 'Vite, built'({ folder }) {
    await build({ root: folder, logLevel: 'error' });
    return `${await serve(join(folder, 'dist'))}/index.html`;
  },
  async webpack({ folder, write }) {
    const config = {
      mode: 'production',
      context: folder,
      entry: './main.js',
      output: { path: join(folder, 'webpack') },
    };
    const stats = await new Promise((resolve, reject) =>
      webpack(config, (error, made) => (error ? reject(error) : resolve(made))),
    );
    expect([...stats.compilation.errors, ...stats.compilation.warnings]).toEqual([]);
    write('webpack.html', page('<script defer src="webpack/main.js"></script>'));
    return `${await serve(folder)}/webpack.html`;
  },
  async esbuild({ folder, write }) {
    const { warnings } = await esbuild({
      absWorkingDir: folder,
      entryPoints: ['main.js'],
      bundle: true,
      outdir: 'esbuild',
    });
    expect(warnings).toEqual([]);
    write('esbuild.html', page('<script defer src="esbuild/main.js"></script>'));
    return `${await serve(folder)}/esbuild.html`;
  },
  async 'a module script from a second origin'({ folder, installed, write }) {
    write(
      'plain.html',
      page(`<script type="module">${program(`${await serve(installed)}/dist/list.js`)}</script>`),
    );
    return `${await serve(folder)}/plain.html`;
  },
};

describe.each(['tarball', 'git'])('installed from %s', (origin) => {
  const app = useApp(origin);

  test.each(Object.keys(SET_UPS))('it searches in the worker and paints under %s', async (name) => {
    app.write('main.js', program('myriad-menu/list'));
    app.write('index.html', page('<script type="module" src="./main.js"></script>'));
    const view = await openPage(await SET_UPS[name](app));
    await view.page.waitForFunction(() => window.list?.isConnected);
    await view.settled();
    expect(await view.differenceFromDom('Row 3')).toBeLessThan(SAME_TEXT);
    await view.focus();
    await view.type('row 4321');
    expect([(await view.titles())[0], await view.read(() => list.status)]).toEqual([
      'Row 4321',
      { renderer: 'canvas', search: 'worker' },
    ]);
  });
});
