import type { Browser, Page } from 'puppeteer';
import type { Measures } from '../figures.ts';
import { untilQuiet } from '../support/chromium.ts';
import { median } from '../support/stats.ts';
import type { Subject } from './page/widget.ts';

/** Several loads are timed, since one can take 50% longer than the next. */
const LOADS = 5;

/** Times one load in a new browser context, which has a new process and empty caches. */
async function timeLoad(browser: Browser, url: string, subject: Subject): Promise<number[]> {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.goto(url);
  await page.evaluate(() => window.harness.fetchTexts());
  await untilQuiet(browser);
  const times = await page.evaluate((given) => window.harness.mount(given), subject);
  await context.close();
  return times;
}

export async function measureColdLoads(page: Page, subject: Subject): Promise<Measures> {
  const loads: number[][] = [];
  while (loads.length < LOADS) loads.push(await timeLoad(page.browser(), page.url(), subject));
  return {
    'First rows, median ms': median(loads.map(([firstRows]) => firstRows)),
    'At rest, median ms': median(loads.map(([, atRest]) => atRest)),
  };
}
