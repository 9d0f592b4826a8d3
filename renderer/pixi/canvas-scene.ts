import { CanvasRenderer } from 'pixi.js';
import { RENDERER_OPTIONS, Scene } from './scene.ts';
import { skipEvalCheck, skipGlProbe, stopScheduler } from './workarounds.ts';

export async function createScene(): Promise<Scene> {
  skipEvalCheck(CanvasRenderer);
  skipGlProbe();
  const renderer = new CanvasRenderer();
  await renderer.init(RENDERER_OPTIONS).finally(() => stopScheduler(renderer));
  return new Scene(renderer);
}
