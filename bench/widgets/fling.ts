import { PNG } from 'pngjs';
import type { CDPSession, Page } from 'puppeteer';
import type { Measures } from '../figures.ts';
import { open, takeLongTasks } from './job.ts';
import type { Subject } from './page/widget.ts';

/** This speed scrolls a screenful in every frame. */
const PIXELS_PER_SECOND = 25_000;
const FRAME_MS = 1000 / 60;
const ROW_HEIGHT = 28;
/** The area, in CSS pixels, in which every widget's row text starts. */
const ROWS = { left: 20, right: 120, top: 100, bottom: 480 };

async function fling(session: CDPSession, pixels: number): Promise<void> {
  await session.send('Input.synthesizeScrollGesture', {
    x: 300,
    y: 300,
    yDistance: -pixels,
    speed: PIXELS_PER_SECOND,
    gestureSourceType: 'mouse',
  });
}

/** Whether the text has a gap that is taller than a row. */
function hasBlankRow(png: string, windowWidth: number): boolean {
  const { width, data } = PNG.sync.read(Buffer.from(png, 'base64'));
  const scale = width / windowWidth;
  const [left, right, top, bottom] = [ROWS.left, ROWS.right, ROWS.top, ROWS.bottom].map((edge) =>
    Math.round(edge * scale),
  );
  for (let y = top, lastInk = top; y < bottom; y++) {
    const line = data.subarray((y * width + left) * 4, (y * width + right) * 4);
    if (line.some((channel) => channel < 140)) lastInk = y;
    else if (y - lastInk > 1.2 * ROW_HEIGHT * scale) return true;
  }
  return false;
}

/** Films a separate fling to count blank frames, since filming slows the page. */
async function shareOfBlankFrames(
  page: Page,
  session: CDPSession,
  pixels: number,
): Promise<number> {
  const frames: string[] = [];
  session.on('Page.screencastFrame', ({ data, sessionId }) => {
    frames.push(data);
    session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await session.send('Page.startScreencast', { format: 'png', maxWidth: 1000 });
  await fling(session, pixels);
  await session.send('Page.stopScreencast');
  const windowWidth = await page.evaluate(() => innerWidth);
  return frames.filter((frame) => hasBlankRow(frame, windowWidth)).length / frames.length;
}

export async function measureFling(
  page: Page,
  subject: Subject,
  rowCount: number,
): Promise<Measures> {
  const session = await page.createCDPSession();
  const pixels = Math.min(2 * PIXELS_PER_SECOND, (rowCount * ROW_HEIGHT) / 2);
  const busyMs = async (): Promise<number> => 1000 * ((await page.metrics()).TaskDuration ?? 0);
  await page.evaluate(() => window.harness.fetchTexts());
  await open(page, subject);
  await fling(session, pixels / 2);
  await takeLongTasks(page);

  await page.evaluate(() => window.harness.watchFrames());
  const busyBefore = await busyMs();
  await fling(session, pixels);
  const busy = (await busyMs()) - busyBefore;
  const times = await page.evaluate(() => window.harness.takeFrames());
  const due = Math.round((times[times.length - 1] - times[0]) / FRAME_MS) + 1;
  return {
    'Main thread per frame, ms': busy / times.length,
    'Dropped frames, %': 100 * Math.max(0, 1 - times.length / due),
    'Tasks over 50 ms, count': (await takeLongTasks(page)).length,
    'Frames with blank rows, %': 100 * (await shareOfBlankFrames(page, session, -pixels)),
  };
}
