import { ActionSystem, type Binding } from 'myriad-menu';
import { median } from '../../support/stats.ts';

const ROUNDS = 21;
const PRESSES = 2000;

const LETTERS = Array.from('abcdefghijklmnopqrstuvwxy');
const HELD = ['ctrl', 'ctrl+shift', 'alt', 'alt+shift'];
/** These 100 strokes make 10,000 chords. */
const STROKES = HELD.flatMap((held) =>
  LETTERS.map((letter) => ({ held, letter, text: `${held}+${letter}` })),
);

function chordOf(at: number): typeof STROKES {
  return [STROKES[at % 100], STROKES[Math.floor(at / 100)]];
}

function eventFor({ held, letter }: (typeof STROKES)[number]): KeyboardEvent {
  return new KeyboardEvent('keydown', {
    key: letter,
    code: `Key${letter.toUpperCase()}`,
    ctrlKey: held.includes('ctrl'),
    shiftKey: held.includes('shift'),
    altKey: held.includes('alt'),
    bubbles: true,
    cancelable: true,
  });
}

/** Resolves to a function that presses chords from all over the keymap and returns the microseconds per key. */
async function setUp(titles: readonly string[], bindingCount: number): Promise<() => number> {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const body = frame.contentDocument?.body ?? document.body;
  const target = body.appendChild(document.createElement('button'));
  const actions = new ActionSystem();
  let performed = 0;
  const actionPerformed = (): number => performed++;
  actions.provide(
    body,
    titles.map((title, at) => ({ id: String(at), title, actionPerformed })),
  );
  actions.setContext({ editorFocus: true });
  const bindings = Array.from({ length: bindingCount }, (_, at): Binding => ({
    key: chordOf(at)
      .map(({ text }) => text)
      .join(' '),
    command: String(Math.floor((at * titles.length) / bindingCount)),
    when: 'editorFocus && !readOnly',
  }));
  await actions.setKeymap(bindings);

  let next = 0;
  return () => {
    const events = Array.from({ length: PRESSES / 2 }, () =>
      chordOf((next += 7919) % bindingCount).map(eventFor),
    ).flat();
    performed = 0;
    const start = performance.now();
    for (const event of events) target.dispatchEvent(event);
    const elapsed = performance.now() - start;
    if (performed !== PRESSES / 2) {
      throw new Error(`${performed} of ${PRESSES / 2} chords ran their action`);
    }
    return (elapsed * 1000) / PRESSES;
  };
}

/** Times a small and a large keymap, each in its own iframe. They take turns, so that both meet the same noise. */
export async function timeDispatch(
  titles: readonly string[],
): Promise<{ small: number; large: number }> {
  const [small, large] = [await setUp(titles.slice(0, 100), 100), await setUp(titles, 10_000)];
  const rounds = Array.from({ length: ROUNDS }, () => [small(), large()]);
  return {
    small: median(rounds.map(([time]) => time)),
    large: median(rounds.map(([, time]) => time)),
  };
}
