import type { Page } from 'puppeteer';
import type { Opening } from './popups/opening.ts';
import { printTable, rounded } from './report.ts';
import { launchChromium } from './support/chromium.ts';
import { multiply } from './support/data.ts';
import { withPage } from './support/serve.ts';
import { median } from './support/stats.ts';

const MANY = 100_000;

const OPENINGS = [
  ['Palette, 100 actions', 'palette', 100],
  ['Palette, 100,000 actions', 'palette', MANY],
  ['Menu, 20 items', 'menu', 20],
  ['Menu, 100,000 items', 'menu', MANY],
] as const;

async function inFreshPage<T>(url: string, measure: (page: Page) => Promise<T>): Promise<T> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(url);
    await page.waitForFunction(() => window.popups);
    return await measure(page);
  } finally {
    await browser.close();
  }
}

function openingRow(name: string, openings: readonly Opening[]): string[] {
  const work = openings.map(({ workMs }) => workMs);
  return [
    name,
    String(Math.max(...openings.map(({ frames }) => frames))),
    rounded(median(work)),
    rounded(Math.max(...work)),
  ];
}

export function compareActions(): Promise<void> {
  return withPage('popups', multiply('titles', MANY), async (url) => {
    const { small, large } = await inFreshPage(url, (page) =>
      page.evaluate(() => window.popups.dispatch()),
    );
    printTable('Dispatching a key', [
      ['', '100 actions and bindings', '100,000 actions, 10,000 bindings', 'Ratio'],
      ['Median µs', rounded(small), rounded(large), `${(large / small).toFixed(2)}×`],
    ]);

    const rows = [['', 'Frames, most', 'Main thread, median ms', 'Main thread, most ms']];
    for (const [name, widget, count] of OPENINGS) {
      const openings = await inFreshPage(url, (page) =>
        page.evaluate((which, size) => window.popups[which](size), widget, count),
      );
      rows.push(openingRow(name, openings));
    }
    printTable('Opening, warm', rows);

    const { contexts, frames } = await inFreshPage(url, (page) =>
      page.evaluate(() => window.popups.closedMenus()),
    );
    printTable('200 closed menus', [
      ['GL contexts', 'Frames requested'],
      [String(contexts), String(frames)],
    ]);
  });
}
