import { describe, expect, test } from 'vitest';
import { SAME_TEXT, useBrowser } from './support/list-page.js';
import { MenuPage, provideDeepAll } from './support/menu-page.js';

const { openPage, openList } = useBrowser();

const FRUITS = ['Apple', 'Banana', 'Cherry'];

/** Opens a page with some markup and a widget. */
async function openWith(markup, tag, attributes = {}, items = FRUITS) {
  const first = await openPage(undefined, provideDeepAll);
  const view = tag === 'menu' ? new MenuPage(first.page) : first;
  await view.run(
    (html, name, given, entries) => {
      $('main').innerHTML = html;
      window.list = Object.assign(addWidget(`myriad-${name}`, given), { items: entries });
    },
    markup,
    tag,
    attributes,
    items,
  );
  return view;
}

const isOpen = (view) => view.read(() => list.open);
const selectWorld = () => {
  editor.focus();
  getSelection().setBaseAndExtent(editor.firstChild, 11, editor.firstChild, 6);
  list.addEventListener(
    'itemActivated',
    () => (window.seen = `${getSelection().toString()} ${getSelection().direction}`),
  );
};
const moveIntoFrame = () => $('iframe').contentDocument.body.append(list);
const borderOf = (view) => view.read(() => getComputedStyle(list).borderTopWidth);

describe('items that change under the pointer', () => {
  test.each(['list', 'menu', 'select', 'palette'])(
    'the pressed row is picked once in a %s',
    async (tag) => {
      const view = await openWith('', tag, { open: '' });
      await view.mouse.move(...(await view.pointAt('Banana')));
      await view.mouse.down();
      await view.run(() => void (list.items = [...list.items]));
      await view.mouse.up();
      expect(await view.activated()).toEqual(['Banana']);
    },
  );
});

describe('giving the focus back', () => {
  const EDITOR = '<div contenteditable id="editor">hello world</div>';

  test.each(['palette', 'menu', 'select'])(
    'an editor has its selection again after a %s',
    async (tag) => {
      const view = await openWith(EDITOR, tag, { searchable: '' });
      await view.read(selectWorld);
      await view.run(() => list.show());
      await view.type('ban');
      await view.press('Enter');
      await view.type('X');
      expect(await view.read(() => [seen, editor.textContent])).toEqual([
        'world backward',
        'hello X',
      ]);
    },
  );

  test('a menu whose trigger is clicked from an editor returns to the editor', async () => {
    const view = await openWith(EDITOR, 'menu', { searchable: '' });
    await view.run(() => void (list.innerHTML = '<button slot="trigger">Format</button>'));
    await view.read(selectWorld);
    await view.page.click('button');
    await view.settled();
    await view.click('Apple');
    await view.type('X');
    expect(await view.read(() => editor.textContent)).toBe('hello X');
  });

  test.each([
    ['plain', '', 'pointerdown'],
    ['focusable', 'tabindex="0"', 'pointerdown'],
    ['focusable', 'tabindex="0"', 'mousedown'],
    ['fullscreen', 'tabindex="0"', 'pointerdown'],
  ])(
    'a menu keeps the focus over a %s canvas (%s) when it opens on %s',
    async (kind, attribute, type) => {
      const view = await openWith(`<canvas ${attribute}></canvas>`, 'menu');
      if (kind === 'fullscreen') await view.read(() => $('canvas').requestFullscreen());
      await view.read((on) => $('canvas').addEventListener(on, (event) => list.show(event)), type);
      await view.mouse.click(60, 60);
      await view.press('ArrowDown', 'Enter');
      await view.mouse.click(60, 60);
      await view.settled();
      expect(await view.differenceFromDom('Cherry')).toBeLessThan(SAME_TEXT);
      await view.click('Cherry');
      expect([await view.activated(), await isOpen(view)]).toEqual([['Apple', 'Cherry'], false]);
      expect(await view.read(() => list.shadowRoot.querySelector('dialog'))).toBeNull();
    },
  );
});

describe('frames', () => {
  test.each(['menu', 'select'])('a %s in a frame closes on a click in the parent', async (tag) => {
    const view = await openWith('<input><iframe width="500" height="400"></iframe>', tag);
    await view.read(moveIntoFrame);
    await view.read(() => (list.show(), list.settled()));
    expect(await isOpen(view)).toBe(true);
    await view.page.click('input');
    await expect.poll(() => isOpen(view)).toBe(false);
    await view.type('hi');
    expect(await view.read(() => $('input').value)).toBe('hi');
  });

  test.each(['canvas', 'webgl'])(
    'rows on %s use a font that only their frame has',
    async (renderer) => {
      const frame =
        '<iframe style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>';
      const style = '--myriad-font: 16px Framed, monospace; width: 400px';
      const view = await openWith(frame, 'list', { renderer, style });
      await view.run(async () => {
        const { FontFace, document: page } = $('iframe').contentWindow;
        const file = '/node_modules/@fontsource/lora/files/lora-latin-400-normal.woff2';
        page.fonts.add(await new FontFace('Framed', `url(${location.origin}${file})`).load());
        page.body.append(list);
      });
      expect(await view.differenceFromDom('Banana')).toBeLessThan(SAME_TEXT);
    },
  );

  test('a palette in a frame lists the actions at the frame’s focus', async () => {
    const view = await openWith('<iframe width="700" height="500"></iframe>', 'palette', {}, []);
    await view.read(moveIntoFrame);
    await view.run(() => {
      const field = list.ownerDocument.body.appendChild(document.createElement('input'));
      list.actions = new ActionSystem();
      list.actions.provide(field, [action('Framed')]);
      field.focus();
      list.show();
    });
    await view.press('Enter');
    expect(await view.ran()).toEqual(['Framed']);
  });
});

describe('the host’s styles', () => {
  test('a reset leaves a list its frame, and `border: none` still takes it away', async () => {
    const view = await openWith('<style>* { border: 0 solid }</style>', 'list');
    expect(await borderOf(view)).toBe('1px');
    await view.run(() => void (list.style.border = 'none'));
    expect(await borderOf(view)).toBe('0px');
  });

  test('a list is sharp again once an animated transform has come to rest', async () => {
    const view = await openWith('<style>@keyframes in { from { scale: 0.5 } }</style>', 'list');
    await view.run(() => {
      list.style.animation = 'in 300ms';
      list.getAnimations()[0].currentTime = 50;
    });
    await expect
      .poll(() => view.read(() => list.shadowRoot.querySelector('canvas').width))
      .toBe(478);
    expect(await view.differenceFromDom('Banana')).toBeLessThan(SAME_TEXT);
  });

  test.each([
    ['#101418', '#e6edf3'],
    ['#fdf6e3', '#333'],
  ])('a theme of only %s and %s is readable', async (background, text) => {
    const style = `--myriad-background: ${background}; --myriad-text: ${text}`;
    const view = await openWith('', 'list', { style });
    const worst = await view.read(() => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      const swatch = list.shadowRoot.appendChild(document.createElement('i'));
      const lightOf = (name) => {
        swatch.style.color = `var(--_${name})`;
        context.fillStyle = getComputedStyle(swatch).color;
        context.fillRect(0, 0, 1, 1);
        const [r, g, b] = Array.from(
          context.getImageData(0, 0, 1, 1).data,
          (c) => ((c / 255 + 0.055) / 1.055) ** 2.4,
        );
        return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
      };
      const contrasts = ['text', 'muted', 'match', 'danger'].flatMap((ink) =>
        ['background', 'active-background', 'idle-background'].map((paper) => {
          const ratio = lightOf(ink) / lightOf(paper);
          return Math.max(ratio, 1 / ratio);
        }),
      );
      return Math.min(...contrasts);
    });
    expect(worst).toBeGreaterThan(4.5);
  });

  test('a row’s padding and gap can be set', async () => {
    const view = await openList(['first', { title: 'IIII', description: 'IIII' }]);
    const ink = async () => (await view.pictureOfRow('IIII')).inkBox();
    const before = await ink();
    await view.run(
      () => (list.style.cssText = '--myriad-row-padding: 28px; --myriad-row-gap: 38px'),
    );
    const after = await ink();
    expect([after.x - before.x, after.width - before.width]).toEqual([20, 30]);
  });
});

describe('our input and the page', () => {
  test.each(['list', 'menu', 'select', 'palette'])(
    'typing in a %s fires none of the page’s keys',
    async (tag) => {
      const view = await openWith('', tag, { searchable: '', open: '' });
      await view.run(() => {
        window.heard = [];
        document.addEventListener('keydown', (event) => {
          if (event.target.matches('input')) return;
          heard.push(event.key);
          event.preventDefault();
        });
        list.focus();
      });
      await view.type('bann');
      await view.press('Backspace', 'F2');
      expect(await view.read(() => [list.query, heard])).toEqual(['ban', ['F2']]);
    },
  );

  test.each(['list', 'menu', 'palette'])(
    'a router hears a link row of a %s, by Enter as by a click',
    async (tag) => {
      const view = await openWith('', tag, { open: '' }, [{ title: 'Docs', href: '/docs' }]);
      await view.run(() => {
        window.routed = [];
        document.addEventListener('click', (event) => {
          const link = event.composedPath().find((node) => node.localName === 'a');
          if (link && !event.defaultPrevented) routed.push(link.pathname);
          event.preventDefault();
        });
        list.focus();
      });
      await view.press('Enter');
      await view.run(() => list.show?.());
      await view.click('Docs');
      expect(await view.read(() => routed)).toEqual(['/docs', '/docs']);
    },
  );

  const TALL = '<div style="height: 4000px; position: absolute; width: 10px"></div>';

  test('a context menu closes when the page is wheeled', async () => {
    const view = await openWith(TALL, 'menu');
    await view.run(() => list.show({ x: 50, y: 50 }));
    await view.mouse.move(600, 400);
    await view.mouse.wheel({ deltaY: 900 });
    await expect.poll(() => isOpen(view)).toBe(false);
  });

  test.each(['menu', 'select', 'palette'])(
    'the wheel in a short %s is kept from the page',
    async (tag) => {
      const view = await openWith(TALL, tag, { open: '' });
      await view.read(async () => {
        window.wheeled = new Promise((resolve) => addEventListener('wheel', resolve, true));
        await passFrames(2);
      });
      await view.mouse.move(...(await view.pointAt('Banana')));
      await view.mouse.wheel({ deltaY: 300 });
      const isCancelled = await view.read(async () => {
        const event = await wheeled;
        await passFrames(3);
        return event.defaultPrevented;
      });
      expect([isCancelled, await view.read(() => scrollY), await isOpen(view)]).toEqual([
        true,
        0,
        true,
      ]);
    },
  );
});

test.each([
  ['select', 'combobox'],
  ['list', 'listbox'],
])('aria-describedby on a %s describes its control', async (tag, role) => {
  const attributes = { label: 'Fruit', 'aria-describedby': 'hint' };
  const view = await openWith('<p id="hint">Pick a ripe one</p>', tag, attributes);
  const session = await view.page.createCDPSession();
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  expect(nodes.find((node) => node.role?.value === role).description.value).toBe('Pick a ripe one');
});

test.each(['palette', 'select', 'menu'])(
  'no activeChange follows the closing of a %s',
  async (tag) => {
    const view = await openWith('', tag, { searchable: '', open: '' });
    await view.press('ArrowDown');
    await view.read(() =>
      list.addEventListener('toggle', () => (events.length = 0), { once: true }),
    );
    await view.press('Escape');
    expect(await view.events('activeChange')).toEqual([]);
    await view.run(() => list.show());
    expect((await view.events('activeChange')).at(-1).id).toBe('Apple');
  },
);

test('an icon with half a surrogate pair leaves a gap, and the list on its canvas', async () => {
  const view = await openList(() => ['first', { title: 'Broken', icon: '<svg>\uD800</svg>' }]);
  expect(await view.read(() => list.status.renderer)).toBe('canvas');
  expect(await view.differenceFromDom('Broken')).toBeLessThan(SAME_TEXT);
});
