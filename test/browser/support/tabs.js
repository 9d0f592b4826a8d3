/** Firefox passes its own notes on failed requests off as the page's errors. */
const NETWORK_NOTE = /^(Cross-Origin Request Blocked|Loading Worker from)/;

/** What these do to a tab outlasts a navigation. */
const LASTING_CHANGES = [
  'createCDPSession',
  'emulateMediaFeatures',
  'evaluateOnNewDocument',
  'setRequestInterception',
  'setViewport',
];

/**
 * A browser's tabs. A new one costs more than most tests do, so a tab that a test has left
 * unchanged is handed to the next, which loads a new page in it.
 */
export class Tabs {
  /** The errors that the pages have raised. */
  errors = [];
  #browser;
  #inUse = [];
  #changed = new WeakSet();
  #spare;

  constructor(browser) {
    this.#browser = browser;
  }

  /** Gives a tab that has never been used. */
  async takeNew() {
    const page = await this.#browser.newPage();
    // The test's own limit applies, and not Puppeteer's 30 seconds.
    page.setDefaultTimeout(0);
    page.on('pageerror', (error) => NETWORK_NOTE.test(error.message) || this.errors.push(error));
    // This is text, since Vitest rewrites an `import()` in a test's own functions.
    await page.evaluateOnNewDocument('window.load = (url) => import(url)');
    for (const name of LASTING_CHANGES) {
      const method = page[name].bind(page);
      page[name] = (...args) => (this.#changed.add(page), method(...args));
    }
    this.#inUse.push(page);
    return page;
  }

  async takeAny() {
    const page = this.#spare;
    if (!page) return this.takeNew();
    this.#spare = undefined;
    this.#inUse.push(page);
    await page.bringToFront();
    return page;
  }

  /** Closes the tabs that a test has taken, but for one that `mayKeep` allows to be used again. */
  async release(mayKeep) {
    for (const page of this.#inUse.splice(0)) {
      if (mayKeep && !this.#spare && !this.#changed.has(page) && !page.isClosed()) {
        await page.mouse.reset();
        this.#spare = page;
      } else if (!page.isClosed()) await page.close();
    }
  }
}
