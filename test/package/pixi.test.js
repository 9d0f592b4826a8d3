import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { SAME_TEXT, useBrowser } from '../browser/support/list-page.js';
import { run, useApp } from './support/install.js';
import { serve } from './support/serve.js';

const { openPage } = useBrowser();
const app = useApp('tarball');

const PROGRAM = `import { Application } from 'pixi.js';
  import { StageView } from 'myriad-menu/pixi';

  async function start(preference) {
    const app = new Application();
    await app.init?.({ width: 480, height: 400, preference });
    const list = (window.list = document.createElement('myriad-list'));
    Object.assign(list, { searchable: true, items: Array.from({ length: 100000 }, (_, at) => 'Row ' + at) });
    const theme = { font: "14px 'Noto Sans'" };
    app.stage.addChild(new StageView(list, { renderer: app.renderer, width: 400, height: 320, theme }));
    document.body.append(app.canvas);
    await list.settled();
    app.render();
    window.app = app;
  }
  window.start = (preference) => start(preference).catch(({ message }) => message);`;

/** Builds the app with its own Pixi, and returns its page's address. */
async function appWith(version) {
  run(app.folder, 'npm', 'install', '--prefer-offline', '--no-audit', `pixi.js@${version}`);
  app.write('main.js', PROGRAM);
  app.write(
    'index.html',
    '<!doctype html><link rel="icon" href="data:,"><script type="module" src="./main.js"></script>',
  );
  await build({ root: app.folder, logLevel: 'error' });
  return `${await serve(join(app.folder, 'dist'))}/index.html`;
}

test.each(['8.16.0', manifest.devDependencies['pixi.js']])(
  'a list is drawn, searched and clicked in a stage of Pixi %s',
  async (version) => {
    const address = await appWith(version);
    for (const renderer of ['webgl', 'canvas']) {
      const view = await openPage(address);
      expect(await view.read((preference) => start(preference), renderer)).toBeUndefined();
      await expect.poll(() => view.differenceFromDom('Row 3')).toBeLessThan(SAME_TEXT);
      await view.click('Row 3');
      expect(await view.activeId()).toBe('Row 3');
      await view.type('row 4321');
      expect([(await view.titles())[0], await view.read(() => list.status)]).toEqual([
        'Row 4321',
        { renderer, search: 'worker' },
      ]);
      await view.read(() => app.destroy(true, { children: true }));
    }
  },
);

test('Pixi 7 installs beside the package, and gets a clear error from StageView', async () => {
  const view = await openPage(await appWith('7.4.3'));
  expect(await view.read(() => start())).toBe(
    'StageView needs pixi.js 8.16 or a later 8, but the page has 7.4.3',
  );
});
