import { CanvasRenderer } from 'pixi.js';
import { RENDERER_OPTIONS, Scene } from './scene.ts';

/** Pixi tries `eval` when a renderer is made, which a strict policy reports. This one never needs it. */
class EvalFreeRenderer extends CanvasRenderer {
  override _unsafeEvalCheck(): void {}
}

export async function createScene(): Promise<Scene> {
  const renderer = new EvalFreeRenderer();
  await renderer.init(RENDERER_OPTIONS);
  return new Scene(renderer);
}
