import type { Page } from 'puppeteer';
import type { Measures } from '../figures.ts';
import { busyClockOf } from '../support/busy-time.ts';
import { filmScroll, ROW_HEIGHT } from './film.ts';
import { open, takeLongTasks } from './job.ts';
import type { Subject } from './page/widget.ts';

/** Speeds in pixels a second. A fling brings a new screenful in every frame. */
export const SPEEDS = { Scroll: 6000, Fling: 25_000 };
const SECONDS = 3;
const FRAME_MS = 1000 / 60;

export async function measureScroll(
  page: Page,
  subject: Subject,
  rowCount: number,
  speed: number,
): Promise<Measures> {
  const session = await page.createCDPSession();
  const pixels = Math.min(SECONDS * speed, (rowCount * ROW_HEIGHT) / 2);
  const busyMs = await busyClockOf(page);
  const scrollBy = async (distance: number): Promise<void> => {
    await session.send('Input.synthesizeScrollGesture', {
      x: 300,
      y: 300,
      yDistance: -distance,
      speed,
      gestureSourceType: 'mouse',
    });
  };
  await page.evaluate(() => window.harness.fetchTexts());
  await open(page, subject);
  await scrollBy(pixels / 2);
  await takeLongTasks(page);

  await page.evaluate(() => window.harness.watchFrames());
  const busyBefore = await busyMs();
  await scrollBy(pixels);
  const busy = (await busyMs()) - busyBefore;
  const times = await page.evaluate(() => window.harness.takeFrames());
  const due = Math.round((times[times.length - 1] - times[0]) / FRAME_MS) + 1;
  return {
    'Main thread per frame, ms': busy / times.length,
    'Dropped frames, %': 100 * Math.max(0, 1 - times.length / due),
    'Tasks over 50 ms, count': (await takeLongTasks(page)).length,
    // Filming slows the page, so it gets a scroll of its own. It knows rows of one height alone.
    ...(!subject.isRich && (await filmScroll(page, () => scrollBy(-pixels)))),
  };
}
