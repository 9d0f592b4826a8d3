/** @module-tag host-matrix */
import { beforeAll, expect, test } from 'vitest';
import { bundle } from './support/bundle.js';
import { ListPage, SAME_TEXT, useBrowser } from './support/list-page.js';

const { openPage } = useBrowser();

const HOSTS = [
  'a Radix dialog',
  'a MUI dialog',
  'a native dialog',
  'an iframe',
  'a pop-out window',
  'a shadow root',
  'CSS zoom',
  'a transform',
  'Tailwind’s reset',
  'inherited styles',
  'a link',
  'a label',
  'a summary',
  'a contenteditable',
];
const BARS = ['toolbar', 'menubar', 'action-button'];
const DIALOGS = HOSTS.slice(0, 3);

let program;
beforeAll(async () => {
  program = await bundle({ entryPoints: ['test/browser/support/host-pages.jsx'] });
});

/** A widget in a host. Its scripts run in the first page, and `screen` is the page that shows it. */
class HostedPage extends ListPage {
  constructor(first, screen) {
    super(screen);
    this.first = first;
  }

  read(get, ...args) {
    return this.first.evaluate(get, ...args);
  }

  async run(act, ...args) {
    await this.read(act, ...args);
    await this.settled();
  }

  /** Puts a widget in the place of the last. `starter` is what the user presses to use it. */
  mount(name) {
    return this.run(async (tag) => {
      const button = Object.assign(document.createElement('button'), { textContent: 'Open' });
      window.list = document.createElement(`myriad-${tag}`);
      list.style.cssText = `--myriad-font: 14px 'Noto Sans'; --myriad-match-text: #1f2328; --myriad-match-background: transparent;
        --myriad-palette-width: 300px; --myriad-backdrop: none; ${tag === 'list' ? 'width: 240px; height: 200px' : ''}`;
      Object.assign(list, { label: 'Fruit', searchable: true });
      list.items = ['Apple', 'Banana', 'Cherry', 'Mango', 'Orange'];
      window.picked = [];
      list.addEventListener('itemActivated', ({ detail }) => picked.push(detail.id));
      if (tag === 'menu') list.append(Object.assign(button, { slot: 'trigger' }));
      if (tag === 'palette') {
        button.contentEditable = 'false';
        button.addEventListener('click', (event) => (event.preventDefault(), list.show()));
      }
      host.place.replaceChildren(...(tag === 'palette' ? [button] : []), list);
      await list.updateComplete;
      window.starter = button.isConnected
        ? button
        : list.shadowRoot.querySelector('button.trigger, input');
    }, name);
  }

  /** Puts a bar of actions in the place of the last widget. Its first control opens a menu. */
  mountBar(name) {
    return this.run(async (tag) => {
      const bar = document.createElement(`myriad-${tag}`);
      const fruit = group('Fruit', 'submenu', action('Apple'), action('Orange'));
      window.scope?.dispose();
      window.actions ??= new ActionSystem();
      window.scope = actions.provide(host.place, [group('bar', undefined, fruit)]);
      window.picked = ran;
      bar.style.cssText = `--myriad-font: 14px 'Noto Sans'; pointer-events: auto`;
      host.place.replaceChildren(Object.assign(bar, { actions, group: 'bar', action: 'Fruit' }));
      await bar.updateComplete;
      window.list = (
        bar.shadowRoot.querySelector('myriad-action-button') ?? bar
      ).shadowRoot.querySelector('myriad-menu');
      window.starter = list.querySelector('button');
    }, name);
  }

  async clickStarter() {
    const { x, y, height } = await this.read(() => starter.getBoundingClientRect().toJSON());
    await this.mouse.click(x + 10, y + height / 2);
    await this.settled();
  }

  rows() {
    return this.read(() =>
      Array.from(list.shadowRoot.querySelectorAll('[role=option], [role=menuitem]'), (node) => ({
        ...node.getBoundingClientRect().toJSON(),
        title: node.firstChild.textContent,
      })),
    );
  }

  /** How far a panel is from the corner of its trigger, or 0 if the widget has no panel. */
  panelOffset() {
    return this.read(() => {
      const from = (list.shadowRoot.querySelector('.control') ?? starter).getBoundingClientRect();
      const to = list.shadowRoot.querySelector('.panel')?.getBoundingClientRect();
      return to ? Math.hypot(to.left - from.left, to.top - from.bottom) : 0;
    });
  }

  state() {
    return this.read(() => ({
      picked: picked.splice(0),
      isOpen: Boolean(list.open),
      hasFocusBack: starter.getRootNode().activeElement === starter,
      isHostIntact: host.isIntact?.() ?? true,
    }));
  }
}

async function openHost(name) {
  const { page } = await openPage(undefined, () => {});
  await page.addScriptTag({ content: program });
  const popOut =
    name === 'a pop-out window' && new Promise((resolve) => page.once('popup', resolve));
  await page.evaluate(async (key) => void (window.host = await program.hosts[key]()), name);
  const screen = (await popOut) || page;
  if (popOut) await page.waitForFunction(() => document.hidden, { polling: 50 });
  return new HostedPage(page, screen);
}

const AT_REST = { picked: [], isOpen: false, hasFocusBack: true, isHostIntact: true };

test.each(HOSTS)('every widget does its whole task in %s', async (name) => {
  const view = await openHost(name);
  for (const widget of ['list', 'select', 'combobox', 'menu', 'palette']) {
    const isPopup = widget !== 'list';
    await view.mount(widget);
    await view.clickStarter();
    // Nothing here waits through `settled()`, so the widget's own frames and timers must run.
    await view.page.keyboard.type('an');
    await expect
      .poll(async () => (await view.titles()).toSorted().join())
      .toBe('Banana,Mango,Orange');

    const { zoom = 1, popupZoom = 1 } = await view.read(() => ({ ...host, place: 0 }));
    const difference = await view.differenceFromDom('Orange', isPopup ? popupZoom : zoom);
    expect(difference, `${widget} is sharp`).toBeLessThan(SAME_TEXT);
    expect(await view.panelOffset(), `${widget} is at its trigger`).toBeLessThan(10);
    await view.click('Mango');
    expect(await view.state(), `${widget} by pointer`).toEqual({ ...AT_REST, picked: ['Mango'] });

    // In a combobox, Enter belongs to the form.
    const opener = widget === 'combobox' ? 'ArrowDown' : 'Enter';
    await view.press(isPopup ? opener : 'Escape');
    if (widget === 'combobox') await view.press('Mod+a');
    await view.type('che');
    await view.press('Enter');
    expect(await view.state(), `${widget} by key`).toEqual({ ...AT_REST, picked: ['Cherry'] });

    if (!isPopup) continue;
    await view.press(opener, 'Escape');
    expect(await view.state(), `${widget} on Escape`).toEqual(AT_REST);
  }
  if (view.page !== view.first) await view.page.close();
});

test.each(HOSTS)('every bar runs an action from its menu in %s', async (name) => {
  const view = await openHost(name);
  for (const bar of BARS) {
    await view.mountBar(bar);
    await view.clickStarter();
    const { popupZoom = 1 } = await view.read(() => ({ ...host, place: 0 }));
    expect(await view.differenceFromDom('Orange', popupZoom), `${bar} is sharp`).toBeLessThan(
      SAME_TEXT,
    );
    expect(await view.panelOffset(), `${bar} is at its trigger`).toBeLessThan(10);
    await view.click('Orange');
    expect(await view.state(), `${bar} by pointer`).toMatchObject({
      picked: ['Orange'],
      isOpen: false,
      isHostIntact: true,
    });

    await view.read(() => starter.focus());
    await view.press('Enter');
    await view.press('Enter');
    expect(await view.state(), `${bar} by key`).toEqual({ ...AT_REST, picked: ['Apple'] });
    await view.press('Enter', 'Escape');
    expect(await view.state(), `${bar} on Escape`).toEqual(AT_REST);
  }
  if (view.page !== view.first) await view.page.close();
});

test('every popup works over a fullscreen canvas', async () => {
  const view = await openHost('a fullscreen canvas');
  for (const widget of ['select', 'menu', 'palette']) {
    await view.mount(widget);
    const open = () =>
      view.run(() => ((window.starter = host.canvas).focus(), list.show({ x: 100, y: 100 })));
    await open();
    await view.type('an');
    expect(await view.differenceFromDom('Orange'), `${widget} is sharp`).toBeLessThan(SAME_TEXT);
    await view.click('Mango');
    expect(await view.state(), `${widget} by pointer`).toEqual({ ...AT_REST, picked: ['Mango'] });
    await open();
    await view.type('che');
    await view.press('Enter');
    expect(await view.state(), `${widget} by key`).toEqual({ ...AT_REST, picked: ['Cherry'] });
  }
});

test.each(DIALOGS)(
  'a press on the backdrop of %s closes the popup alone, and the next one the dialog',
  async (name) => {
    const view = await openHost(name);
    for (const widget of ['select', 'menu', 'palette']) {
      await view.mount(widget);
      await view.clickStarter();
      await view.mouse.click(900, 600);
      expect(await view.state(), widget).toEqual(AT_REST);
    }
    await view.mouse.click(900, 600);
    await expect.poll(() => view.read(() => host.isIntact())).toBe(false);
  },
);

test.each(DIALOGS.slice(0, 2))('Tab reaches a widget that is first or last in %s', async (name) => {
  const view = await openHost(name);
  for (const widget of ['select', 'list', ...BARS]) {
    for (const side of ['before', 'after']) {
      await (BARS.includes(widget) ? view.mountBar(widget) : view.mount(widget));
      await view.read((where) => {
        const other = document.createElement('button');
        host.place.lastChild[where](other);
        other.focus();
      }, side);
      await view.press('Tab');
      expect((await view.state()).hasFocusBack, `${widget}, button ${side}`).toBe(true);
    }
  }
});

test.each(DIALOGS)('a menu from outside %s works over it', async (name) => {
  const view = await openHost(name);
  await view.mount('menu');
  await view.run(() => {
    document.body.append(list);
    window.starter = host.place.appendChild(document.createElement('button'));
    starter.focus();
    list.show({ x: 100, y: 100 });
  });
  await view.click('Cherry');
  expect(await view.state()).toEqual({ ...AT_REST, picked: ['Cherry'] });
});
