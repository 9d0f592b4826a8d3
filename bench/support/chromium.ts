import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { type Browser, executablePath, launch } from 'puppeteer';
import { canInstallPackages, download, findOnPath, installPackages, isRoot } from './install.ts';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];
/** Between them, these cover every script that the tests paint. */
const FONT_PACKAGES = [
  'fonts-noto-core',
  'fonts-noto-cjk',
  'fonts-noto-color-emoji',
  'fonts-dejavu-core',
];

export function findChromium(): string | undefined {
  const setting = process.env.CHROME_PATH || process.env.PUPPETEER_EXECUTABLE_PATH;
  if (setting && !existsSync(setting)) throw new Error(`There is no browser at ${setting}`);
  return setting || findOnPath(COMMANDS) || [executablePath()].find(existsSync);
}

/** Installs a browser if there is none, and any missing fonts if packages can be installed. */
export function ensureChromium(): void {
  if (canInstallPackages()) {
    installPackages(findChromium() ? FONT_PACKAGES : [...FONT_PACKAGES, 'chromium']);
  } else if (!findChromium()) download('chrome');
}

const QUIET_WINDOW_MS = 150;
const QUIET_SHARE = 0.15;
const MOST_QUIET_WINDOWS = 30;

/** A browser goes on working after it opens a window, and would take a core from what is measured. */
export async function untilQuiet(browser: Browser): Promise<void> {
  const session = await browser.target().createCDPSession();
  let last = -Infinity;
  for (let window = 0; window < MOST_QUIET_WINDOWS; window++) {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const busyMs = 1000 * processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
    if (Math.abs(busyMs - last) < QUIET_SHARE * QUIET_WINDOW_MS) break;
    last = busyMs;
    await setTimeout(QUIET_WINDOW_MS);
  }
  await session.detach();
}

export function launchChromium(...flags: string[]): Promise<Browser> {
  return launch({
    executablePath: findChromium(),
    // A busy machine may take longer than Puppeteer's 30 seconds.
    timeout: 0,
    // The viewport is not emulated, so that pixel ratios are real.
    defaultViewport: null,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--window-size=1000,900',
      '--disable-quic',
      '--disable-component-update',
      // Lets WebGL run where there is no GPU.
      '--enable-unsafe-swiftshader',
      ...(isRoot ? ['--no-sandbox'] : []),
      ...flags,
    ],
  });
}
