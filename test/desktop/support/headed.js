import { launch } from 'puppeteer';
import { findChromium } from '../../../bench/support/chromium.ts';
import { isRoot } from '../../../bench/support/install.ts';
import { findFirefox } from '../../browser/support/firefox.js';

const OPTIONS = {
  Chromium: () => ({
    executablePath: findChromium(),
    args: [
      '--force-renderer-accessibility',
      '--start-maximized',
      '--disable-gpu',
      ...(isRoot ? ['--no-sandbox'] : []),
    ],
  }),
  Firefox: () => ({ browser: 'firefox', executablePath: findFirefox() }),
};

export const BROWSERS = Object.keys(OPTIONS);

/** Opens a browser's window on a desktop. Puppeteer only sets the page up and reads it. */
export function launchHeaded(name, { env }) {
  return launch({ ...OPTIONS[name](), env, headless: false, defaultViewport: null, timeout: 0 });
}
