import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { standInFor } from '../../vite.lean-pixi.ts';
import { bundle } from './support/bundle.js';
import { useBrowser } from './support/list-page.js';

const { openPage } = useBrowser();

const standIns = {
  name: 'stand-ins',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.mjs$/ }, ({ path }) => ({
      contents: standInFor(path)?.code ?? readFileSync(path, 'utf8'),
    })),
};

/** Gives the page the program's exports as the global `program`. */
async function openProgram(contents, plugins = []) {
  const content = await bundle({ stdin: { contents, resolveDir: '.' }, plugins });
  const view = await openPage();
  await view.page.addScriptTag({ content });
  return view;
}

test('a row layer fills a container in another stage, and leaves it as it was', async () => {
  const view = await openProgram(`export { CanvasRenderer, Container } from 'pixi.js';
    export { RowLayer } from './renderer/pixi/row-layer.ts';
    export { canvasSheets } from './renderer/pixi/sheets.ts';
    export { Brush } from './renderer/rows/brush.ts';`);
  const childCounts = await view.read(async () => {
    const renderer = new program.CanvasRenderer();
    await renderer.init({ width: 300, height: 200, resolution: 1, background: 0xffffff });
    renderer.canvas.style.cssText = 'position: fixed; left: 0; top: 0';
    document.body.append(renderer.canvas);
    const stage = new program.Container();
    const holder = stage.addChild(new program.Container({ x: 50, y: 40, scale: 2 }));
    const layer = new program.RowLayer(holder, program.canvasSheets());
    const painter = {
      metrics: { width: 100, ratio: 1 },
      viewHeight: 40,
      draw: (drawn) => drawn,
      brushOn: (context) => new program.Brush(context, 100, '10px serif', reportError),
    };
    const box = { kind: 'box', x: 0, y: 0, width: 100, height: 20, radius: 0, lineWidth: 0 };
    const rows = ['red', 'blue'].map((color, at) => ({
      drawing: { backdrop: { steps: [] }, ink: { height: 20, steps: [{ ...box, color }] } },
      top: 20 * at,
    }));
    layer.show(rows, painter);
    renderer.render(stage);
    const shown = holder.children.length;
    layer.destroy();
    return [shown, holder.children.length, holder.destroyed];
  });
  const picture = await view.pictureOf({ x: 0, y: 0, width: 300, height: 200 });
  const colors = [30, 60, 100, 130].map((y) => Array.from(picture.colorAt(200, y)).join());
  expect(colors).toEqual(['255,255,255', '255,0,0', '0,0,255', '255,255,255']);
  expect(childCounts).toEqual([2, 0, false]);
});

test('code that reaches a part of Pixi that the build leaves out raises an error on the page', async () => {
  const view = await openProgram(
    `export { CanvasRenderer, Container, ExtractSystem, generateUniformsSync } from 'pixi.js';`,
    [standIns],
  );
  const reported = await view.read(() => {
    const messages = [];
    // An error that got past this listener would fail the test, as it does in every other.
    addEventListener('error', (event) => {
      event.preventDefault();
      messages.push(event.error.message);
    });
    const uses = [
      () => (new program.Container().mask = new program.Container()),
      () => new program.ExtractSystem(),
      () => program.generateUniformsSync(),
    ];
    for (const use of uses) {
      try {
        use();
      } catch {
        // A list catches such an error too, and falls back to another renderer.
      }
    }
    return messages;
  });
  expect(reported).toEqual(
    ['masks', 'ExtractSystem', 'generateUniformsSync'].map(
      (name) => `The build leaves ${name} out of Pixi`,
    ),
  );
});
