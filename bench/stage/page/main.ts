import { ScrollBox } from '@pixi/ui';
import { MyriadList, StageView } from 'myriad-menu/pixi';
import { Application, type Container, Graphics, Text } from 'pixi.js';
import { afterPaint } from '../../support/after-paint.ts';
import { watchGl } from '../../support/gl-counts.ts';

export type Subject = 'view' | 'element' | 'scrollBox';
export type RendererName = 'webgl' | 'canvas';

interface Shown {
  scrollTo(offset: number): void;
  settled(): Promise<void>;
}

const [WIDTH, HEIGHT, ROW] = [480, 400, 28];

const titles: string[] = await (await fetch('/rows.json')).json();
const app = new Application();
const list = Object.assign(new MyriadList(), { label: 'Titles', searchable: true });
// A shape of this many points is a draw call of its own, which a view cannot join.
const scenery = new Graphics().star(100, 100, 300, 80).fill('gray');
let shown: Shown | undefined;
let isRenderDue = false;

/** The host renders on demand, and at most once in a frame. */
function requestRender(): void {
  if (isRenderDue) return;
  isRenderDue = true;
  requestAnimationFrame(() => {
    isRenderDue = false;
    app.render();
  });
}

const shownList: Shown = {
  scrollTo: (top) => list.shadowRoot?.querySelector('[role=listbox]')?.scrollTo({ top }),
  settled: () => list.settled(),
};

const SUBJECTS: Record<Subject, (items: string[], renderer: RendererName) => Shown> = {
  view(items) {
    list.items = items;
    app.stage.addChild(
      new StageView(list, { renderer: app.renderer, width: WIDTH, height: HEIGHT, requestRender }),
    );
    return shownList;
  },
  element(items, renderer) {
    Object.assign(list, { items, renderer });
    list.style.cssText = `width: ${WIDTH}px; height: ${HEIGHT}px`;
    app.canvas.replaceWith(list);
    return shownList;
  },
  scrollBox(items) {
    const box = app.stage.addChild(
      new ScrollBox({ width: WIDTH, height: HEIGHT, type: 'vertical', background: 'white' }),
    );
    const style = { fontSize: 13, fontFamily: 'system-ui', lineHeight: ROW };
    box.addItems(items.map((text): Container => new Text({ text, style })));
    requestRender();
    return {
      scrollTo(y) {
        box.scrollToPosition({ y });
        requestRender();
      },
      settled: async () => {},
    };
  },
};

const stage = {
  app,
  scenery,
  list,
  async start(preference: RendererName): Promise<void> {
    watchGl();
    await app.init({ width: WIDTH, height: HEIGHT, preference, autoStart: false });
    app.stage.addChild(scenery);
    document.body.append(app.canvas);
    app.render();
  },
  /** Returns the milliseconds until the first rows are painted. */
  async show(subject: Subject, count: number, renderer: RendererName): Promise<number> {
    const start = performance.now();
    shown = SUBJECTS[subject](titles.slice(0, count), renderer);
    await shown.settled();
    await afterPaint();
    return performance.now() - start;
  },
  async scroll(frames: number): Promise<void> {
    for (let frame = 1; frame <= frames; frame++) {
      shown?.scrollTo(100 * frame);
      await afterPaint();
    }
  },
  /** A few queries, each the start of a title. */
  queries: (count: number): string[] =>
    Array.from({ length: 8 }, (_, at) => titles[Math.floor((at * count) / 8)].slice(0, 12)),
};

declare global {
  interface Window {
    stageBench: typeof stage;
  }
}

window.stageBench = stage;
