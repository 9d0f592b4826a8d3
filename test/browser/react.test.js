import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { useBrowser } from './support/list-page.js';

const { openPage } = useBrowser();
let bundle;

beforeAll(async () => {
  const contents = `import * as React from 'react';
    import { createPortal, flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    import * as Myriad from './dist/react.js';
    const root = createRoot(document.querySelector('main'));
    const render = (element) => flushSync(() => root.render(React.createElement(React.StrictMode, null, element)));
    Object.assign(window, Myriad, { React, createPortal, h: React.createElement, render, keep: (element) => void (window.list = element ?? window.list) });`;
  // The page has loaded the elements from their own files, which the components share.
  const shared = {
    name: 'shared',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^\.\/chunks\// }, ({ path }) => ({
        path: `/dist/${path}`,
        external: true,
      })),
  };
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [shared],
  });
  bundle = outputFiles[0].text;
});

/** React is in development and Strict Mode, and any warning of its fails the test. */
async function open() {
  const view = await openPage();
  await view.read(() => {
    console.error = (...parts) => reportError(new Error(parts.join(' ')));
  });
  await view.page.addScriptTag({ content: bundle, type: 'module' });
  await view.page.waitForFunction(() => window.render);
  return view;
}

test('a re-render with equal items indexes nothing, and one with others does', async () => {
  const view = await open();
  await view.run(() => {
    window.writes = 0;
    gateWorker().close(({ path }) => void (writes += Number(path?.at(-1) === 'write')));
    window.show = (count) =>
      render(
        h(MyriadList, {
          ref: keep,
          label: 'Rows',
          searchable: true,
          search: { typos: false },
          items: numbered(count).map((title) => ({ title })),
        }),
      );
    show(10_000);
  });
  await view.focus();
  await view.type('9999');
  const before = await view.read(() => writes);
  await view.run(() => show(10_000));
  expect([before > 0, await view.read(() => writes), await view.titles()]).toEqual([
    true,
    before,
    ['Row 9999'],
  ]);
  await view.run(() => show(9000));
  expect(await view.titles()).toEqual([]);
});

test('a select is controlled: its state follows the user, and a pick that the host refuses is undone', async () => {
  const view = await open();
  await view.run(() => {
    window.App = () => {
      const [value, setValue] = React.useState(['b']);
      const onChange = ({ currentTarget }) =>
        currentTarget.value.includes('c') || setValue(currentTarget.value);
      const props = {
        ref: keep,
        value,
        multiple: true,
        label: 'Letters',
        items: ['a', 'b', 'c'],
        onChange,
        onInput: React.useReducer((n) => n + 1, 0)[1],
      };
      return [h(MyriadSelect, { ...props, key: 1 }), h('output', { key: 2 }, value.join())];
    };
    render(h(App));
  });
  await view.focus();
  await view.press('Enter', 'Home', 'Space', 'Escape');
  await expect.poll(() => view.read(() => $('output').value)).toBe('b,a');
  await view.press('Enter', 'End', 'Space', 'Escape');
  await expect.poll(() => view.value()).toEqual(['b', 'a']);
});

test('a single select that is controlled in every way closes, and keeps its value through a refusal and a reset', async () => {
  const view = await open();
  await view.run(() => {
    window.App = () => {
      const [isOpen, setOpen] = React.useState(false);
      const onToggle = ({ newState }) => setOpen(newState === 'open');
      return h(
        'form',
        null,
        h(MyriadSelect, {
          ref: keep,
          label: 'Letter',
          items: ['a', 'b'],
          value: 'a',
          open: isOpen,
          onToggle,
        }),
      );
    };
    render(h(App));
  });
  await view.focus();
  await view.press('Enter', 'ArrowDown', 'Enter');
  await expect.poll(() => view.read(() => [list.value, list.open])).toEqual(['a', false]);
  expect(await view.read(() => ($('form').reset(), list.value))).toBe(null);
  await expect.poll(() => view.value()).toBe('a');
});

test('an inline source is not asked again for a re-render, and children become items', async () => {
  const view = await open();
  await view.run(() => {
    window.show = (name) =>
      render(
        h(MyriadList, {
          ref: keep,
          label: 'Rows',
          source: async () => (ran.push(name), { items: [name] }),
        }),
      );
    show('first');
  });
  await view.run(() => show('second'));
  expect(await view.ran()).toEqual(['first']);
  await view.run(() => list.reload());
  expect(await view.titles()).toEqual(['second']);
  await view.run(() =>
    render(
      h(
        MyriadMenu,
        { ref: keep },
        h(
          MyriadSection,
          { label: 'S' },
          h(MyriadItem, { value: 'w', checked: false, keepOpen: true, hidden: true }, 'Wrap'),
        ),
      ),
    ),
  );
  expect(await view.read(() => list.getItem('w'))).toEqual({
    id: 'w',
    title: 'Wrap',
    checked: false,
    keepOpen: true,
    hidden: true,
  });
});

test('providers give shortcuts, hooks and controls the actions of the latest render', async () => {
  const view = await open();
  await view.run(() => {
    window.keymap = { count: ['ctrl+j'] };
    window.Status = () => {
      const ids = useActions().map(({ id }) => id);
      const group = useActionGroup('tools');
      return h(
        'output',
        null,
        [ids.join('+'), useAction('count')?.shortcut, group?.children.length].join(' '),
      );
    };
    window.Counter = () => {
      const [count, setCount] = React.useState(0);
      // Reading the actions above a provider whose own are inline must not render without end.
      useActions();
      const actions = [{ id: 'count', title: 'Count', actionPerformed: () => setCount(count + 1) }];
      return h(ActionsProvider, { actions }, ({ shortcutHandlerProps }) =>
        h(
          'div',
          { ...shortcutHandlerProps, ref: null },
          h('input', { id: 'field', value: count, readOnly: true }),
          h(Status),
          h(MyriadActionButton, { action: 'count' }),
        ),
      );
    };
    window.show = () =>
      render(
        h(
          KeymapProvider,
          { keymap: { ...keymap } },
          h(ActionsProvider, { actions: [group('tools', undefined, action('save'))] }, h(Counter)),
        ),
      );
    show();
  });
  const status = () => view.read(() => $('output').value);
  await expect.poll(status).toBe('count+tools+save Ctrl+J 1');
  await view.page.focus('#field');
  for (const count of ['1', '2']) {
    await view.press('Control+j');
    await expect.poll(() => view.read(() => field.value)).toBe(count);
  }
  await view.page.click('myriad-action-button');
  await expect.poll(() => view.read(() => field.value)).toBe('3');
  await view.run(() => ((keymap.count = ['f2']), show()));
  await expect.poll(status).toContain('F2');
});

test('a component works in a portal into a frame, where its element is not registered', async () => {
  const view = await open();
  await view.run(() => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
    const children = ['Apple', 'Banana'].map((title) => h(MyriadItem, { key: title }, title));
    const element = h(
      MyriadList,
      { ref: keep, onItemActivated: ({ detail }) => (window.picked = detail.id) },
      children,
    );
    render(createPortal(element, frame.contentDocument.body));
  });
  await view.click('Banana');
  expect(await view.read(() => [picked, list.status.renderer])).toEqual(['Banana', 'canvas']);
});

test.each([
  [true, ['false', 'true']],
  [false, ['true', 'true']],
])(
  'with controlled as %s, a refused tick and an accepted one leave %j',
  async (controlled, marks) => {
    const view = await open();
    await view.run((isControlled) => {
      window.App = () => {
        const [isOn, setOn] = React.useState(false);
        const onItemActivated = ({ detail }) => detail.id === 'Accepted' && setOn(detail.checked);
        return h(
          MyriadMenu,
          { ref: keep, controlled: isControlled, onItemActivated },
          h(MyriadItem, { checked: false }, 'Refused'),
          h(MyriadItem, { checked: isOn }, 'Accepted'),
        );
      };
      render(h(App));
    }, controlled);
    await view.run(() => list.show());
    await view.press('End', 'Space');
    await view.page.waitForSelector('myriad-item[checked]');
    await view.press('Home', 'Space');
    const shown = () =>
      view.page.$$eval('>>> [role=menuitemcheckbox]', (rows) => rows.map((row) => row.ariaChecked));
    await expect.poll(shown).toEqual(marks);
  },
);

test('a controlled active row moves only where the host lets it', async () => {
  const view = await open();
  await view.run(() => {
    window.App = () => {
      const [activeId, setActiveId] = React.useState(2);
      const items = [1, 2, 3].map((id) => ({ id, title: `Row ${id}` }));
      const onActiveChange = ({ detail }) => detail.id === 3 || setActiveId(detail.id);
      return h(MyriadList, { ref: keep, controlled: true, items, activeId, onActiveChange });
    };
    render(h(App));
  });
  await view.focus();
  await view.press('ArrowDown');
  await expect.poll(() => view.activeId()).toBe(2);
  await view.press('ArrowUp');
  await view.press('End');
  await expect.poll(() => view.activeId()).toBe(1);
});

test('renderItem’s nodes have their context, keep their own state, and unmount as they leave the view', async () => {
  const view = await open();
  await view.run(() => {
    const Unit = React.createContext('');
    const items = numbered(10_000);
    window.mounted = 0;
    function Card({ title }) {
      const [first] = React.useState(title);
      React.useEffect(() => (mounted++, () => mounted--), []);
      return h('p', { style: { margin: 0, height: 50 } }, `${first} ${React.useContext(Unit)}`);
    }
    window.draw = (unit) =>
      render(
        h(
          Unit,
          { value: unit },
          h(MyriadList, {
            ref: keep,
            label: 'Cards',
            items,
            renderItem: (title) => h(Card, { title }),
          }),
        ),
      );
    draw('kg');
  });
  await view.wheel(2000);
  await view.run(() => draw('lb'));
  const rows = await view.rows();
  const texts = await view.read(() =>
    Array.from(list.querySelectorAll('p'), (node) => node.textContent),
  );
  expect(texts.toSorted()).toEqual(rows.map(({ title }) => `${title} lb`));
  expect(rows[0].height).toBe(50);
  await expect.poll(() => view.read(() => mounted)).toBe(rows.length);
});

test('a row’s component that throws is reported, and its row shows the title', async () => {
  const view = await open();
  await view.run(() => {
    console.error = () => {};
    window.Card = ({ title }) =>
      h('b', null, title === 'Bad' ? JSON.parse('{') : title.toUpperCase());
    window.onError = (event) => (event.preventDefault(), ran.push(event.error.name));
    render(
      h(MyriadList, {
        ref: keep,
        label: 'Cards',
        items: ['Good', 'Bad'],
        onError,
        renderItem: (title) => h(Card, { title }),
      }),
    );
  });
  expect([await view.read(() => list.textContent), await view.ran()]).toEqual([
    'GOODBad',
    ['SyntaxError'],
  ]);
});

test('a rich MyriadItem shows its children, is searched by their text, and has onSelect', async () => {
  const view = await open();
  await view.run(() => {
    window.draw = (status) =>
      render(
        h(
          MyriadSelect,
          { ref: keep, label: 'Owner', searchable: true },
          h(
            MyriadItem,
            { value: 'a', rich: true, onSelect: () => ran.push(status) },
            h('b', null, 'Ada'),
            ` ${status}`,
          ),
          h(MyriadItem, { value: 'g' }, h('i', null, 'Grace')),
        ),
      );
    draw('away');
    list.show();
  });
  await view.run(() => draw('here'));
  expect(await view.titles()).toEqual(['Ada here', 'Grace']);
  expect(await view.read(() => ['b', 'i'].map((tag) => $(tag).checkVisibility()))).toEqual([
    true,
    false,
  ]);
  await view.type('here\n');
  expect([await view.ran(), await view.value()]).toEqual([['here'], 'a']);
});

test('a controlled combobox lets free text be typed, and a mode’s inline source is not asked again by a render', async () => {
  const view = await open();
  await view.run(() => {
    window.App = () => {
      const [value, setValue] = React.useState('');
      const modes = [{ prefix: '', source: () => (ran.push('asked'), ['x']) }];
      return [
        h(MyriadCombobox, {
          key: 1,
          ref: keep,
          label: 'Fruit',
          items: ['Apple'],
          allowsCustomValue: true,
          value,
          onChange: (event) => setValue(event.target.value),
        }),
        h(MyriadPalette, { key: 2, modes, onToggle: () => setValue('Fig') }),
        h('output', { key: 3 }, value),
      ];
    };
    render(h(App));
    list.focus();
  });
  for (const letter of 'Kiwi') {
    await view.type(letter);
    await view.read(() => passFrames(2));
  }
  await view.press('Enter');
  await expect.poll(() => view.read(() => $('output').value)).toBe('Kiwi');
  await view.read(() => $('myriad-palette').show());
  await expect.poll(() => view.value()).toBe('Fig');
  await view.read(() => $('myriad-palette').settled());
  expect(await view.ran()).toEqual(['asked']);
});
