import type { Page } from 'puppeteer';
import type { WidgetJob } from './page/main.ts';
import { TYPED, WARM_UP } from './queries.ts';
import { launchChromium } from './support/chromium.ts';
import { type DataSet, multiply } from './support/data.ts';
import { withPage } from './support/serve.ts';
import { mean, p95 } from './support/stats.ts';

export interface WidgetFigures {
  inUse: string;
  firstRowsMs: number;
  meanMs: number;
  p95Ms: number;
  /** The durations of main-thread tasks over 50 ms. */
  longTasks: Record<'loading' | 'typing' | 'scrolling', number[]>;
}

async function press(page: Page, key: string): Promise<number> {
  await (key === 'Backspace' ? page.keyboard.press(key) : page.keyboard.type(key));
  return page.evaluate(() => window.harness.lastKeystroke());
}

async function clear(page: Page, query: string): Promise<void> {
  await page.keyboard.down('Shift');
  for (let left = query.length; left > 0; left--) await page.keyboard.press('ArrowLeft');
  await page.keyboard.up('Shift');
  await press(page, 'Backspace');
}

async function typeEach(page: Page, queries: readonly string[]): Promise<number[]> {
  const times: number[] = [];
  for (const query of queries) {
    for (const key of query) times.push(await press(page, key));
    await clear(page, query);
  }
  return times;
}

/** Through all the items, then through the hits of a query. */
async function scroll(page: Page): Promise<void> {
  await page.mouse.move(300, 300);
  for (let round = 0; round < 2; round++) {
    for (let turn = 0; turn < 100; turn++) await page.mouse.wheel({ deltaY: 400 });
    await press(page, 'e');
  }
}

async function measure(url: string, job: WidgetJob, set: DataSet): Promise<WidgetFigures> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const takeLongTasks = (): Promise<number[]> =>
      page.evaluate(() => window.harness.takeLongTasks());
    await page.goto(url);
    await page.evaluate(() => window.harness.fetchTexts());
    await takeLongTasks();
    const firstRowsMs = await page.evaluate((given) => window.harness.mount(given), job);
    // The first keystroke is answered in full only once the index is built.
    await press(page, 'q');
    const loading = await takeLongTasks();
    await clear(page, 'q');
    await typeEach(page, WARM_UP);
    const times = await typeEach(page, TYPED[set]);
    const typing = await takeLongTasks();
    await scroll(page);
    return {
      inUse: await page.evaluate(() => window.harness.describe()),
      firstRowsMs,
      meanMs: mean(times),
      p95Ms: p95(times),
      longTasks: { loading, typing, scrolling: await takeLongTasks() },
    };
  } finally {
    await browser.close();
  }
}

/** Runs each job in a browser of its own. */
export function measureWidgets(
  jobs: readonly WidgetJob[],
  set: DataSet,
  size: number,
): Promise<WidgetFigures[]> {
  return withPage('page', multiply(set, size), async (url) => {
    const figures: WidgetFigures[] = [];
    for (const job of jobs) figures.push(await measure(url, job, set));
    return figures;
  });
}
