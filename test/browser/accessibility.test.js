import { expect, test } from 'vitest';
import { violationsIn } from './support/axe.js';
import { onEachRenderer } from './support/list-page.js';

const SEARCHABLE = { searchable: '' };

const RICH = [
  { title: 'Save', description: 'Write the file', shortcut: 'ctrl+s' },
  { type: 'divider' },
  {
    type: 'section',
    title: 'Recent',
    children: [
      { title: 'Notes', href: '#notes' },
      { title: 'Old', disabled: true },
    ],
  },
];

/** For each element that names an active descendant: its role, and the title that it names. */
function activeDescendants(view) {
  return view.read(() =>
    [...list.shadowRoot.querySelectorAll('[aria-activedescendant]')].map((owner) => [
      owner.role,
      list.shadowRoot.getElementById(owner.getAttribute('aria-activedescendant')).firstChild
        .textContent,
    ]),
  );
}

function flatten(node) {
  return [node, ...(node.children ?? []).flatMap(flatten)];
}

onEachRenderer((open) => {
  test('the browser’s accessibility tree has the rows, their groups and their states', async () => {
    const view = await open(RICH, { ...SEARCHABLE, selection: 'multiple', value: 'Notes' });
    const nodes = flatten(await view.page.accessibility.snapshot({ interestingOnly: false }));
    expect(
      nodes.filter(({ role }) => ['combobox', 'listbox', 'group', 'option'].includes(role)),
    ).toMatchObject([
      { role: 'combobox', name: 'Things', expanded: true, autocomplete: 'list' },
      { role: 'listbox', name: 'Things', multiselectable: true },
      {
        role: 'option',
        name: 'Save',
        description: 'Write the file, Control S',
        keyshortcuts: 'Control+S',
        selected: false,
      },
      { role: 'group', name: 'Recent' },
      { role: 'option', name: 'Notes', selected: true },
      { role: 'option', name: 'Old', disabled: true },
    ]);
    expect((await view.rows()).map(({ position, size }) => `${position}/${size}`)).toEqual([
      '1/3',
      '2/3',
      '3/3',
    ]);
  });

  test.each([[{}], [SEARCHABLE], [{ ...SEARCHABLE, query: 'zzz' }]])(
    'axe finds nothing, inside a shadow root too: %j',
    async (attributes) => {
      const view = await open([...RICH, ...'abcdefghijklmnop'.split('')], attributes);
      await view.run(() =>
        document.querySelector('main').attachShadow({ mode: 'open' }).append(list),
      );
      await view.focus();
      expect(await violationsIn(view)).toEqual([]);
    },
  );

  test('the page can name the list by a label around it, by aria-label and by aria-labelledby', async () => {
    const view = await open([]);
    const name = () => view.read(() => list.shadowRoot.querySelector('[role=listbox]').ariaLabel);
    await view.run(() => {
      document.querySelector('main').innerHTML =
        '<h1 id="h">Heading</h1><label>Around <myriad-list><option>one</option></myriad-list></label>';
      window.list = document.querySelector('myriad-list');
    });
    expect(await name()).toBe('Around');
    await view.run(() => list.setAttribute('aria-label', 'Spoken'));
    expect(await name()).toBe('Spoken');
    await view.run(() => list.setAttribute('aria-labelledby', 'h'));
    expect(await name()).toBe('Heading');
  });

  test('only the element with the focus names the active row', async () => {
    const view = await open(['a', 'b']);
    await view.press('Tab', 'ArrowDown');
    expect(await activeDescendants(view)).toEqual([['listbox', 'b']]);
    await view.run(() => void (list.searchable = true));
    expect(await activeDescendants(view)).toEqual([['listbox', 'b']]);
    await view.press('Shift+Tab');
    expect(await activeDescendants(view)).toEqual([]);
    await view.press('ArrowUp');
    expect(await activeDescendants(view)).toEqual([['combobox', 'a']]);
  });

  test.each(['ArrowLeft', 'Backspace'])(
    'after %s the search box names no row until Down',
    async (key) => {
      const view = await open(['ab', 'abc'], SEARCHABLE);
      await view.focus();
      await view.type('ab');
      await view.press(key);
      expect(await activeDescendants(view)).toEqual([]);
      await view.press('ArrowDown');
      expect(await activeDescendants(view)).toEqual([['combobox', 'abc']]);
    },
  );

  test('the active row keeps its node through 500 keys and a scroll away', async () => {
    const view = await open(() => numbered(100_000));
    await view.focus();
    for (let left = 500; left > 0; left--) await view.page.keyboard.down('ArrowDown');
    await view.mouse.move(30, 200);
    await view.press('ArrowDown');
    const title = await view.activeId();
    await view.read(
      () => void (window.node = list.shadowRoot.activeElement.ariaActiveDescendantElement),
    );
    await view.wheel(5000);
    expect(await view.titles()).not.toContain(title);
    expect(await activeDescendants(view)).toEqual([['listbox', title]]);
    expect(
      await view.read(() => node === list.shadowRoot.activeElement.ariaActiveDescendantElement),
    ).toBe(true);
    expect(
      await view.read(() => list.shadowRoot.querySelectorAll('[role=option]').length),
    ).toBeLessThan(16);
  });

  test('a count is announced once it settles, and only if it changed', async () => {
    const view = await open(['one', 'two', 'twelve', 'twenty', 'ten'], SEARCHABLE);
    await view.read(() => {
      const status = list.shadowRoot.querySelector('[role=status]');
      window.spoken = [];
      new MutationObserver(() => spoken.push(status.textContent)).observe(status, {
        childList: true,
      });
    });
    const spoken = () => view.read(() => window.spoken);
    await view.focus();
    await expect.poll(spoken).toEqual(['one, 5 results']);
    await view.read(() => (window.spoken = []));
    await view.type('tw');
    await expect.poll(spoken).toEqual([expect.stringMatching(/^(two, )?3 results$/)]);
    await view.type(' ');
    await view.read(() => passFrames(40));
    await view.type('z');
    await expect.poll(async () => (await spoken()).slice(1)).toEqual(['No results']);
  });

  test.each([
    [
      'none',
      [
        [null, 'true', null],
        ['false', null, null],
      ],
    ],
    [
      'single',
      [
        ['false', null, 'checked'],
        ['false', null, null],
      ],
    ],
  ])(
    'under selection %s, an option is selected or checked, and never both',
    async (selection, states) => {
      const view = await open([{ title: 'a', checked: true }, 'b'], { selection });
      const found = await view.page.$$eval('>>> [role=option]', (options) =>
        options.map((option) => [
          option.ariaSelected,
          option.ariaChecked,
          option.ariaDescribedByElements?.[0].textContent ?? null,
        ]),
      );
      expect(found).toEqual(states);
    },
  );

  test('assistive technology can activate a row by its node', async () => {
    const view = await open(['a', 'b']);
    const option = await view.page.$('::-p-aria(b[role="option"])');
    await option.evaluate((node) => node.click());
    expect(await view.activated()).toEqual(['b']);
  });

  test('a key that is taken back before its count was told announces the row that Enter would pick', async () => {
    const view = await open(['Fig', 'Apricot'], SEARCHABLE);
    const said = () => view.read(() => list.shadowRoot.querySelector('.announcer').textContent);
    await view.focus();
    await expect.poll(said).toBe('Fig, 2 results');
    await view.read(() => {
      const region = list.shadowRoot.querySelector('.announcer');
      new MutationObserver(() => ran.push(region.textContent)).observe(region, { childList: true });
    });
    await view.type('a');
    await view.press('Backspace');
    await expect.poll(() => view.read(() => ran.at(-1))).toBe('Fig, 2 results');
  });
});
