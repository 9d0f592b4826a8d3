import { VERSION } from 'pixi.js';
import { expectOptional, isRecord, wrongShape } from '../../engine/expect.ts';
import { isElement } from '../dom/focus.ts';
import { stages } from '../list/display.ts';

const OLDEST_MINOR = 16;

export function refuseRenderItem(renderItem: unknown): void {
  if (!renderItem) return;
  throw new TypeError(
    'renderItem returns DOM nodes, which a Pixi stage cannot show. Use drawItem or formatItem',
  );
}

export function expectLength(name: string, length: unknown): void {
  const isLength = typeof length === 'number' && length > 0 && length < Infinity;
  if (length !== undefined && !isLength) throw wrongShape(name, 'a number above 0', length);
}

/** Throws unless a `StageView` can be made of these. */
export function checkHost(element: unknown, options: unknown): void {
  const [major, minor] = VERSION.split('.').map(Number);
  if (major !== 8 || minor < OLDEST_MINOR) {
    throw new Error(
      `StageView needs pixi.js 8.${OLDEST_MINOR} or a later 8, but the page has ${VERSION}`,
    );
  }
  if (!isElement(element) || !element.matches('myriad-list, myriad-menu')) {
    throw wrongShape('The element of a StageView', 'a <myriad-list> or a <myriad-menu>', element);
  }
  if (stages.has(element)) {
    throw new Error('The element is in another StageView. Destroy that one first');
  }
  refuseRenderItem(Reflect.get(element, 'renderItem'));
  if (!isRecord(options)) throw wrongShape('The options of a StageView', 'an object', options);
  const { renderer, width, height, requestRender } = options;
  if (!isRecord(renderer) || !isRecord(renderer.runners) || !isElement(renderer.canvas)) {
    throw wrongShape(
      'renderer',
      'a Pixi renderer that has started, with a canvas on the page’s thread',
      renderer,
    );
  }
  expectLength('width', width);
  expectLength('height', height);
  expectOptional('requestRender', requestRender, 'function');
}
