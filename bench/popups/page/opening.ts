import { afterPaint } from '../../support/after-paint.ts';

const ROUNDS = 30;

export interface Popup extends HTMLElement {
  show(): void;
  hide(): void;
  settled(): Promise<void>;
}

export interface Opening {
  /** The number of frames until the rows are on the canvas. */
  frames: number;
  /** The time spent in `show()` and in the frames, without the waits for the display. */
  workMs: number;
}

async function timeOpening(popup: Popup): Promise<Opening> {
  await afterPaint();
  // This callback is registered before the popup's own, so that it marks the start of the frame.
  let frameStart = new Promise<number>((resolve) =>
    requestAnimationFrame(() => resolve(performance.now())),
  );
  const start = performance.now();
  popup.show();
  await Promise.resolve();
  const opening = { frames: 0, workMs: performance.now() - start };
  do {
    await afterPaint();
    opening.workMs += performance.now() - (await frameStart);
    opening.frames++;
    frameStart = new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  } while (!popup.shadowRoot?.querySelector(':is(dialog, .placed) .painted [aria-posinset]'));
  return opening;
}

/** Opens the popup once to warm it up, and then times many openings. `between` runs while it is closed. */
export async function timeOpenings(
  popup: Popup,
  between?: (round: number) => void,
): Promise<Opening[]> {
  popup.show();
  await popup.settled();
  const openings: Opening[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    popup.hide();
    between?.(round);
    openings.push(await timeOpening(popup));
    await popup.settled();
  }
  popup.hide();
  return openings;
}
