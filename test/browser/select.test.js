import { describe, expect, test } from 'vitest';
import { violationsIn } from './support/axe.js';
import { isFirefox, SAME_TEXT } from './support/list-page.js';
import { isNear } from './support/picture.js';
import { useSelects } from './support/select-page.js';

const { openSelect } = useSelects();
const FRUIT = ['Apple', 'Banana', 'Cherry', 'Damson'];
const SQUARE = (color) =>
  `<svg viewBox="0 0 1 1"><rect width="1" height="1" fill="${color}"/></svg>`;

describe('opening and picking', () => {
  test('Space opens it once, on the selected row, and a pick closes it', async () => {
    const view = await openSelect(FRUIT, { value: 'Cherry' });
    await view.press('Space');
    expect([await view.isOpen(), await view.activeId()]).toEqual([true, 'Cherry']);
    await view.press('ArrowUp', 'Enter');
    expect([await view.isOpen(), await view.value(), await view.changes()]).toEqual([
      false,
      'Banana',
      'input change',
    ]);
    expect([await view.textOf('value'), await view.focused(), await view.sent()]).toEqual([
      'Banana',
      'Thing',
      'thing=Banana',
    ]);
  });

  test('opening and ticking do not go through the option children', async () => {
    const view = await openSelect('<option>A</option><option>B</option>', { multiple: '' });
    await view.run(() => {
      window.looks = 0;
      for (const option of list.children) {
        Object.defineProperty(option, 'slot', { get: () => (looks++, '') });
      }
    });
    await view.press('Space', 'Enter');
    expect([await view.value(), await view.read(() => looks)]).toEqual([['A'], 0]);
  });

  test('a child that is given a slot later is shown in it', async () => {
    const view = await openSelect('<option>A</option><p>Late</p>');
    await view.press('Space');
    await view.run(() => void ($('p').slot = 'footer'));
    expect(await view.textOf('footer')).toBe('Late');
  });

  test('leading and trailing content stands at the ends of the trigger', async () => {
    const view = await openSelect(
      '<option>A</option><i slot="leading">L</i><b slot="trailing">T</b>',
    );
    const [leading, trailing] = await view.read(() =>
      [$('i'), $('b')].map((node) => node.getBoundingClientRect().toJSON()),
    );
    const [value, control] = [await view.boxOf('value'), await view.boxOf('control')];
    const edges = [
      control.left,
      leading.left,
      leading.right,
      value.left,
      value.right,
      trailing.left,
      trailing.right,
      control.right,
    ];
    expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  });

  test('autofocus takes the focus only if nothing has it', async () => {
    const view = await openSelect(FRUIT);
    const focusAfterAdding = (id) =>
      view.read(async (name) => {
        await addWidget('myriad-select', { id: name, autofocus: '' }, $('form')).updateComplete;
        // The browser has its own look at the attribute, in the next frame.
        await passFrames(2);
        return document.activeElement.id;
      }, id);
    expect(await focusAfterAdding('second')).toBe('it');
    await view.run(() => list.blur());
    expect(await focusAfterAdding('third')).toBe('third');
  });

  test('size and side shape and place the panel', async () => {
    const view = await openSelect(FRUIT, {
      size: 'medium',
      side: 'outside-top',
      style: 'margin-top: 300px',
    });
    await view.press('Space');
    const [panel, control] = [await view.boxOf('panel'), await view.boxOf('control')];
    expect(Math.round(panel.width)).toBe(480);
    expect(panel.bottom).toBeLessThanOrEqual(control.top);
  });

  test('a held Enter opens it and picks nothing', async () => {
    const view = await openSelect(FRUIT);
    for (let count = 0; count < 3; count++) await view.page.keyboard.down('Enter');
    await view.settled();
    expect([await view.isOpen(), await view.value()]).toEqual([true, null]);
  });

  test('rows are painted under a panel as wide as its trigger, and a click picks', async () => {
    const view = await openSelect(FRUIT, {
      style: 'width: 300px; --myriad-font: 14px "Noto Sans"',
    });
    await view.clickPart('control');
    const [control, panel] = [await view.boxOf('control'), await view.boxOf('panel')];
    expect([panel.width, Math.round(panel.top - control.bottom)]).toEqual([300, 4]);
    expect(await view.read(() => list.status.renderer)).toBe('canvas');
    expect(await view.differenceFromDom('Cherry')).toBeLessThan(SAME_TEXT);
    await view.click('Cherry');
    expect(await view.value()).toBe('Cherry');
  });

  test('typing on the closed trigger searches or jumps, and closing forgets the query', async () => {
    const view = await openSelect(FRUIT, { searchable: '' });
    await view.type('che');
    expect([await view.read(() => list.query), await view.titles()]).toEqual(['che', ['Cherry']]);
    await view.press('Enter', 'Enter');
    expect([await view.value(), await view.titles()]).toEqual(['Cherry', FRUIT]);
    await view.press('Escape');
    await view.run(() => (list.searchable = false));
    await view.type('da');
    expect([await view.isOpen(), await view.activeId()]).toEqual([true, 'Damson']);
  });

  test('Escape, Tab and a press outside close it and pick nothing', async () => {
    const view = await openSelect(FRUIT, { searchable: '' });
    await view.press('Enter', 'ArrowDown', 'Escape');
    expect([await view.isOpen(), await view.focused()]).toEqual([false, 'Thing']);
    await view.press('Enter', 'Tab');
    expect([await view.isOpen(), await view.focused()]).toEqual([false, 'after']);
    await view.clickPart('control');
    await view.press('Shift+Tab');
    await expect.poll(() => view.isOpen()).toBe(false);
    await view.clickPart('control');
    await view.mouse.click(700, 500);
    expect([await view.isOpen(), await view.value(), await view.changes()]).toEqual([
      false,
      null,
      '',
    ]);
  });

  test('with no search box, Tab takes the row that the keys have reached', async () => {
    const view = await openSelect(FRUIT);
    await view.press('Enter', 'Tab');
    expect(await view.value()).toBe(null);
    await view.focus();
    await view.type('ch');
    await view.press('Tab');
    expect([await view.value(), await view.focused()]).toEqual(['Cherry', 'after']);
  });

  test('with no selection it only activates', async () => {
    const view = await openSelect(FRUIT, { selection: 'none' });
    await view.press('Enter', 'Enter');
    expect([await view.activated(), await view.value(), await view.sent()]).toEqual([
      ['Apple'],
      null,
      '',
    ]);
  });

  test('it opens on load, and the host controls query, active item, value and opening', async () => {
    const view = await openSelect(FRUIT, { open: '', searchable: '' });
    expect(await view.titles()).toEqual(FRUIT);
    await view.run(
      () =>
        Object.assign(list, { open: false, value: 'Apple', query: 'a', activeId: 'Damson' }) &&
        (list.open = true),
    );
    expect([await view.titles(), await view.activeId()]).toEqual([
      ['Apple', 'Banana', 'Damson'],
      'Damson',
    ]);
    await view.run(() => list.addEventListener('beforetoggle', (event) => event.preventDefault()));
    await view.press('Enter');
    expect([await view.isOpen(), await view.value()]).toEqual([true, 'Damson']);
  });

  test('the host’s trigger shows the choice after its prefix', async () => {
    const view = await openSelect(
      '<button slot="trigger" id="own">Pick</button><option>Apple</option>',
      {
        'dynamic-label': '',
        'label-prefix': 'Fruit:',
        'spoken-prefix': 'Chosen fruit:',
      },
    );
    await view.press('Enter', 'Enter');
    expect(await view.read(() => [own.textContent, own.ariaHasPopup])).toEqual([
      'Fruit: Apple',
      'listbox',
    ]);
    expect([await view.focused(), await view.boxOf('control')]).toEqual([
      'Chosen fruit: Apple',
      undefined,
    ]);
  });

  test('it shows its heading and slots, and initial content until there is a query', async () => {
    const view = await openSelect(
      `<option>Apple</option><b slot="header">Top</b><button slot="footer" id="edit">Edit</button>
       <i slot="initial">Start typing</i><i slot="no-results">No such fruit</i>`,
      { searchable: '', heading: 'Fruit', subtitle: 'In season' },
    );
    await view.press('Enter');
    expect(await view.textOf('panel')).toBe('Fruit In season Top Start typing Edit');
    expect(await view.titles()).toEqual([]);
    await view.type('ap');
    expect(await view.titles()).toEqual(['Apple']);
    await view.type('zzz');
    expect(await view.textOf('message')).toBe('No such fruit');
    await view.press('Tab');
    expect([await view.focused(), await view.isOpen()]).toEqual(['edit', true]);
  });

  test('on a narrow screen it is a sheet that stays above the keyboard', async () => {
    const view = await openSelect(FRUIT, { searchable: '' });
    await view.page.setViewport({ width: 360, height: 640 });
    await view.press('Enter');
    expect(await view.boxOf('panel')).toMatchObject({ left: 0, width: 360, bottom: 640 });
    await view.read(() => {
      Object.defineProperty(visualViewport, 'height', { value: 320 });
      visualViewport.dispatchEvent(new Event('resize'));
    });
    await expect.poll(async () => (await view.boxOf('panel')).bottom).toBe(320);
    expect((await view.boxOf('panel')).top).toBeGreaterThan(0);
    await view.read(() =>
      addEventListener('click', ({ target }) => (window.clicked = target.localName), true),
    );
    await view.mouse.click(200, 10);
    expect([await view.isOpen(), await view.read(() => window.clicked)]).toEqual([
      false,
      'myriad-select',
    ]);
  });
});

describe('multiple', () => {
  test('input fires for each tick and change on closing, unless nothing came of it', async () => {
    const view = await openSelect(FRUIT, { multiple: '' });
    await view.press('Enter', 'Space', 'ArrowDown', 'Enter');
    expect([await view.changes(), await view.value()]).toEqual([
      'input input',
      ['Apple', 'Banana'],
    ]);
    await view.press('Escape');
    expect([await view.changes(), await view.textOf('chip')]).toEqual(['change', 'Apple|Banana']);
    await view.press('Enter', 'End', 'Space', 'Space', 'Escape');
    expect(await view.changes()).toBe('input input');
  });

  test('chips are removed by their buttons and by Backspace, and many become a count', async () => {
    const view = await openSelect(FRUIT, { multiple: '', 'max-chips': 3 });
    await view.run(() => (list.value = list.items));
    expect([await view.textOf('chip'), await view.textOf('value')]).toEqual(['', '4 selected']);
    await view.run(() => list.uncheckItem('Banana'));
    await view.clickPart('remove');
    await view.press('Backspace');
    expect([await view.isOpen(), await view.value(), await view.changes()]).toEqual([
      false,
      ['Cherry'],
      'input change input change',
    ]);
  });

  test('under confirm, ticks reach neither the value nor the form until Apply', async () => {
    const view = await openSelect(FRUIT, { multiple: '', confirm: '', value: 'Apple' });
    await view.press('Enter');
    await view.click('Cherry');
    expect([await view.value(), await view.sent()]).toEqual([['Apple'], 'thing=Apple']);
    await view.clickPart('cancel');
    await view.press('Enter', 'Mod+a', 'Escape', 'Enter');
    expect((await view.rows()).map(({ selected }) => selected)).toEqual([
      true,
      false,
      false,
      false,
    ]);
    await view.click('Banana');
    await view.press('Tab', 'Tab', 'Enter');
    expect([await view.sent(), await view.changes()]).toEqual([
      'thing=Apple&thing=Banana',
      'input input input input change',
    ]);
  });

  test('selected rows lead on opening and once the query is cleared, and never jump when ticked', async () => {
    const view = await openSelect(FRUIT, { multiple: '', searchable: '', 'selected-first': '' });
    await view.press('Enter');
    await view.click('Cherry');
    await view.run(() => list.appendItems(['Elder']));
    expect(await view.titles()).toEqual([...FRUIT, 'Elder']);
    await view.press('Escape', 'Enter');
    await view.click('Cherry');
    await view.click('Damson');
    expect(await view.titles()).toEqual(['Cherry', 'Apple', 'Banana', 'Damson', 'Elder']);
    await view.type('b');
    await view.press('Backspace');
    expect((await view.titles())[0]).toBe('Damson');
  });

  test('all matches among a million are selected, counted once and sent', async () => {
    const view = await openSelect(null, {
      multiple: '',
      searchable: '',
      'show-select-all': '',
      'selected-first': '',
    });
    await view.run(() => void (list.items = numbered(1_000_000)));
    await view.press('Enter', 'Enter');
    await view.clickPart('select-all');
    expect(await view.textOf('value')).toMatch(/^1,?000,?000 selected$/);
    await view.clickPart('clear-all');
    await view.type('99999');
    const total = await view.read(() => list.total);
    await view.clickPart('select-all');
    await view.press('Escape', 'Escape', 'Enter');
    expect((await view.titles())[0]).toMatch(/9.*9.*9.*9/);
    expect(await view.read(() => new FormData($('form')).getAll('thing').length)).toBe(total);
  });
});

describe('in a form', () => {
  const OPTIONS = `<option value="">Choose…</option>
    <optgroup label="Stone"><option value="c" selected>Cherry</option><option value="d" disabled>Damson</option></optgroup>
    <option>Apple</option>`;

  test('it takes a native select’s children, is cleared, and is reset', async () => {
    const view = await openSelect(OPTIONS);
    expect([await view.sent(), await view.textOf('value')]).toEqual(['thing=c', 'Cherry']);
    await view.clickPart('clear');
    expect([await view.sent(), await view.isOpen(), await view.textOf('value')]).toEqual([
      'thing=',
      false,
      'Select…',
    ]);
    await view.press('Enter', 'End', 'Enter');
    expect(await view.sent()).toBe('thing=Apple');
    await view.run(() => $('form').reset());
    expect([await view.sent(), await view.textOf('value')]).toEqual(['thing=c', 'Cherry']);
  });

  test('a required one stops its form, looks wrong and takes the focus', async () => {
    const view = await openSelect(OPTIONS, { required: '' });
    const borderOf = async () =>
      (await view.pictureOf({ ...(await view.boxOf('control')), height: 2 })).colorAt(40, 0);
    await view.run(() => ((list.value = ''), after.focus()));
    const before = await borderOf();
    expect(await view.run(() => [$('form').reportValidity(), list.validationMessage])).toEqual([
      false,
      'Select an item in the list.',
    ]);
    const [red, green] = await borderOf();
    expect([await view.focused(), red > 2 * green, before[0] > 2 * before[1]]).toEqual([
      'Thing',
      true,
      false,
    ]);
    await view.run(() => ((list.value = 'c'), list.setCustomValidity('Out of season')));
    expect(await view.read(() => [list.checkValidity(), list.validationMessage])).toEqual([
      false,
      'Out of season',
    ]);
  });

  test('its label focuses it, and a disabled fieldset shuts it and leaves it out', async () => {
    const view = await openSelect(OPTIONS);
    await view.page.focus('#after');
    await view.page.click('label');
    expect([await view.focused(), await view.isOpen()]).toEqual(['Thing', false]);
    await view.press('Enter');
    await view.run(() => ($('fieldset').disabled = true));
    expect(await view.isOpen()).toBe(false);
    await view.clickPart('control');
    expect([await view.isOpen(), await view.sent()]).toEqual([false, '']);
  });

  test('going back restores its value, with the label of an item that is not listed', async () => {
    const view = await openSelect(null);
    const page = view.page.url().replace('page.html', 'form.html');
    await view.page.goto(page);
    await view.run(() => void (list.items = [{ id: '7', title: 'Kyoto' }]));
    await view.clickPart('control');
    await view.press('Enter');
    await view.page.goto(`${page}?other`);
    await view.page.goBack();
    await expect.poll(() => view.textOf('value')).toBe('Kyoto');
    expect(await view.read(() => [list.value, list.items.length])).toEqual(['7', 0]);
  });

  test('a newly selected option wins over the user’s pick, and the trigger keeps its width', async () => {
    const view = await openSelect(OPTIONS);
    const { width } = await view.boxOf('control');
    await view.press('Enter', 'End', 'Enter');
    await view.run(
      () => (list.innerHTML = `<option>Fig<option selected value="q">${'Quince '.repeat(20)}`),
    );
    expect([await view.sent(), (await view.boxOf('control')).width]).toEqual(['thing=q', width]);
  });

  test('labels outlive their items', async () => {
    const view = await openSelect([{ id: 'a', title: 'Apple', ripe: true }], { value: 'a' });
    await view.run(() => void (list.items = ['Banana']));
    expect([await view.textOf('value'), await view.read(() => list.selectedItems)]).toEqual([
      'Apple',
      [{ id: 'a', title: 'Apple', ripe: true }],
    ]);
  });
});

describe('creating', () => {
  test('the offer is last, is reached by Up, and goes on an exact match', async () => {
    const view = await openSelect(FRUIT, { searchable: '', creatable: '', multiple: '' });
    await view.type('an');
    expect([await view.titles(), await view.read(() => list.total)]).toEqual([
      ['Banana', 'Damson', 'Create “an”'],
      2,
    ]);
    await view.press('ArrowUp');
    expect((await view.events('activeChange')).at(-1)).toMatchObject({
      id: 'myriad:create',
      item: null,
    });
    await view.press('Enter');
    expect([await view.value(), await view.titles()]).toEqual([['an'], [...FRUIT, 'an']]);
    await view.type(' APPLE ');
    expect(await view.titles()).toEqual(['Apple']);
  });

  test('typing after a tick replaces the query', async () => {
    const view = await openSelect(FRUIT, { creatable: '', multiple: '' });
    for (const text of ['ban', 'kiwi']) {
      await view.type(text);
      await view.press('Enter');
    }
    expect(await view.value()).toEqual(['Banana', 'kiwi']);
  });

  test('the host makes the item, or refuses, and can make the offer active', async () => {
    const view = await openSelect(null, { searchable: '' });
    await view.run(() => {
      list.items = numbered(9000).map((title) => ({ title, code: title }));
      list.formatItem = ({ code }) => ({ trailing: code.toUpperCase() });
      list.createItem = (title) =>
        title === 'no' ? null : { id: `new:${title}`, title, code: 'n' };
    });
    await view.type('no');
    await view.press('ArrowUp', 'Enter');
    expect([await view.value(), await view.isOpen()]).toEqual([null, true]);
    await view.run(() => void Object.assign(list, { query: 'ow', activeId: 'myriad:create' }));
    expect((await view.titles()).at(-1)).toBe('Create “ow”');
    await view.press('Enter');
    expect([await view.sent(), await view.textOf('value'), await view.errors()]).toEqual([
      'thing=new:ow',
      'ow',
      [],
    ]);
    expect(await view.events('itemActivated')).toMatchObject([{ id: 'new:ow', created: true }]);
  });
});

test('formatItem gets the score and ranges of weighted keys, and paints its own indicator', async () => {
  const view = await openSelect(
    [
      { id: 'ORY', title: 'Orly', city: 'Paris', trailingIcon: SQUARE('#00f') },
      { id: 'PRX', title: 'Paris Cox Field', city: 'Texas' },
    ],
    { searchable: '', multiple: '', value: 'ORY', 'description-layout': 'block' },
  );
  await view.run((on) => {
    list.search = {
      keys: [
        { name: 'title', weight: 0.1 },
        { name: 'city', weight: 1 },
      ],
    };
    list.formatItem = ({ id, city }, { selected, score, ranges }) => {
      window[id] = { isScored: score > 0, ranges };
      return { description: city, indicator: selected && on };
    };
  }, SQUARE('#f00'));
  await view.type('pari');
  expect(await view.titles()).toEqual(['Orly', 'Paris Cox Field']);
  expect(await view.read(() => window.ORY)).toEqual({ isScored: true, ranges: { city: [[0, 4]] } });
  const { x, y, width } = await view.row('Orly');
  const row = await view.pictureOf({ x, y, width, height: 28 });
  expect([row.colorAt(16, 14), row.colorAt(Math.round(width) - 16, 14)]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
  ]);
});

test('axe finds nothing, closed or open', async () => {
  const view = await openSelect(FRUIT, {
    multiple: '',
    searchable: '',
    confirm: '',
    heading: 'Fruit',
    value: 'Apple',
  });
  expect(await violationsIn(view)).toEqual([]);
  await view.press('Enter');
  expect(await violationsIn(view)).toEqual([]);
});

describe('rich values', () => {
  const icon =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path fill="#f00" d="M0 0h16v16H0z"/></svg>';

  test.each([{}, { multiple: '' }])(
    'the chosen item’s icon is on the control: %o',
    async (attributes) => {
      const view = await openSelect([{ title: 'Red', icon }, 'Plain'], {
        value: 'Red',
        ...attributes,
      });
      const red = async () =>
        (await view.pictureOf(await view.boxOf('control'))).boxOf(isNear([255, 0, 0]))?.width;
      await expect.poll(red).toBe(16);
      await view.run(() => (list.value = 'Plain'));
      expect(await red()).toBeUndefined();
    },
  );

  test('createItem may make several values from one query', async () => {
    const view = await openSelect(['b'], { multiple: '' });
    await view.run(() => void (list.createItem = (query) => query.split(',')));
    await view.type('a,b,c\n');
    expect([await view.value(), await view.changes()]).toEqual([['a', 'b', 'c'], 'input']);
    expect((await view.events('itemActivated')).map(({ created }) => created)).toEqual([
      true,
      false,
      true,
    ]);
  });

  test.skipIf(isFirefox)('two pasted lines are two values', async () => {
    const view = await openSelect(['b'], { multiple: '', creatable: '' });
    await view.press('Enter');
    await view.paste('one\ntwo');
    expect([await view.value(), await view.read(() => list.query)]).toEqual([['one', 'two'], '']);
  });

  test('a filter that leaves nothing shows the no-results slot', async () => {
    const view = await openSelect('<option>a</option><p slot="no-results">All hidden</p>');
    await view.run(() => void (list.filter = () => false));
    await view.press('Enter');
    expect(await view.textOf('message')).toBe('All hidden');
  });
});
