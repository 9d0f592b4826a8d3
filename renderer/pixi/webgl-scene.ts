// In spite of its name, this replaces Pixi's uses of `eval`. The copy that it patches is ours alone.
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
