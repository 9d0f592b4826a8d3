import { afterAll, afterEach, beforeAll, describe, expect, inject } from 'vitest';
import { launchChromium } from '../../../bench/support/chromium.ts';
import { launchFirefox } from './firefox.js';
import { Picture } from './picture.js';
import { Tabs } from './tabs.js';

export const isFirefox = inject('browser') === 'firefox';
/** Firefox has no WebGL without a GPU. */
export const RENDERERS = isFirefox ? ['canvas'] : ['canvas', 'webgl'];

/** One list on a page, in a user's terms. In the page it is the global `list`. */
export class ListPage {
  constructor(page) {
    this.page = page;
    this.mouse = page.mouse;
  }

  /** Runs a function in the page, and waits for the list to settle. */
  async run(act, ...args) {
    const result = await this.page.evaluate(act, ...args);
    await this.settled();
    return result;
  }

  read(get, ...args) {
    return this.page.evaluate(get, ...args);
  }

  settled() {
    return this.read(() => window.list?.settled());
  }

  async focus() {
    await this.run(() => list.focus());
  }

  async type(text) {
    await this.page.keyboard.type(text);
    await this.settled();
  }

  /** Each stroke is a key such as `Shift+ArrowDown`. */
  async press(...strokes) {
    for (const stroke of strokes) {
      const keys = stroke
        .replace('Mod', process.platform === 'darwin' ? 'Meta' : 'Control')
        .replace(/\bSpace$/, ' ')
        .split('+');
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.toReversed()) await this.page.keyboard.up(key);
    }
    await this.settled();
  }

  /** Pastes text through the real clipboard, and leaves the focus where it is. */
  async paste(text) {
    await this.startPaste(text);
    await this.settled();
  }

  async startPaste(text) {
    const permissions = ['clipboard-read', 'clipboard-sanitized-write'];
    await this.page
      .browserContext()
      .overridePermissions(new URL(this.page.url()).origin, permissions);
    await this.read((given) => navigator.clipboard.writeText(given), text);
    await this.page.keyboard.press('v', { commands: ['Paste'] });
  }

  /** The mirror's options that are in view, with their boxes. */
  rows() {
    return this.read(() => {
      const view = list.shadowRoot.querySelector('[role=listbox]').getBoundingClientRect();
      return [...list.shadowRoot.querySelectorAll('[role=option]')]
        .map((node) => ({
          ...node.getBoundingClientRect().toJSON(),
          title: node.firstChild.textContent,
          position: Number(node.ariaPosInSet),
          size: Number(node.ariaSetSize),
          selected: node.ariaSelected === 'true',
          tooltip: node.title,
          view: view.toJSON(),
        }))
        .filter(({ top, bottom }) => bottom > view.top + 0.5 && top < view.bottom - 0.5)
        .map(({ view: { top, bottom }, ...row }) => ({
          ...row,
          isWhole: row.top >= top - 0.5 && row.bottom <= bottom + 0.5,
        }));
    });
  }

  async titles() {
    return (await this.rows()).map(({ title }) => title);
  }

  async row(title) {
    const row = (await this.rows()).find((each) => each.title === title);
    if (!row) throw new Error(`"${title}" is not in view`);
    return row;
  }

  async pointAt(title) {
    const { x, y, height } = await this.row(title);
    return [x + 100, y + height / 2];
  }

  async click(title, modifier) {
    if (modifier) await this.page.keyboard.down(modifier);
    await this.mouse.click(...(await this.pointAt(title)));
    if (modifier) await this.page.keyboard.up(modifier);
    await this.settled();
  }

  /** Turns the wheel over the list, and waits until it has moved by that much. */
  async wheel(deltaY) {
    await this.mouse.move(30, 200);
    await this.read(() => {
      const listbox = list.shadowRoot.querySelector('[role=listbox]');
      const next = (type) =>
        new Promise((resolve) =>
          listbox.addEventListener(type, () => resolve(), { once: true, passive: true }),
        );
      // The list's own scrolling ends in the same event, so let that pass first.
      window.scrollEnded = next('wheel').then(() => next('scrollend'));
      return passFrames(2);
    });
    await this.mouse.wheel({ deltaY });
    await this.run(() => window.scrollEnded);
  }

  /** The label, id or text of the focused element, through shadow roots. */
  focused() {
    return this.read(() => {
      let element = document.activeElement;
      while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
      return (
        element.ariaLabel ??
        (element.title ||
          element.id ||
          (element === document.body ? 'body' : element.textContent.trim()))
      );
    });
  }

  /** Sends a key as a keyboard with another layout would. `held` is a list such as `Control+Alt`. */
  async pressAs({ key, code, keyCode = 0, held = '', text, autoRepeat }) {
    const modifiers = ['Alt', 'Control', 'Meta', 'Shift'].reduce(
      (sum, name, at) => sum + (held.includes(name) << at),
      0,
    );
    const event = { key, code, windowsVirtualKeyCode: keyCode, modifiers };
    this.session ??= await this.page.createCDPSession();
    await this.session.send('Input.dispatchKeyEvent', {
      ...event,
      type: 'keyDown',
      text,
      autoRepeat,
    });
    await this.session.send('Input.dispatchKeyEvent', { ...event, type: 'keyUp' });
  }

  /** The actions that have run since this was last asked. */
  ran() {
    return this.read(() => window.ran.splice(0));
  }

  activeId() {
    return this.read(() => list.activeId);
  }

  value() {
    return this.read(() => list.value);
  }

  events(type) {
    return this.read((wanted) => events.filter((event) => event.type === wanted), type);
  }

  async activated() {
    return (await this.events('itemActivated')).map(({ id }) => id);
  }

  /** What is on screen in a box given in CSS pixels. */
  async pictureOf({ x, y, width, height }) {
    const ratio = await this.read(() => devicePixelRatio);
    const picture = await Picture.of(this.page, isFirefox ? {} : { optimizeForSpeed: true });
    return picture.crop({
      x: x * ratio,
      y: y * ratio,
      width: width * ratio,
      height: height * ratio,
    });
  }

  /** The inside of a row, clear of its highlight's corners. */
  async pictureOfRow(title) {
    const { x, y, width, height } = await this.row(title);
    return this.pictureOf({ x: x + 5, y: y + 2, width: width - 10, height: height - 4 });
  }

  /** How far a painted row is from the browser's own rendering of its title, at a zoom. See `differenceFrom`. */
  async differenceFromDom(title, zoom = 1) {
    const painted = await this.pictureOfRow(title);
    const box = await this.read(
      (text, background, scale) => {
        const { font, color } = getComputedStyle(list.shadowRoot.querySelector('.view'));
        const reference = Object.assign(document.createElement('div'), { popover: 'manual' });
        reference.append(Object.assign(document.createElement('bdi'), { textContent: text }));
        reference.style.cssText = `border: 0; margin: 0; position: fixed; left: ${520 / scale}px; top: 20px; width: ${Math.min(400, innerWidth - 580) / scale}px; padding: 20px;
          zoom: ${scale}; white-space: pre; font: ${font}; color: ${color}; background: rgb(${background})`;
        window.reference = list.ownerDocument.documentElement.appendChild(reference);
        reference.showPopover();
        return reference.getBoundingClientRect().toJSON();
      },
      title,
      painted.colorAt(0, 0).join(' '),
      zoom,
    );
    const inside = { x: box.x + 2, y: box.y + 2, width: box.width - 4, height: box.height - 4 };
    const expected = await this.pictureOf(inside);
    await this.read(() => reference.remove());
    return painted.differenceFrom(expected);
  }
}

/** Ink that differs by less than this is the same text, equally sharp. Half a pixel of blur is 0.3. */
export const SAME_TEXT = 0.15;

/** Gives the page `contexts`, a map from each canvas to its kind of context, and can refuse some kinds. */
export function watchContexts(page, refused = []) {
  return page.evaluateOnNewDocument((kinds) => {
    const getContext = Reflect.get(HTMLCanvasElement.prototype, 'getContext');
    window.contexts = new Map();
    window.liveGlContexts = () =>
      [...contexts].filter(
        ([canvas, kind]) => kind === 'webgl2' && !canvas.getContext(kind).isContextLost(),
      ).length;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      contexts.set(this, kind);
      return kinds.includes(kind) ? null : getContext.call(this, kind, options);
    };
  }, refused);
}

/** Launches a browser for the enclosing suite. Any error in its pages fails the test. */
export function useBrowser(...flags) {
  let browser;
  let tabs;
  let visits = 0;
  beforeAll(async () => {
    browser = await (isFirefox ? launchFirefox() : launchChromium(...flags));
    tabs = new Tabs(browser);
  });
  afterEach(async ({ task }) => {
    await tabs.release(!isFirefox && task.result?.state !== 'fail');
    if (tabs.errors.length > 0) throw tabs.errors.splice(0)[0];
  });
  afterAll(() => browser.close());

  async function openPage(url, prepare) {
    const page = await (url || prepare ? tabs.takeNew() : tabs.takeAny());
    if (prepare) await prepare(page);
    // The address is new each time, or the browser would restore the last test's scroll position.
    await page.goto(
      url ?? `${String(inject('origin'))}/test/browser/support/page.html?${visits++}`,
    );
    return new ListPage(page);
  }

  /** `items` is an array, or a function that runs in the page and returns one. */
  async function openList(items, attributes = {}, prepare) {
    const view = await openPage(undefined, prepare);
    const source = typeof items === 'function' ? `(${items.toString()})()` : JSON.stringify(items);
    await view.run(
      `window.list = addList(${JSON.stringify({ label: 'Things', ...attributes })}); list.items = ${source}; null`,
    );
    return view;
  }

  return { openPage, openList };
}

/** Runs a suite once for each renderer, and checks that it really is the one in use. */
export function onEachRenderer(suite, ...flags) {
  const { openList } = useBrowser(...flags);
  for (const renderer of RENDERERS) {
    describe(`on ${renderer}`, { tags: renderer === 'webgl' ? ['again-on-webgl'] : [] }, () => {
      suite(async (items, attributes, prepare) => {
        const view = await openList(items, { renderer, ...attributes }, prepare);
        expect(await view.read(() => list.status.renderer)).toBe(renderer);
        return view;
      });
    });
  }
}
