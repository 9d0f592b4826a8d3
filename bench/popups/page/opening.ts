import { afterPaint } from '../../support/after-paint.ts';

const ROUNDS = 30;

export interface Popup extends HTMLElement {
  show(): void;
  hide(): void;
  settled(): Promise<void>;
}

export interface Opening {
  /** Until one has the rows on the canvas. */
  frames: number;
  /** The call and the frames' own work, without the waits for the display. */
  workMs: number;
}

async function timeOpening(popup: Popup): Promise<Opening> {
  await afterPaint();
  // Registered before the popup's own callback, so that it marks the start of the frame.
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

/** Opens it once to warm it, and then many times. `between` runs while it is closed. */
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
