import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const isRoot: boolean = process.getuid?.() === 0;

export function findOnPath(commands: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands
    .flatMap((command) => folders.map((folder) => join(folder, command)))
    .find(existsSync);
}

function run(command: string, ...args: string[]): void {
  execFileSync(command, args, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

export function canInstallPackages(): boolean {
  return isRoot && findOnPath(['apt-get']) !== undefined;
}

/** Installs any of the named Debian packages that are missing. */
export function installPackages(names: readonly string[]): void {
  const missing = names.filter((name) => !existsSync(`/var/lib/dpkg/info/${name}.list`));
  if (missing.length === 0) return;
  run('apt-get', 'update');
  run('apt-get', 'install', '--yes', '--no-install-recommends', ...missing);
}

/** Has Puppeteer fetch a browser into its cache. */
export function download(browser: 'chrome' | 'firefox'): void {
  run(
    process.execPath,
    'node_modules/puppeteer/lib/cjs/puppeteer/node/cli.js',
    'browsers',
    'install',
    browser,
  );
}
