import { describe, expect, test } from 'vitest';
import { violationsIn } from './support/axe.js';
import { useItemServer } from './support/item-server.js';
import { isFirefox, SAME_TEXT } from './support/list-page.js';
import { useSelects } from './support/select-page.js';

const { openSelect } = useSelects();
const server = useItemServer();
const FRUITS = ['Apple', 'Apricot', 'Banana', 'Cherry'].map((title) => ({
  id: title.toLowerCase().slice(0, 3),
  title,
}));
const FREE = { 'allows-custom-value': '' };
const TAGS = { multiple: '' };

async function open(attributes, items = FRUITS) {
  const view = await openSelect(items, attributes, 'myriad-combobox');
  await view.read(() => {
    window.field = list.shadowRoot.querySelector('input');
    $('form').addEventListener('submit', (event) => (event.preventDefault(), ran.push('submit')));
  });
  return view;
}

async function openGated(attributes) {
  const view = await open(attributes, []);
  await view.run(() => {
    window.gate = gateWorker();
    list.items = ['Cherry', 'Damson', ...numbered(9000)];
    list.focus();
  });
  await view.read(() => gate.close());
  return view;
}

/** The field's text, the value, and whether the panel is open. */
function stateOf(view) {
  return view.read(() => [field.value, list.value, list.open]);
}

function ariaOf(view) {
  return view.read(() => {
    const row = list.shadowRoot.getElementById(field.getAttribute('aria-activedescendant'));
    return [
      list.shadowRoot.activeElement === field,
      field.ariaExpanded,
      row?.firstChild.textContent ?? null,
    ];
  });
}

describe('text that has to be an item', () => {
  test('typing opens the suggestions, the focus stays in the field, and Enter picks the best', async () => {
    const view = await open();
    expect([await ariaOf(view), await violationsIn(view)]).toEqual([[true, 'false', null], []]);
    await view.type('ap');
    expect(await view.titles()).toEqual(['Apple', 'Apricot']);
    await view.press('ArrowDown');
    expect([await ariaOf(view), await violationsIn(view)]).toEqual([[true, 'true', 'Apricot'], []]);
    await view.press('Enter');
    expect([await stateOf(view), await ariaOf(view)]).toEqual([
      ['Apricot', 'apr', false],
      [true, 'false', null],
    ]);
    expect([await view.sent(), await view.changes(), await view.ran()]).toEqual([
      'thing=apr',
      'input change',
      [],
    ]);
  });

  test('a click opens all the items, painted, on the selected one; a click on a row picks it', async () => {
    const view = await open({ value: 'ban' });
    await view.clickPart('input');
    expect([await stateOf(view), await view.activeId()]).toEqual([['Banana', 'ban', true], 'ban']);
    expect(await view.differenceFromDom('Cherry')).toBeLessThan(SAME_TEXT);
    await view.click('Cherry');
    expect([await stateOf(view), await view.focused()]).toEqual([
      ['Cherry', 'che', false],
      'Thing',
    ]);
  });

  test.each([
    ['other text goes back to the value', 'zzz', ['Banana', 'ban', false], ''],
    ['part of a title does too', 'che', ['Banana', 'ban', false], ''],
    ['a whole title is picked', 'cherry', ['Cherry', 'che', false], 'input change'],
    ['no text empties the value', '', ['', null, false], 'input change'],
  ])('on leaving, %s', async (_, text, state, changes) => {
    const view = await open({ value: 'ban' });
    await view.press('Mod+a', 'Backspace');
    await view.type(text);
    await view.press('Tab');
    expect([await stateOf(view), await view.changes(), await view.focused()]).toEqual([
      state,
      changes,
      'after',
    ]);
  });

  test('Escape closes and then takes the text back, and Tab picks the row that the arrows reached', async () => {
    const view = await open();
    await view.type('a');
    await view.press('Escape');
    expect(await stateOf(view)).toEqual(['a', null, false]);
    await view.press('Escape');
    expect(await stateOf(view)).toEqual(['', null, false]);
    await view.press('ArrowUp', 'Tab');
    expect([await stateOf(view), await view.focused()]).toEqual([
      ['Cherry', 'che', false],
      'after',
    ]);
  });

  test('Home and End stay with the text, and Enter in the closed field sends the form', async () => {
    const view = await open({ value: 'ban' });
    await view.press('Alt+ArrowDown', 'Home', 'Home');
    expect([await view.read(() => field.selectionStart), await view.activeId()]).toEqual([
      0,
      'ban',
    ]);
    await view.press('Alt+ArrowUp', 'Enter');
    expect(await view.ran()).toEqual(['submit']);
  });

  test('Enter that is pressed ahead of a search of a million picks what it finds', async () => {
    const view = await open({}, null);
    await view.run(() => void (list.items = numbered(1_000_000)));
    await view.page.keyboard.type('row 987654\n');
    await view.settled();
    expect([await stateOf(view), await view.read(() => list.status.search)]).toEqual([
      ['Row 987654', 'Row 987654', false],
      'worker',
    ]);
  });

  test.skipIf(isFirefox)('Enter that ends a composition picks nothing', async () => {
    const view = await open({}, ['打开设置', '关闭']);
    const devtools = await view.page.createCDPSession();
    await devtools.send('Input.imeSetComposition', {
      text: '设',
      selectionStart: 1,
      selectionEnd: 1,
    });
    await view.press('Enter');
    await devtools.send('Input.insertText', { text: '设' });
    await view.settled();
    expect([await stateOf(view), await view.titles()]).toEqual([['设', null, true], ['打开设置']]);
  });

  test('it is a form control: required, reset, disabled, and a value from the host', async () => {
    const view = await open({ required: '' });
    expect(await view.run(() => $('form').reportValidity())).toBe(false);
    expect(await view.read(() => [field.ariaRequired, field.ariaInvalid])).toEqual([
      'true',
      'true',
    ]);
    await view.type('zz');
    await view.run(() => (list.value = 'app'));
    expect(await view.read(() => [field.value, list.query, list.checkValidity()])).toEqual([
      'Apple',
      '',
      true,
    ]);
    await view.run(() => ($('form').reset(), ($('fieldset').disabled = true)));
    expect([await stateOf(view), await view.read(() => field.disabled)]).toEqual([
      ['', null, false],
      true,
    ]);
  });

  test('a source is asked once the panel opens, and its item’s title outlasts its answer', async () => {
    server.handle = ({ q, json }) =>
      json(FRUITS.filter(({ title }) => q && title.toLowerCase().includes(q)));
    const view = await open({ src: server.url }, null);
    expect(server.requests).toEqual([]);
    await view.page.keyboard.type('che\n');
    await view.settled();
    await view.press('ArrowDown');
    expect([await view.titles(), await stateOf(view)]).toEqual([[], ['Cherry', 'che', true]]);
  });
});

describe('free text', () => {
  test('the value follows each key, no row is active, and Enter keeps the text and sends the form', async () => {
    const view = await open(FREE);
    await view.type('Ap');
    expect([await view.sent(), await view.changes(), await view.activeId()]).toEqual([
      'thing=Ap',
      'input input',
      null,
    ]);
    await view.press('Enter');
    expect([await stateOf(view), await view.changes(), await view.ran()]).toEqual([
      ['Ap', 'Ap', false],
      'change',
      ['submit'],
    ]);
  });

  test('a suggestion gives its id, by the arrows or by its whole title', async () => {
    const view = await open(FREE);
    await view.type('ban');
    await view.press('ArrowDown', 'Enter');
    expect([await stateOf(view), await view.changes()]).toEqual([
      ['Banana', 'ban', false],
      'input input input change',
    ]);
    await view.press('Mod+a');
    await view.type('Cherry');
    await view.press('Tab');
    expect([await stateOf(view), (await view.changes()).match(/change/g)]).toEqual([
      ['Cherry', 'che', false],
      ['change'],
    ]);
  });

  test('with no suggestions nothing is shown, and a two-way binding does not disturb the typing', async () => {
    const view = await open(FREE);
    await view.read(() =>
      list.addEventListener('input', () => Object.assign(list, { value: list.value })),
    );
    await view.type('Kiwi fruit');
    expect(
      await view.read(() => getComputedStyle(list.shadowRoot.querySelector('.panel')).opacity),
    ).toBe('0');
    await view.page.click('#after');
    await view.settled();
    expect([await stateOf(view), await view.focused()]).toEqual([
      ['Kiwi fruit', 'Kiwi fruit', false],
      'after',
    ]);
  });
});

describe('tags', () => {
  test('each pick is a tag and a change, and the field is ready for the next', async () => {
    const view = await open(TAGS);
    await view.page.keyboard.type('ban\nche\n');
    await view.settled();
    expect([await stateOf(view), await view.textOf('chip')]).toEqual([
      ['', ['ban', 'che'], true],
      'Banana|Cherry',
    ]);
    expect([await view.changes(), await violationsIn(view)]).toEqual([
      'input change input change',
      [],
    ]);
  });

  test('Backspace removes the last tag, and Left reaches the others', async () => {
    const view = await open(TAGS);
    await view.run(() => (list.value = ['app', 'ban', 'che']));
    await view.press('Backspace', 'ArrowLeft', 'ArrowLeft');
    expect(await view.focused()).toBe('Remove Apple');
    await view.press('Delete');
    expect([await view.value(), await view.focused()]).toEqual([['ban'], 'Thing']);
  });

  test('free text becomes a tag by Enter, or on leaving', async () => {
    const view = await open({ ...TAGS, ...FREE });
    for (const [text, key] of [
      ['kiwi', 'Enter'],
      ['apple', 'Enter'],
      ['kiwi', 'Enter'],
      ['fig ', 'Tab'],
    ]) {
      await view.type(text);
      await view.press(key);
    }
    expect([await stateOf(view), await view.ran()]).toEqual([
      ['', ['kiwi', 'app', 'fig'], false],
      [],
    ]);
  });

  test.skipIf(isFirefox).each([
    [{ creatable: '' }, ['', ['kiwi', 'che'], true]],
    [FREE, ['', ['kiwi', 'che'], true]],
    [{}, ['kiwi', ['che'], true]],
  ])(
    'pasted lines are a tag each, and what is refused stays as text: %o',
    async (attributes, state) => {
      const view = await open({ ...TAGS, ...attributes });
      await view.paste('kiwi\r\n\r\n Cherry\nkiwi');
      await expect.poll(() => stateOf(view)).toEqual(state);
    },
  );
});

/** The source answers a query only when the test calls `answer`. */
function holdSource(items) {
  const waiting = [];
  window.answer = () => waiting.splice(0).map((send) => send());
  window.isAsked = (wanted) => window.lastAsked === wanted;
  list.source = ({ query }) => {
    window.lastAsked = query;
    return new Promise((resolve) =>
      waiting.push(() => resolve(items.filter(({ id }) => id === query))),
    );
  };
}

describe('what the user meant survives', () => {
  test('a title that is typed back keeps its own item, of several with that title', async () => {
    const view = await open(
      { value: 'tx' },
      ['fr', 'tx'].map((id) => ({ id, title: 'Paris' })),
    );
    await view.press('End', 'x', 'Backspace', 'Tab');
    expect([await stateOf(view), await view.changes()]).toEqual([['Paris', 'tx', false], '']);
  });

  test('a pointer that has crossed the panel leaves free text to Enter', async () => {
    const view = await open(FREE);
    await view.type('Ap');
    await view.mouse.move(...(await view.pointAt('Apricot')));
    await view.mouse.move(900, 500);
    await view.press('Enter');
    expect(await view.value()).toBe('Ap');
  });

  test('a click on a button below lands, though leaving the field makes a tag that adds a line', async () => {
    const view = await open({ ...TAGS, ...FREE, value: 'js' }, []);
    await view.read(() =>
      list.insertAdjacentHTML('afterend', '<br><button id="send">Send</button>'),
    );
    await view.type('typed');
    await view.page.click('#send', { delay: 100 });
    expect([await view.ran(), await view.value()]).toEqual([['submit'], ['js', 'typed']]);
  });

  test('the next tag can be typed while a source is asked for the last', async () => {
    const view = await open(TAGS, null);
    await view.read(holdSource, FRUITS);
    await view.page.keyboard.type('ban\nch');
    await view.page.waitForFunction(() => isAsked('ban'));
    await view.read(() => void answer());
    await expect.poll(() => stateOf(view)).toEqual(['ch', ['ban'], true]);
  });

  test.skipIf(isFirefox)(
    'pasted free text is in the form before a source has answered',
    async () => {
      const view = await open({ ...TAGS, ...FREE }, null);
      await view.read(holdSource, FRUITS);
      await view.startPaste('a\nb');
      expect(await view.sent()).toBe('thing=a&thing=b');
    },
  );
});

describe('keys that come ahead of the worker', () => {
  test('each free or picked tag is kept apart, in order', async () => {
    const view = await openGated({ ...TAGS, ...FREE });
    const { keyboard } = view.page;
    await keyboard.type('foo\ncher');
    await keyboard.press('ArrowDown');
    await keyboard.type('\ndamson\nbar\nbaz');
    await keyboard.press('Tab');
    await view.run(() => gate.open());
    await expect.poll(() => view.value()).toEqual(['foo', 'Cherry', 'Damson', 'bar', 'baz']);
    expect(await view.ran()).toEqual([]);
  });

  test('Backspace does not take an older tag in place of one that is awaited', async () => {
    const view = await openGated(TAGS);
    await view.read(() => void (list.value = ['Damson']));
    await view.page.keyboard.type('cher\n');
    await view.page.keyboard.press('Backspace');
    await view.run(() => gate.open());
    await expect.poll(() => view.value()).toEqual(['Damson', 'Cherry']);
  });

  test('a form that is sent from the next field waits for the pick', async () => {
    const view = await openGated();
    await view.read(() => {
      list.insertAdjacentHTML('afterend', '<input aria-label="Next"><button>Send</button>');
      $('form').addEventListener('submit', () => ran.push(new FormData($('form')).get('thing')));
    });
    await view.page.keyboard.type('cherry');
    await view.page.keyboard.press('Tab');
    await view.page.keyboard.type('hi\n');
    expect(await view.ran()).toEqual([]);
    await view.run(() => gate.open());
    await expect.poll(() => view.read(() => ran)).toEqual(['submit', 'Cherry']);
  });
});
