import { fileURLToPath } from 'node:url';
import type { Page } from 'puppeteer';
import type { Job, Measures } from '../figures.ts';
import type { Plan } from '../plan.ts';
import { busyClockOf } from '../support/busy-time.ts';
import type { GlCounts } from '../support/gl-counts.ts';
import { Site } from '../support/serve.ts';
import type { RendererName, Subject } from './page/main.ts';

const SCROLLED_FRAMES = 120;
const SUBJECTS: Record<Subject, string> = {
  view: 'Myriad in a stage',
  element: 'Myriad as an element',
  scrollBox: '@pixi/ui ScrollBox',
};
const site = new Site(fileURLToPath(new URL('page', import.meta.url)));

function countIdleFrame(page: Page): Promise<GlCounts> {
  return page.evaluate(() => {
    window.takeGlCounts();
    window.stageBench.app.render();
    return window.takeGlCounts();
  });
}

/** Returns the number of keys pressed. */
async function typeQueries(page: Page, count: number): Promise<number> {
  const queries = await page.evaluate((size) => window.stageBench.queries(size), count);
  await page.evaluate(() => window.stageBench.list.focus());
  const keys = queries.flatMap((query) => [...Array.from(query), undefined]);
  for (const key of keys) {
    await (key ? page.keyboard.type(key) : page.keyboard.press('Escape'));
    await new Promise((resolve) => setTimeout(resolve, 70));
  }
  await page.evaluate(() => window.stageBench.list.settled());
  return keys.length;
}

async function measure(
  page: Page,
  subject: Subject,
  count: number,
  renderer: RendererName,
): Promise<Measures> {
  const busy = await busyClockOf(page);
  const perStep = async (work: () => Promise<number>): Promise<number> => {
    const before = await busy();
    const steps = await work();
    return ((await busy()) - before) / steps;
  };
  await page.waitForFunction(() => window.stageBench);
  await page.evaluate((name) => window.stageBench.start(name), renderer);
  const bare = await countIdleFrame(page);
  const measures: Measures = {
    'First rows, ms': await page.evaluate(
      (...args) => window.stageBench.show(...args),
      subject,
      count,
      renderer,
    ),
  };
  if (renderer === 'webgl' && subject !== 'element') {
    const idle = await countIdleFrame(page);
    measures['Draw calls added to an idle frame, count'] = idle.drawCalls - bare.drawCalls;
    measures['Uploads in an idle frame, kB'] =
      (idle.textureBytes + idle.vertexBytes - bare.vertexBytes) / 1000;
  }
  // The host's own shape takes 2 ms to fill on Canvas, which the element would not be charged for.
  await page.evaluate(() => window.stageBench.scenery.destroy());
  measures['Main thread per scrolled frame, ms'] = await perStep(async () => {
    await page.evaluate((frames) => window.stageBench.scroll(frames), SCROLLED_FRAMES);
    return SCROLLED_FRAMES;
  });
  if (subject === 'scrollBox') return measures;
  await typeQueries(page, count);
  return { ...measures, 'Main thread per key, ms': await perStep(() => typeQueries(page, count)) };
}

export function stageJobs({ limitMs, file }: Plan): Job[] {
  const jobs: Job[] = [];
  for (const size of file ? [] : [1000, 100_000]) {
    const data = { name: 'titles', size } as const;
    for (const renderer of ['webgl', 'canvas'] as const) {
      for (const subject of ['view', 'element', 'scrollBox'] as const) {
        jobs.push({
          part: `Pixi stage on ${renderer}`,
          data,
          subject: SUBJECTS[subject],
          run: () =>
            site.visit({ data, limitMs }, async (page) => ({
              measures: await measure(page, subject, size, renderer),
            })),
        });
      }
    }
  }
  return jobs;
}
