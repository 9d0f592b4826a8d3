import { expect, test } from 'vitest';
import { onEachRenderer } from './support/list-page.js';

onEachRenderer((open) => {
  test('arrows pass over headings, dividers, and disabled and hidden rows, and stop at the ends', async () => {
    const view = await open([
      { title: 'off', disabled: true },
      'a',
      { type: 'divider' },
      { title: 'gone', hidden: true },
      { type: 'section', title: 'S', children: [{ title: 'busy', loading: true }, 'b'] },
      { title: 'out', inactiveText: 'Outage' },
    ]);
    await view.focus();
    await view.press('ArrowUp', 'ArrowDown', 'ArrowDown', 'Home', 'End');
    expect((await view.events('activeChange')).map(({ id }) => id)).toEqual(['a', 'b', 'a', 'b']);
    await view.click('off');
    await view.click('out');
    expect(await view.activated()).toEqual([]);
  });

  test('Page Down and Page Up move by what is in view', async () => {
    const view = await open(() => numbered(1000));
    await view.focus();
    await view.press('PageDown', 'PageDown');
    expect(await view.activeId()).toBe('Row 20');
    expect((await view.row('Row 20')).isWhole).toBe(true);
    await view.press('PageUp', 'PageUp', 'PageUp');
    expect(await view.activeId()).toBe('Row 0');
  });

  test('in a search box, Home moves the caret first and the active row next', async () => {
    const view = await open(() => numbered(50), { searchable: '' });
    await view.focus();
    await view.type('row');
    await view.press('End');
    expect(await view.activeId()).toBe('Row 49');
    await view.type(' ');
    await view.press('End', 'ArrowLeft', 'Home');
    expect(
      await view.read(() => [list.activeId, list.shadowRoot.activeElement.selectionStart]),
    ).toEqual(['Row 49', 0]);
    await view.press('Home');
    expect(await view.activeId()).toBe('Row 0');
  });

  test('typing jumps to a title, spaces and accents included', async () => {
    const view = await open(() => [
      ...numbered(100_000),
      'New Delhi',
      { title: 'New Yolk', disabled: true },
      'Néw York',
    ]);
    await view.focus();
    await view.type('new y');
    expect(await view.activeId()).toBe('Néw York');
    expect((await view.row('Néw York')).isWhole).toBe(true);
    expect(await view.activated()).toEqual([]);
  });

  test('Space picks after a jump, and titles are jumped to whatever the search keys', async () => {
    const view = await open(['Apple', 'Banana', 'Cherry', 'Date'], { selection: 'multiple' });
    await view.run(() => void (list.search = { keys: ['code'] }));
    await view.focus();
    await view.press('b', 'ArrowDown', 'Space');
    await view.press('d', 'Space');
    expect(await view.value()).toEqual(['Cherry', 'Date']);
  });

  test('a jump that waits for its titles outlasts a return of the focus', async () => {
    const view = await open(() => [...numbered(20_000), 'Zebra']);
    await view.run(() => {
      list.search = { keys: ['code'] };
      list.addEventListener('keydown', () => setTimeout(() => [list.blur(), list.focus()]));
    });
    await view.focus();
    await view.press('z');
    expect(await view.activeId()).toBe('Zebra');
  });

  test('one letter, repeated, cycles through its titles', async () => {
    const view = await open(['apple', 'banana', 'cherry', 'berry']);
    await view.focus();
    await view.type('bbb');
    expect((await view.events('activeChange')).map(({ id }) => id)).toEqual([
      'apple',
      'banana',
      'berry',
      'banana',
    ]);
  });

  test('hover makes a row active, but a resting pointer does not take it back from the keys', async () => {
    const view = await open(() => numbered(200));
    await view.focus();
    await view.mouse.move(...(await view.pointAt('Row 3')));
    expect(await view.activeId()).toBe('Row 3');
    await view.press(...Array(40).fill('ArrowDown'));
    await view.read(() => passFrames(15));
    expect(await view.activeId()).toBe('Row 43');
  });

  test('a click activates the very value that was given, and leaves the focus in the search box', async () => {
    const view = await open(
      () => (window.given = ['text', Object.freeze({ title: 'object', id: 'o' })]),
      { searchable: '' },
    );
    await view.click('text');
    await view.click('object');
    const same = await view.read(() =>
      events
        .filter(({ type }) => type === 'itemActivated')
        .map(({ item }, at) => item === given[at]),
    );
    expect(same).toEqual([true, true]);
    expect(await view.read(() => list.shadowRoot.activeElement.role)).toBe('combobox');
  });

  test('beforeItemActivated can cancel', async () => {
    const view = await open(['a'], { selection: 'single' });
    await view.read(() =>
      document.addEventListener('beforeItemActivated', (event) => event.preventDefault()),
    );
    await view.click('a');
    expect([await view.activated(), await view.value()]).toEqual([[], null]);
  });

  test('link rows are followed by click and by Enter, and script addresses never are', async () => {
    const view = await open([
      { title: 'one', href: '#one' },
      { title: 'two', href: '#two' },
      { title: 'bad', href: ' java\tscript:location.hash="bad"' },
    ]);
    await view.click('one');
    expect(await view.read(() => location.hash)).toBe('#one');
    await view.press('ArrowDown', 'Enter', 'ArrowDown', 'Enter');
    await view.click('bad');
    expect(await view.read(() => location.hash)).toBe('#two');
  });

  test('activeId moves the active row and brings it into view', async () => {
    const view = await open(() => numbered(5000));
    expect(await view.run(() => ((list.activeId = 'Row 4000'), list.activeId))).toBe('Row 4000');
    expect((await view.row('Row 4000')).isWhole).toBe(true);
    await view.run(() => void (list.activeId = 'nowhere'));
    expect(await view.activeId()).toBe('Row 4000');
  });

  test('a disabled list takes no focus, keys or clicks', async () => {
    const view = await open(['a', 'b'], { disabled: '' });
    await view.click('b');
    await view.press('Tab', 'ArrowDown', 'Enter');
    expect([await view.activeId(), await view.activated()]).toEqual(['a', []]);
  });
});
