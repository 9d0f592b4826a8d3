import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, executablePath, launch } from 'puppeteer';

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

const isRoot = process.getuid?.() === 0;

function findOnPath(commands: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands
    .flatMap((command) => folders.map((folder) => join(folder, command)))
    .find(existsSync);
}

function findChromium(): string | undefined {
  const setting = process.env.CHROME_PATH || process.env.PUPPETEER_EXECUTABLE_PATH;
  if (setting && !existsSync(setting)) throw new Error(`There is no browser at ${setting}`);
  return setting || findOnPath(COMMANDS) || [executablePath()].find(existsSync);
}

function run(command: string, ...args: string[]): void {
  execFileSync(command, args, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

/** Installs a browser if there is none, and where it may, the fonts that are missing. */
export function ensureChromium(): void {
  if (isRoot && findOnPath(['apt-get'])) {
    const missing = FONT_PACKAGES.filter((name) => !existsSync(`/var/lib/dpkg/info/${name}.list`));
    if (!findChromium()) missing.push('chromium');
    if (missing.length === 0) return;
    run('apt-get', 'update');
    run('apt-get', 'install', '--yes', '--no-install-recommends', ...missing);
  } else if (!findChromium()) {
    run(
      process.execPath,
      'node_modules/puppeteer/lib/cjs/puppeteer/node/cli.js',
      'browsers',
      'install',
      'chrome',
    );
  }
}

export function launchChromium(...flags: string[]): Promise<Browser> {
  return launch({
    executablePath: findChromium(),
    // A real window, and not an emulated one, so that pixel ratios are real too.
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
