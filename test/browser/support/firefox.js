import { existsSync } from 'node:fs';
import { launch } from 'puppeteer';
import {
  canInstallPackages,
  download,
  findOnPath,
  installPackages,
} from '../../../bench/support/install.ts';

export function findFirefox() {
  const setting = process.env.FIREFOX_PATH;
  if (setting && !existsSync(setting)) throw new Error(`There is no browser at ${setting}`);
  return setting || findOnPath(['firefox-esr', 'firefox']);
}

export function ensureFirefox() {
  if (findFirefox()) return;
  if (canInstallPackages()) installPackages(['firefox-esr']);
  else download('firefox');
}

/** With no path, Puppeteer takes the one that it downloaded. */
export function launchFirefox() {
  return launch({
    browser: 'firefox',
    timeout: 0,
    executablePath: findFirefox(),
    defaultViewport: { width: 1000, height: 800 },
    extraPrefsFirefox: { 'general.smoothScroll': false },
  });
}
