// @vitest-environment happy-dom
import { fireEvent, within } from '@testing-library/dom';
import { ActionSystem } from 'myriad-menu';
import { expect, test } from 'vitest';

function add(tag, properties) {
  const widget = Object.assign(document.createElement(tag), properties);
  widget.addEventListener('error', ({ error }) => expect.unreachable(error.stack));
  return document.body.appendChild(widget);
}

test.each([
  ['myriad-list', 'option'],
  ['myriad-select', 'option'],
  ['myriad-palette', 'option'],
  ['myriad-menu', 'menuitemradio'],
])('a row of %s is found by its role and clicked', async (tag, role) => {
  const items = ['Apple', 'Banana', 'Cherry'];
  const widget = add(tag, { items, selection: 'single', searchable: true, query: 'e' });
  widget.show?.();
  await widget.settled();
  fireEvent.click(within(widget.shadowRoot).getByRole(role, { name: 'Cherry' }));
  await widget.settled();
  expect([widget.value, Boolean(widget.open), widget.checkValidity()]).toEqual([
    'Cherry',
    false,
    true,
  ]);
  widget.remove();
});

test('a select reads its children, and is worked by its keys', async () => {
  document.body.innerHTML =
    '<myriad-select id="city" required><option>Oslo</option><option>Rome</option></myriad-select><label for="city">City</label>';
  const select = document.body.firstChild;
  const shadow = within(select.shadowRoot);
  await select.settled();
  expect([select.checkValidity(), select.validity.valueMissing]).toEqual([false, true]);
  fireEvent.click(shadow.getByLabelText('City'));
  for (const key of ['End', 'Enter']) {
    await select.settled();
    fireEvent.keyDown(shadow.getByRole('listbox'), { key, composed: true });
  }
  await select.settled();
  expect([select.value, shadow.getByRole('combobox').textContent]).toEqual(['Rome', 'Rome']);
});

test.each(['myriad-toolbar', 'myriad-menubar', 'myriad-action-button'])(
  '%s runs an action',
  async (tag) => {
    const actions = new ActionSystem();
    let runs = 0;
    const save = { id: 'save', title: 'Save', actionPerformed: () => runs++ };
    actions.provide(document.body, [{ id: 'bar', title: 'Bar', children: [save] }]);
    const bar = add(tag, { actions, group: 'bar', action: 'save' });
    await bar.updateComplete;
    const holder = bar.shadowRoot.querySelector('myriad-action-button') ?? bar;
    fireEvent.click(holder.shadowRoot.querySelector('button'));
    await expect.poll(() => runs).toBe(1);
    bar.remove();
  },
);

test('one popup after another opens from the host’s own trigger', async () => {
  document.body.innerHTML = ['select', 'select', 'menu']
    .map(
      (name) =>
        `<myriad-${name} selection="single"><button slot="trigger">Pick</button><option>Oslo</option></myriad-${name}>`,
    )
    .join('');
  for (const widget of document.body.children) {
    await widget.settled();
    fireEvent.click(widget.querySelector('button'));
    await widget.settled();
    fireEvent.click(within(widget.shadowRoot).getByText('Oslo', { selector: '.title' }));
    await widget.settled();
    expect([widget.value, widget.open]).toEqual(['Oslo', false]);
  }
});
