import { CanvasRenderer, DOMAdapter, getMaxFragmentPrecision } from 'pixi.js';
import { RENDERER_OPTIONS, Scene } from './scene.ts';

/** Pixi tries `eval` when a renderer is made, which a strict policy reports. This one never needs it. */
class EvalFreeRenderer extends CanvasRenderer {
  override _unsafeEvalCheck(): void {}
}

/**
 * Even for this renderer Pixi opens a GL context, which can block for hundreds of milliseconds, to
 * learn a shader precision that sprites do not use. Asked once without GL, it keeps its default.
 */
function skipGlProbe(): void {
  const adapter = DOMAdapter.get();
  const withoutGl = Object.assign(adapter.createCanvas(), { getContext: () => null });
  DOMAdapter.set({ ...adapter, createCanvas: () => withoutGl });
  getMaxFragmentPrecision();
  DOMAdapter.set(adapter);
}

export async function createScene(): Promise<Scene> {
  skipGlProbe();
  const renderer = new EvalFreeRenderer();
  await renderer.init(RENDERER_OPTIONS);
  return new Scene(renderer);
}
