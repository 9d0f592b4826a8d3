import { afterAll, beforeAll, describe, expect, inject, test, vi } from 'vitest';
import { Desktop, PATIENCE } from './support/desktop.js';
import { BROWSERS, launchHeaded } from './support/headed.js';
import { TASKS } from './support/orca-tasks.js';
import { Orca } from './support/orca.js';

const NOTHING = /(?!)/;
const obstacle = inject('obstacle');

// A user can have only one Orca, so the browsers take turns.
describe.skipIf(obstacle).each(BROWSERS)('under Orca in %s', (name) => {
  const orca = new Orca();
  const errors = [];
  let desktop;
  let browser;
  let page;

  beforeAll(async () => {
    desktop = new Desktop({ ACCESSIBILITY_ENABLED: '1', GNOME_ACCESSIBILITY: '1' });
    await desktop.open();
    await orca.start(desktop);
    browser = await launchHeaded(name, desktop);
    [page] = await browser.pages();
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(`${String(inject('origin'))}/test/browser/support/page.html`);
    await page.evaluate(() =>
      $('main').insertAdjacentHTML(
        'beforebegin',
        '<button id="Before">Before</button><button id="Start">Start</button>',
      ),
    );
    // A new window has the focus in its address bar, and takes no click until it is on screen.
    await vi.waitUntil(async () => {
      await desktop.xdotool('mousemove', 700, 600, 'click', 1);
      await page.focus('#Before');
      await orca.rest();
      orca.forget();
      await page.focus('#Start');
      await orca.rest();
      return orca.said.includes('Start');
    }, PATIENCE);
  });

  afterAll(async () => {
    await browser?.close();
    await desktop.close();
  });

  async function hearFocusOn(id) {
    orca.forget();
    await page.focus(`#${id}`);
    await expect.poll(() => orca.said).toContain(id);
    await orca.rest();
  }

  async function begin({ markup, setUp }) {
    await hearFocusOn('Before');
    await page.evaluate((html) => {
      ran.length = 0;
      $('main').innerHTML = `<div id="stage">${html}<button>End</button></div>`;
      // An action notes its own run.
      stage.addEventListener(
        'itemActivated',
        ({ detail }) => detail.item.action ?? ran.push(detail.id),
      );
    }, markup);
    if (setUp) await page.evaluate(setUp);
    await page.evaluate(() => widget.settled?.());
    // The browser tells Orca of the new content before it tells of this.
    await hearFocusOn('Start');
  }

  async function take({ keys, type, hears = /^/, never = NOTHING, unlessIn }, at) {
    const step = `step ${at + 1}, ${keys ?? type}`;
    orca.forget();
    await (keys
      ? desktop.xdotool('key', ...keys.split(' '))
      : desktop.xdotool('type', '--delay', 50, type));
    // Orca may be behind the keys, and cut off what it has said so far.
    const heardAtRest = () => orca.rest().then(() => orca.heard);
    await expect.poll(heardAtRest, { message: step }).toMatch(hears);
    expect(orca.said, step).not.toMatch(name === unlessIn ? NOTHING : never);
  }

  test.each(Object.keys(TASKS))('%s is worked by ear', async (title) => {
    const task = TASKS[title];
    await begin(task);
    for (const [at, step] of task.steps.entries()) await take(step, at);
    expect([await page.evaluate(() => ran), errors.splice(0)]).toEqual([task.picks, []]);
  });
});
