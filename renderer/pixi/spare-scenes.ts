import type { Scene } from './scene.ts';

/** Three scenes are enough for a menu and two submenus. */
const MOST_SPARE = 3;

/** Canvas scenes that lists have released, kept so that the next list can paint in its first frame. */
const spare: Scene[] = [];

export function takeSpareScene(): Scene | undefined {
  return spare.pop();
}

export function keepSpareScene(scene: Scene): void {
  scene.clear();
  spare.push(scene);
  if (spare.length > MOST_SPARE) spare.shift()?.destroy();
}
