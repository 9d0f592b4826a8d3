import { describe, expect, test } from 'vitest';
import { onEachRenderer, SAME_TEXT } from './support/list-page.js';

const ODD_PLACE = { style: 'margin: 0.3px 0.7px; width: 401.3px; height: 300.6px' };

describe.each([1, 1.1, 1.25, 1.5, 2])('at pixel ratio %d', (ratio) => {
  onEachRenderer((open) => {
    test('the canvas has one pixel for each of the screen’s, and text is as crisp as the DOM’s', async () => {
      const view = await open(() => numbered(1000, 'Crisp little words'), ODD_PLACE);
      await view.wheel(333);
      const [backing, box] = await view.read(async () => {
        const canvas = list.shadowRoot.querySelector('canvas');
        const [{ inlineSize, blockSize }] = await new Promise((resolve) =>
          new ResizeObserver(([entry]) => resolve(entry.devicePixelContentBoxSize)).observe(canvas),
        );
        return [
          [canvas.width, canvas.height],
          [inlineSize, blockSize],
        ];
      });
      expect(backing).toEqual(box);
      const titles = await view.titles();
      for (const title of [titles[2], titles[3], titles[8]]) {
        expect(await view.differenceFromDom(title)).toBeLessThan(SAME_TEXT);
      }
    });

    test('after a scroll, each mirror row lies on its painted row', async () => {
      const view = await open(() => numbered(1000), {
        style: `${ODD_PLACE.style}; --myriad-idle-background: red`,
      });
      await view.wheel(777);
      const row = (await view.rows())[4];
      await view.run((id) => void (list.activeId = id), row.title);
      const painted = (await view.pictureOf({ x: 0, y: 0, width: 500, height: 400 })).boxOf(
        ([r, g]) => r - g > 200,
      );
      for (const side of ['x', 'y', 'width', 'height']) {
        expect(Math.abs(painted[side] - row[side] * ratio), side).toBeLessThan(1.5);
      }
    });
  }, `--force-device-scale-factor=${ratio}`);
});
