import { expect, test } from 'vitest';
import { seededPicker } from '../../bench/data/seeded.ts';
import { onEachRenderer } from './support/list-page.js';

const STEPS = 80;
const KEYS = [
  'ArrowDown',
  'ArrowUp',
  'PageDown',
  'PageUp',
  'Enter',
  'Shift+ArrowDown',
  'Backspace',
  'Escape',
  'Mod+End',
  'Mod+Home',
];

/** Each row paints its item's number and state as a colour, so that pixels can be read back as facts. */
function paintFacts() {
  list.drawItem = (context, { id }, { active, selected }, { x, height }) => {
    context.fillStyle = `rgb(${Number(id) % 256} ${Number(id) >> 8} ${100 * active + 50 * selected})`;
    context.fillRect(x, 0, 40, height);
  };
}

function stepsFor(view, pick) {
  const someRow = async () => {
    const rows = (await view.rows()).filter(({ isWhole }) => isWhole);
    return rows[pick(rows.length)] ?? { x: 20, y: 200, title: '' };
  };
  const edit = (change) => async () =>
    view.read(change, (await someRow()).title.slice(4), pick(1000));
  return [
    () => view.press(KEYS[pick(KEYS.length)]),
    () => view.press(KEYS[pick(KEYS.length)], KEYS[pick(KEYS.length)]),
    () => view.page.keyboard.type(String(pick(10))),
    async () => {
      const { x, y } = await someRow();
      await (pick(2)
        ? view.mouse.click(x + 200, y + 9)
        : view.mouse.move(x + 100 + pick(99), y + 9));
    },
    edit((id, number) => (list.query = number % 2 ? '' : id.slice(0, 2))),
    edit((id) => list.removeItems([id])),
    edit((id, number) => list.updateItem(id, number % 2 ? { hidden: true } : { description: 'x' })),
    edit(() =>
      list.appendItems([
        { id: String((window.last = (window.last ?? 20_000) + 1)), title: `Row ${last}` },
      ]),
    ),
    edit((_, number) => list.scrollToItem(String(number))),
    edit(() => void (list.items = [...list.items])),
  ];
}

async function expectAgreement(view, trail) {
  const rows = (await view.rows()).filter(({ isWhole }) => isWhole);
  const ids = rows.map(({ title }) => title.slice(4));
  const state = await view.read(
    (shown) => ({
      total: list.total,
      active: list.activeId,
      named: list.shadowRoot.querySelector('.row.active .title')?.textContent.slice(4) ?? null,
      isQueryShown: list.shadowRoot.querySelector('input').value === list.query,
      rows: shown.map((id) => ({
        isListed: !(list.getItem(id) ?? { hidden: true }).hidden,
        selected: list.value.includes(id),
      })),
    }),
    ids,
  );
  const picture = await view.pictureOf({ x: 0, y: 0, width: 520, height: 360 });
  const seen = rows.map(({ x, y, position, size, selected }) => ({
    color: picture.colorAt(Math.round(x + 20), Math.round(y + 14)),
    position,
    size,
    selected,
    isListed: true,
  }));
  const meant = ids.map((id, at) => ({
    color: [id % 256, id >> 8, 100 * (id === state.active) + 50 * state.rows[at].selected],
    position: rows[0].position + at,
    size: state.total,
    ...state.rows[at],
  }));
  expect([seen, state.named, state.isQueryShown, rows.length > 0], trail).toEqual([
    meant,
    state.active,
    true,
    state.total > 0,
  ]);
}

onEachRenderer((open) => {
  test.each([1, 2])(
    'state, canvas and mirror agree all along a random walk, seed %i',
    async (seed) => {
      const view = await open(
        () => numbered(9000).map((title, at) => ({ id: String(at), title })),
        { searchable: '', selection: 'multiple' },
      );
      const pick = seededPicker(seed);
      const steps = stepsFor(view, pick);
      await view.run(paintFacts);
      await view.focus();
      for (let step = 0; step < STEPS; step++) {
        // Two at a time, so that the second may overtake the first.
        const taken = [pick(steps.length), pick(steps.length)];
        for (const which of taken) await steps[which]();
        await view.settled();
        await expectAgreement(view, `step ${step}: ${taken.join(' then ')}`);
      }
      expect(await view.events('error')).toEqual([]);
    },
  );
});
