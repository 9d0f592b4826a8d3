// Runs in the test page, as a Pixi app that renders only when it is told to.
import * as PIXI from 'pixi.js';
import { StageView } from '../../../dist/pixi.js';

export async function startApp(preference, parent = $('main')) {
  const app = new PIXI.Application();
  await app.init({
    width: 700,
    height: 520,
    background: 0x808080,
    preference,
    autoStart: false,
    autoDensity: true,
    resolution: devicePixelRatio,
  });
  parent.append(app.canvas);
  const world = app.stage.addChild(new PIXI.Container());
  const heard = [];
  Object.assign(app.stage, { eventMode: 'static', hitArea: app.screen });
  for (const type of ['pointerdown', 'wheel', 'pointertap']) {
    app.stage.on(type, () => heard.push(type));
  }
  const theme = { font: "14px 'Noto Sans'", rowHeight: 28 };
  const embed = (element, options) =>
    world.addChild(
      new StageView(element, {
        renderer: app.renderer,
        theme,
        requestRender: () => app.render(),
        ...options,
      }),
    );
  Object.assign(window, { PIXI, StageView, app, world, heard, embed });
}
