import { expect, test } from 'vitest';
import { onEachRenderer } from './support/list-page.js';
import { isNear } from './support/picture.js';

const ACCENT = [0x25, 0x63, 0xeb];
const MULTIPLE = { selection: 'multiple' };
const LETTERS = ['a', 'b', { title: 'c', disabled: true }, 'd', 'e', 'f'];

onEachRenderer((open) => {
  test('single selection follows clicks and Space, not arrows, and is painted', async () => {
    const view = await open(LETTERS, { selection: 'single' });
    await view.click('b');
    await view.click('b');
    await view.press('ArrowDown');
    expect(await view.value()).toBe('b');
    await view.press('Space', 'ArrowDown');
    expect(await view.value()).toBe('d');
    expect(await view.events('change')).toHaveLength(2);
    expect((await view.pictureOfRow('d')).boxOf(isNear(ACCENT))).toBeDefined();
    expect((await view.pictureOfRow('b')).boxOf(isNear(ACCENT))).toBeUndefined();
  });

  test('multiple selection toggles, and outlives a query and new items', async () => {
    const view = await open(LETTERS, { ...MULTIPLE, searchable: '' });
    await view.click('e');
    await view.click('a');
    await view.click('a');
    await view.type('b\n');
    expect((await view.events('itemActivated')).map(({ checked }) => checked)).toEqual([
      true,
      true,
      false,
      true,
    ]);
    await view.run(() => Object.assign(list, { query: '', items: ['x', 'e'] }) && null);
    expect(await view.value()).toEqual(['e', 'b']);
    expect((await view.rows()).map(({ selected }) => selected)).toEqual([false, true]);
  });

  test('a Shift range grows and shrinks from where it began, and leaves out disabled rows', async () => {
    const view = await open(LETTERS, MULTIPLE);
    await view.click('b');
    await view.click('f', 'Shift');
    expect(await view.value()).toEqual(['b', 'd', 'e', 'f']);
    await view.press('Shift+ArrowUp', 'Shift+ArrowUp');
    expect(await view.value()).toEqual(['b', 'd']);
    await view.press('End', 'Shift+ArrowUp');
    expect(await view.value()).toEqual(['b', 'd', 'e', 'f']);
  });

  test('a range follows the ranked order', async () => {
    const view = await open(() => ['xa', 'ab', 'a', ...numbered(9000)], {
      ...MULTIPLE,
      searchable: '',
    });
    await view.focus();
    await view.type('a');
    await view.press('Shift+ArrowDown');
    expect(await view.value()).toEqual(['ab', 'a']);
  });

  test('select-all takes every match of a million, and a second time gives them back', async () => {
    const view = await open(() => numbered(1_000_000), { ...MULTIPLE, searchable: '' });
    await view.focus();
    await view.press('Mod+a');
    await view.click('Row 2');
    expect(await view.read(() => [list.value.length, list.value.includes('Row 2')])).toEqual([
      999_999,
      false,
    ]);
    await view.run(() => void (list.value = []));
    await view.type('99999');
    await view.press('Mod+a');
    expect(await view.value()).toEqual([]);
    await view.press('Mod+a');
    expect(await view.read(() => [list.value.length, list.total])).toEqual([55, 55]);
    await view.press('Mod+a');
    expect(await view.value()).toEqual([]);
  });

  test('a range outlives the items that it was made from', async () => {
    const view = await open(LETTERS, MULTIPLE);
    await view.focus();
    await view.press('Shift+End');
    await view.run(() => void (list.items = ['new', 'f', 'c', 'a']));
    expect((await view.rows()).map(({ selected }) => selected)).toEqual([false, true, false, true]);
  });

  test('unticking a row after select-all unticks its namesakes', async () => {
    const view = await open(['a', 'b', 'a'], MULTIPLE);
    await view.focus();
    await view.press('Mod+a', 'Space');
    expect(await view.value()).toEqual(['b']);
  });

  test('it is a form control', async () => {
    const view = await open(() => numbered(3000), { ...MULTIPLE, name: 'row', required: '' });
    await view.run(() => {
      window.form = document.body.appendChild(document.createElement('form'));
      form.appendChild(document.createElement('fieldset')).append(list);
    });
    const sent = () =>
      view.read(() => [form.checkValidity(), new FormData(form).getAll('row').length]);
    expect(await sent()).toEqual([false, 0]);
    await view.click('Row 1');
    expect(await sent()).toEqual([true, 1]);
    const renamed = await view.run(() => {
      list.name = 'other';
      const sentAtOnce = [...new FormData(form)];
      list.name = 'row';
      return sentAtOnce;
    });
    expect(renamed).toEqual([['other', 'Row 1']]);
    await view.press('Mod+a');
    expect(await sent()).toEqual([true, 3000]);
    await view.run(() => void (form.firstChild.disabled = true));
    expect(await sent()).toEqual([true, 0]);
    await view.run(() => ((form.firstChild.disabled = false), form.reset()));
    expect(await sent()).toEqual([false, 0]);
  });
});
