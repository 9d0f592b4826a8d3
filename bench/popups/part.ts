import { fileURLToPath } from 'node:url';
import type { Page } from 'puppeteer';
import type { DataSet } from '../data/sets.ts';
import type { Job, Measures } from '../figures.ts';
import type { Plan } from '../plan.ts';
import { Site } from '../support/serve.ts';
import { median } from '../support/stats.ts';

const TITLES: DataSet = { name: 'titles', size: 100_000 };
const site = new Site(fileURLToPath(new URL('page', import.meta.url)));

function opening(widget: 'palette' | 'menu', count: number): (page: Page) => Promise<Measures> {
  return async (page) => {
    const openings = await page.evaluate(
      (which, size) => window.popups[which](size),
      widget,
      count,
    );
    const work = openings.map(({ workMs }) => workMs);
    return {
      'Warm opening, most frames': Math.max(...openings.map(({ frames }) => frames)),
      'Warm opening, median main-thread ms': median(work),
      'Warm opening, most main-thread ms': Math.max(...work),
    };
  };
}

const SUBJECTS: Record<string, (page: Page) => Promise<Measures>> = {
  async Keys(page) {
    const { small, large } = await page.evaluate(() => window.popups.dispatch());
    return {
      'Dispatch among 100 actions and bindings, µs': small,
      'Dispatch among 100,000 actions and 10,000 bindings, µs': large,
    };
  },
  'Palette of 100': opening('palette', 100),
  'Palette of 100,000': opening('palette', TITLES.size),
  'Menu of 20': opening('menu', 20),
  'Menu of 100,000': opening('menu', TITLES.size),
  'Keymap editor of 100,000': (page) => page.evaluate(() => window.popups.keymapEditor()),
  async '200 closed menus'(page) {
    const { contexts, frames } = await page.evaluate(() => window.popups.closedMenus());
    return { 'GL contexts held, count': contexts, 'Frames requested, count': frames };
  },
};

export function popupJobs({ limitMs, file }: Plan): Job[] {
  return Object.entries(file ? {} : SUBJECTS).map(([subject, measure]) => ({
    part: 'Popups',
    data: TITLES,
    subject,
    run: () =>
      site.visit({ data: TITLES, limitMs }, async (page) => {
        await page.waitForFunction(() => window.popups);
        return { measures: await measure(page) };
      }),
  }));
}
