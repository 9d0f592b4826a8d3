import { expect, inject, test } from 'vitest';
import { seededPicker } from '../../bench/data/seeded.ts';
import { useBrowser } from './support/list-page.js';

const { openPage } = useBrowser();

const items = ['Apple', 'Banana', 'Cherry', 'Grape', 'Mango'];
const ORDERS = 12;

/** Each has the attributes that the element starts with, the properties to set, and what must come of them. */
const CASES = [
  [
    'myriad-select',
    {},
    { items, multiple: true, value: ['Mango', 'Apple'], selection: undefined, name: 'fruit' },
    { value: ['Mango', 'Apple'], sent: ['Mango', 'Apple'] },
  ],
  [
    'myriad-select',
    { disabled: '' },
    { items, value: 'Grape', selectedFirst: true, disabled: false, open: true, activeId: 'Cherry' },
    { open: true, activeId: 'Cherry', titles: ['Grape', 'Apple', 'Banana', 'Cherry', 'Mango'] },
  ],
  [
    'myriad-list',
    { selection: 'single' },
    { items, selection: 'multiple', value: ['Apple', 'Grape'], query: 'an', activeId: 'Mango' },
    { value: ['Apple', 'Grape'], activeId: 'Mango', titles: ['Mango', 'Banana'] },
  ],
  [
    'myriad-list',
    {},
    { items, selection: 'single', value: 'Banana', defaultValue: 'Apple', query: 'an' },
    { value: 'Banana', activeId: 'Banana' },
  ],
  [
    'myriad-select',
    {},
    { items, selection: 'multiple', multiple: null, value: ['Mango', 'Apple'] },
    { value: ['Mango', 'Apple'] },
  ],
  ['myriad-list', {}, { source: items, activeId: 'Grape' }, { activeId: 'Grape' }],
  [
    'myriad-menu',
    {},
    { items, open: true, initialFocus: 'last', searchable: true, side: 'outside-right' },
    { open: true, activeId: 'Mango', focused: 'input' },
  ],
  [
    'myriad-menu',
    {},
    { items, open: true, initialFocus: 'menu', activeId: 'Cherry', query: 'e' },
    { open: true, activeId: 'Cherry' },
  ],
  [
    'myriad-palette',
    {},
    { items: ['x'], modes: [{ prefix: '@', items }], query: '@an', open: true, activeId: 'Banana' },
    { open: true, activeId: 'Banana', titles: ['Mango', 'Banana'] },
  ],
];

function shuffled(values, pick) {
  const left = [...values];
  return values.map(() => left.splice(pick(left.length), 1)[0]);
}

/** Runs in the page. An element in a template stays undefined until it is put in the document. */
async function outcomeOf(tag, attributes, properties, order, moment) {
  const form = $('main').appendChild(document.createElement('form'));
  const owner =
    moment === 'undefined' ? document.createElement('template').content.ownerDocument : document;
  const widget = owner.createElement(tag);
  const errors = [];
  widget.addEventListener('error', ({ message }) => errors.push(message));
  for (const [name, value] of Object.entries(attributes)) widget.setAttribute(name, value);
  const { source } = properties;
  // A function cannot be sent to the page, so a case gives the items that its source answers with.
  const given = { ...properties, source: async () => ({ items: source }) };
  if (source) widget.items = source;
  if (moment === 'on the page') await form.appendChild(widget).settled();
  for (const name of order) widget[name] = given[name];
  if (!widget.isConnected) form.append(widget);
  await widget.settled();
  const { value, open, activeId, shadowRoot } = widget;
  const titles = Array.from(shadowRoot.querySelectorAll('.row .title'), (node) => node.textContent);
  const focused = shadowRoot.activeElement?.localName;
  const sent = new FormData(form).getAll('fruit');
  form.remove();
  return { value, open, activeId, titles, focused, sent, errors };
}

test.each(CASES)(
  'the order of properties does not matter to %s (%#)',
  async (tag, attributes, properties, outcome) => {
    const view = await openPage();
    const pick = seededPicker(20261220);
    for (let round = 0; round < ORDERS; round++) {
      const order = shuffled(Object.keys(properties), pick);
      for (const moment of ['undefined', 'off the page', 'on the page']) {
        for (const names of moment === 'on the page' ? [order, order.toReversed()] : [order]) {
          const found = await view.read(outcomeOf, tag, attributes, properties, names, moment);
          expect(found, `${moment}: ${names.join()}`).toMatchObject({ ...outcome, errors: [] });
        }
      }
    }
  },
);

test('a select keeps what it was given before the package loaded', async () => {
  const view = await openPage(`${String(inject('origin'))}/test/browser/support/fragment.html`);
  const kept = await view.read(async (entries) => {
    const select = document.body.appendChild(document.createElement('myriad-select'));
    Object.assign(select, { multiple: true, items: entries, value: ['Apple', 'Mango'] });
    await load('/dist/select.js');
    await select.settled();
    return [select.multiple, select.value, select.shadowRoot.querySelectorAll('.chip').length];
  }, items);
  expect(kept).toEqual([true, ['Apple', 'Mango'], 2]);
});
