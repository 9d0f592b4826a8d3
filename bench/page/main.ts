import { afterPaint } from '../support/after-paint.ts';
import type { Widget } from './widget.ts';

const WIDGETS = {
  myriad: () => import('./myriad.ts'),
  tanstack: () => import('./tanstack.tsx'),
};

export interface WidgetJob {
  widget: keyof typeof WIDGETS;
  renderer: 'canvas' | 'webgl';
}

let texts: string[] = [];
let widget: Widget | undefined;
let lastKeystroke = Promise.resolve(0);
let longTasks: number[] = [];

async function timeFrom(start: number): Promise<number> {
  await widget?.rendered();
  await afterPaint();
  return performance.now() - start;
}

addEventListener('keydown', ({ timeStamp }) => {
  lastKeystroke = widget?.tookInput().then(() => timeFrom(timeStamp)) ?? lastKeystroke;
});

const observer = new PerformanceObserver((list) => {
  longTasks.push(...list.getEntries().map(({ duration }) => duration));
});
observer.observe({ type: 'longtask' });

const harness = {
  async fetchTexts(): Promise<void> {
    texts = await (await fetch('/texts.json')).json();
  },

  /** Resolves to the time until the first rows are on screen. */
  async mount({ widget: name, renderer }: WidgetJob): Promise<number> {
    const start = performance.now();
    const { mount } = await WIDGETS[name]();
    widget = await mount(document.getElementById('root') ?? document.body, texts, renderer);
    return timeFrom(start);
  },

  describe: (): string => widget?.describe() ?? '',
  lastKeystroke: (): Promise<number> => lastKeystroke,

  /** The durations of the tasks over 50 ms since this was last called. */
  async takeLongTasks(): Promise<number[]> {
    await afterPaint();
    const taken = [...longTasks, ...observer.takeRecords().map(({ duration }) => duration)];
    longTasks = [];
    return taken;
  },
};

declare global {
  interface Window {
    harness: typeof harness;
  }
}

window.harness = harness;
