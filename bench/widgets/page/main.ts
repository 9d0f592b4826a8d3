import { afterPaint } from '../../support/after-paint.ts';
import { watchGl } from '../../support/gl-counts.ts';
import type { Subject, Widget } from './widget.ts';

const WIDGETS = {
  myriad: () => import('./myriad.ts'),
  myriadReact: () => import('./myriad-react.tsx'),
  myriadCombobox: () => import('./myriad-combobox.ts'),
  tanstack: () => import('./tanstack.tsx'),
  reactAria: () => import('./react-aria.tsx'),
  monaco: () => import('./monaco.ts'),
  cmdk: () => import('./cmdk.tsx'),
  blueprint: () => import('./blueprint.tsx'),
  shards: () => import('./shards.ts'),
};

let texts: string[] = [];
let widget: Widget | undefined;
let mountedAt = 0;
let keyDownAt: number | undefined;
let lastKeystroke = Promise.resolve(0);
let longTasks: number[] = [];
let frameTimes: number[] | undefined;

async function timeFrom(start: number, ready: Promise<void> | undefined): Promise<number> {
  await ready;
  await afterPaint();
  return performance.now() - start;
}

async function timeUntilRows(start: number): Promise<number> {
  do await afterPaint();
  while (!widget?.hasRows());
  return performance.now() - start;
}

const timing = new AbortController();
const whileTiming = { capture: true, signal: timing.signal };

function timeKeystroke({ timeStamp }: Event): void {
  lastKeystroke = timeFrom(keyDownAt ?? timeStamp, widget?.answered?.() ?? widget?.rendered());
  keyDownAt = undefined;
}

addEventListener('keydown', ({ timeStamp }) => (keyDownAt = timeStamp), whileTiming);
// Myriad keeps its search box's own event to itself.
for (const type of ['input', 'queryChange']) {
  addEventListener(type, timeKeystroke, { signal: timing.signal });
}

const observer = new PerformanceObserver((list) => {
  longTasks.push(...list.getEntries().map(({ duration }) => duration));
});
observer.observe({ type: 'longtask' });

function noteFrame(time: number): void {
  if (frameTimes?.push(time)) requestAnimationFrame(noteFrame);
}

const harness = {
  async fetchTexts(): Promise<void> {
    const rows: (string | { title: string })[] = await (await fetch('/rows.json')).json();
    texts = rows.map((row) => (typeof row === 'string' ? row : row.title));
  },

  /** The times from importing the widget until its first rows are on screen, and until it is at rest. */
  async mount(subject: Subject): Promise<number[]> {
    mountedAt = performance.now();
    const { mount } = await WIDGETS[subject.widget]();
    widget = mount(document.getElementById('root') ?? document.body, texts, subject);
    return [await timeUntilRows(mountedAt), await timeFrom(mountedAt, widget.rendered())];
  },

  async reopen(): Promise<number> {
    const start = performance.now();
    await widget?.reopen();
    return timeUntilRows(start);
  },

  /** From now on the harness does nothing on a key. */
  stopTiming(): void {
    timing.abort();
    widget?.stopAnswering?.();
  },

  async scrollBy(top: number): Promise<void> {
    const list = document.querySelector('myriad-list');
    list?.shadowRoot?.querySelector('[role=listbox]')?.scrollBy({ top });
    await afterPaint();
  },

  /** Animates a dot on the compositor's thread, so that there is a frame to film even if the rows stand still. */
  keepFramesComing(): void {
    const dot = document.body.appendChild(document.createElement('div'));
    dot.style.cssText = 'position: fixed; right: 0; top: 0; padding: 2px; background: black';
    dot.animate({ translate: '-200px' }, { duration: 1000, iterations: Infinity });
  },

  watchGl,
  sinceMount: (): number => performance.now() - mountedAt,
  describe: (): string => widget?.describe() ?? '',
  /** The time from the last key until its rows were painted. */
  lastKeystroke: (): Promise<number> => lastKeystroke,

  async matches(): Promise<number> {
    await widget?.rendered();
    return widget?.matches() ?? 0;
  },

  /** The scripts and styles that the widget has loaded. */
  files: (): string[] =>
    performance
      .getEntriesByType('resource')
      .filter(({ name, startTime }) => startTime >= mountedAt && /^http.*\.(js|css)$/.test(name))
      .map(({ name }) => new URL(name).pathname),

  watchFrames(): void {
    frameTimes = [];
    requestAnimationFrame(noteFrame);
  },

  takeFrames(): number[] {
    const times = frameTimes ?? [];
    frameTimes = undefined;
    return times;
  },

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
