// In spite of its name, this import replaces Pixi 8.23's uses of `eval`, in our private copy only.
// Remove it once Pixi needs no `eval`.
import 'pixi.js/unsafe-eval';
import { WebGLRenderer } from 'pixi.js';
import { RENDERER_OPTIONS, Scene } from './scene.ts';
import { matchCanvasBatchSize, stopScheduler } from './workarounds.ts';

export async function createScene(): Promise<Scene> {
  const renderer = new WebGLRenderer();
  await renderer.init(RENDERER_OPTIONS).finally(() => stopScheduler(renderer));
  matchCanvasBatchSize(renderer);
  return new Scene(renderer);
}
