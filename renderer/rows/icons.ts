import type { Icon } from '../../engine/items/types.ts';
import { create } from '../dom/nodes.ts';

/** Bounds memory where every row has its own picture. */
const KEPT_ICONS = 512;

interface Loading {
  bitmap: HTMLCanvasElement | undefined;
  /** Resolves once there is a bitmap, or never will be. */
  done: Promise<void> | undefined;
}

/** Shared by all lists. Least recently used first. */
const cache = new Map<string, Loading>();

export function isSvgText(icon: Icon): boolean {
  return typeof icon === 'string' && icon.trimStart().startsWith('<');
}

/** As an image, SVG runs no script and fetches nothing; nor does it inherit, so it is given a colour. */
export function svgUrl(svg: string, color: string): string {
  const withNamespace = svg.includes('xmlns=')
    ? svg
    : svg.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  const colored = withNamespace.replace(
    /<\/svg>\s*$/,
    `<style>:root{color:${color}}</style></svg>`,
  );
  return `data:image/svg+xml,${encodeURIComponent(colored.trimStart())}`;
}

function loadImage(url: string, crossOrigin: string | null): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const image = new Image();
    image.crossOrigin = crossOrigin;
    image.addEventListener('load', () => resolve(image));
    image.addEventListener('error', () => reject(new Error('The icon did not load')));
    image.src = url;
  });
}

/** Draws an image into the middle of a square, in proportion. */
export function drawContained(
  context: CanvasRenderingContext2D,
  image: CanvasImageSource,
  x: number,
  y: number,
  size: number,
): void {
  const length = (name: string): number => Number(Reflect.get(image, name)) || 1;
  const aspect = length('width') / length('height');
  const [width, height] = aspect > 1 ? [size, size / aspect] : [size * aspect, size];
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, x + (size - width) / 2, y + (size - height) / 2, width, height);
}

export function drawRound(
  context: CanvasRenderingContext2D,
  image: CanvasImageSource,
  x: number,
  y: number,
  size: number,
): void {
  context.save();
  context.beginPath();
  context.roundRect(x, y, size, size, size / 2);
  context.clip();
  drawContained(context, image, x, y, size);
  context.restore();
}

async function rasterize(loading: Loading, url: string, size: number): Promise<void> {
  try {
    // WebGL can use only what CORS allows. Any other picture still shows, on the Canvas renderer.
    const image = await loadImage(url, 'anonymous').catch(() => loadImage(url, null));
    const bitmap = create('canvas', { width: String(size), height: String(size) });
    const context = bitmap.getContext('2d');
    if (context) drawContained(context, image, 0, 0, size);
    loading.bitmap = bitmap;
  } catch {
    // A broken icon leaves a gap, as a broken favicon does.
  }
  loading.done = undefined;
}

/** An icon in a colour, as a square of `size` device pixels. Loading starts on the first call. */
export function iconBitmap(icon: string, color: string, size: number): Readonly<Loading> {
  const isSvg = isSvgText(icon);
  const key = `${size} ${isSvg ? color : ''} ${icon}`;
  let loading = cache.get(key);
  if (!loading) {
    loading = { bitmap: undefined, done: undefined };
    loading.done = rasterize(loading, isSvg ? svgUrl(icon, color) : icon, size);
  }
  cache.delete(key);
  cache.set(key, loading);
  const [oldest] = cache.keys();
  if (cache.size > KEPT_ICONS) cache.delete(oldest);
  return loading;
}
