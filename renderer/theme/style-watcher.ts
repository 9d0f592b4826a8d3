import { documentOf, hasLayout, styleOf, windowOf } from '../dom/owner.ts';
import { Timer } from '../dom/timer.ts';
import { type Metrics, metricsOf } from './metrics.ts';
import { isSameTheme, type Theme, ThemeProbe } from './theme.ts';

/** All that decides how a given row is painted. A new object means that every row is stale. */
export interface PaintStyle {
  theme: Theme;
  metrics: Metrics;
  /** The stage's size in device pixels. */
  deviceWidth: number;
  deviceHeight: number;
  /** Whether CSS zoom or a transform scales the stage. */
  isScaled: boolean;
}

/** Where there is no layout, as in jsdom, rows are listed as if this much were in view. */
const ASSUMED_HEIGHT = 600;

/** Text is not drawn larger than this, which bounds the canvas's memory. */
const MOST_SCALE = 4;
/** Nothing reports a change of transform, so one that has just changed is measured again after this long. */
const SCALE_CHECK_MS = 150;

/** Watches the theme, the fonts, the zoom and the stage's size. */
export class StyleWatcher {
  readonly probe: ThemeProbe;
  readonly #stage: HTMLElement;
  readonly #onChange: () => void;
  readonly #onResize: () => void;
  readonly #givenRatio: () => number | undefined;
  #style: PaintStyle | undefined;
  /** The stage's size in device pixels as the browser reports it, which depends on where its edges fall. */
  #exactBox: ResizeObserverSize | undefined;
  #haveFontsChanged = false;
  #isThemeStale = true;
  #scale = 1;
  readonly #scaleCheck: Timer;

  /** `givenRatio` may overrule the pixel ratio that the page implies. */
  constructor(stage: HTMLElement, onChange: () => void, givenRatio: () => number | undefined) {
    this.#givenRatio = givenRatio;
    this.#stage = stage;
    this.#onChange = () => {
      this.invalidate();
      onChange();
    };
    this.probe = new ThemeProbe(this.#onChange);
    this.#onResize = onChange;
    this.#scaleCheck = new Timer(stage);
  }

  /** The style as it was last read. It is the same object for as long as nothing has changed. */
  get style(): PaintStyle {
    if (this.#style && !this.#isThemeStale) return this.#style;
    this.#isThemeStale = false;
    const theme = this.probe.read();
    const old = this.#style?.theme;
    const isSame = old && !this.#haveFontsChanged && isSameTheme(theme, old);
    this.#haveFontsChanged = false;
    return this.#measure(isSame ? old : theme);
  }

  /** Has the theme and the size read again when they are next needed. */
  invalidate(): void {
    this.#isThemeStale = true;
  }

  /** Measures the stage now, which forces a layout. Returns whether that changed the style. */
  hasResized(): boolean {
    const old = this.#style;
    // A hidden element reports no change of theme.
    if (old?.deviceWidth === 0) this.invalidate();
    return old !== (old && !this.#isThemeStale ? this.#measure(old.theme) : this.style);
  }

  watch(signal: AbortSignal): void {
    if (!hasLayout()) return;
    const noteFonts = (): void => {
      this.#haveFontsChanged = true;
      this.#onChange();
    };
    let sampleWidth: number | undefined;
    const observer = new (windowOf(this.#stage).ResizeObserver)((entries) => {
      for (const { target, devicePixelContentBoxSize, contentRect } of entries) {
        if (target === this.#stage) this.#exactBox = devicePixelContentBoxSize?.[0];
        else if (contentRect.width !== (sampleWidth ?? contentRect.width)) noteFonts();
        if (target !== this.#stage) sampleWidth = contentRect.width;
      }
      if (this.hasResized()) this.#onResize();
    });
    const knowsDevicePixels = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
    observer.observe(this.#stage, {
      box: knowsDevicePixels ? 'device-pixel-content-box' : 'content-box',
    });
    observer.observe(this.probe.sample);
    signal.addEventListener('abort', () => observer.disconnect());
    documentOf(this.#stage).fonts.addEventListener('loadingdone', noteFonts, { signal });
    this.#watchRatio(signal);
    const checkScale = (): void => this.#checkScaleSoon();
    this.#stage.addEventListener('pointerenter', checkScale, { signal });
    documentOf(this.#stage).addEventListener(
      'transitionend',
      ({ propertyName }) => /^(transform|scale)$/.test(propertyName) && checkScale(),
      { capture: true, signal },
    );
    signal.addEventListener('abort', () => this.#scaleCheck.cancel());
  }

  #measure(theme: Theme): PaintStyle {
    const { width, height } = styleOf(this.#stage);
    const scale = scaleOf(this.#stage, parseFloat(width), parseFloat(height));
    if (scale !== this.#scale) this.#checkScaleSoon();
    this.#scale = scale;
    const ratio = this.#givenRatio() ?? (windowOf(this.#stage).devicePixelRatio || 1) * scale;
    const deviceWidth = toDevice(width, ratio, this.#exactBox?.inlineSize);
    const laidOutHeight =
      deviceWidth === 0 ? 0 : toDevice(height, ratio, this.#exactBox?.blockSize);
    const deviceHeight = hasLayout() ? laidOutHeight : ASSUMED_HEIGHT;
    const old = this.#style;
    const isSameStyle = old?.theme === theme && old.metrics.ratio === ratio;
    if (isSameStyle && old.deviceWidth === deviceWidth && old.deviceHeight === deviceHeight) {
      return old;
    }
    const metrics = isSameStyle ? old.metrics : metricsOf(theme, ratio);
    this.#style = { theme, metrics, deviceWidth, deviceHeight, isScaled: scale !== 1 };
    return this.#style;
  }

  #checkScaleSoon(): void {
    this.#scaleCheck.start(SCALE_CHECK_MS, () => this.hasResized() && this.#onResize());
  }

  #watchRatio(signal: AbortSignal): void {
    const renew = (): void => {
      this.#onChange();
      this.#watchRatio(signal);
    };
    const view = windowOf(this.#stage);
    view
      .matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`)
      .addEventListener('change', renew, {
        signal,
        once: true,
      });
  }
}

/** How much CSS zoom and transforms enlarge an element, if they do so evenly. */
function scaleOf(element: Element, width: number, height: number): number {
  const box = element.getBoundingClientRect();
  const scale = Math.round((200 * box.width) / width) / 200;
  const isEven = Math.abs(box.height - scale * height) < 1 + height / 200;
  return isEven && scale > 0 ? Math.min(scale, MOST_SCALE) : 1;
}

function toDevice(cssLength: string, ratio: number, exact: number | undefined): number {
  const length = cssLength.endsWith('px') ? parseFloat(cssLength) * ratio : 0;
  // The exact size lags a resize by a frame, and ignores a pixel ratio that is emulated.
  return exact !== undefined && Math.abs(exact - length) < 1 ? exact : Math.round(length);
}
