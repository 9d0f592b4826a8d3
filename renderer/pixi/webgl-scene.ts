// In spite of its name, this replaces Pixi's uses of `eval`. The copy that it patches is ours alone.
import 'pixi.js/unsafe-eval';
import { WebGLRenderer } from 'pixi.js';
import { RENDERER_OPTIONS, Scene } from './scene.ts';

/** The Canvas renderer's limit. Pixi has one batch shader, which is sized for whichever renderer is first. */
const BATCH_TEXTURES = 16;

export async function createScene(): Promise<Scene> {
  const renderer = new WebGLRenderer();
  try {
    await renderer.init(RENDERER_OPTIONS);
  } finally {
    // A renderer that fails has started the ticker all the same.
    renderer.scheduler?.destroy();
  }
  renderer.limits.maxBatchableTextures = Math.min(
    renderer.limits.maxBatchableTextures,
    BATCH_TEXTURES,
  );
  return new Scene(renderer);
}
