import { PNG } from 'pngjs';

/** Pixels of a screenshot. Boxes are in device pixels. */
export class Picture {
  constructor(width, height, colorAt) {
    Object.assign(this, { width, height, colorAt });
  }

  static async of(page, options) {
    const { width, height, data } = PNG.sync.read(Buffer.from(await page.screenshot(options)));
    return new Picture(width, height, (x, y) => [
      ...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3),
    ]);
  }

  crop({ x, y, width, height }) {
    const [left, top] = [Math.round(x), Math.round(y)];
    return new Picture(Math.round(width), Math.round(height), (dx, dy) =>
      this.colorAt(left + dx, top + dy),
    );
  }

  /** The smallest box that holds every pixel that passes, or undefined. */
  boxOf(passes) {
    const [xs, ys] = [[], []];
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) {
        if (!passes(this.colorAt(x, y))) continue;
        xs.push(x);
        ys.push(y);
      }
    }
    if (xs.length === 0) return undefined;
    const x = xs.reduce((a, b) => Math.min(a, b));
    return {
      x,
      y: ys[0],
      width: xs.reduce((a, b) => Math.max(a, b)) - x + 1,
      height: ys.at(-1) - ys[0] + 1,
    };
  }

  /** Where anything differs from the top left corner, which is taken to be background. */
  inkBox() {
    const background = this.colorAt(0, 0);
    return this.boxOf((color) => distance(color, background) > 24);
  }

  /** How much of the ink differs between two pictures once it is lined up: 0 for none, about 1 for other text. */
  differenceFrom(other) {
    const boxes = [this.inkBox(), other.inkBox()];
    if (!boxes[0] || !boxes[1]) return Infinity;
    const [a, b] = [this.crop(boxes[0]), other.crop(boxes[1])];
    const background = this.colorAt(0, 0);
    let [ink, difference] = [0, 0];
    for (let y = 0; y < Math.max(a.height, b.height); y++) {
      for (let x = 0; x < Math.max(a.width, b.width); x++) {
        ink += distance(a.colorAt(x, y), background);
        difference += distance(a.colorAt(x, y), b.colorAt(x, y));
      }
    }
    return difference / ink;
  }
}

export function distance(a, b) {
  return Math.max(...a.map((channel, at) => Math.abs(channel - b[at])));
}

export const isNear = (color) => (other) => distance(color, other) < 60;
