import { spawnSync } from 'node:child_process';
import {
  cpSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll } from 'vitest';

const INSTALL_MS = 600_000;

export function run(cwd, command, ...args) {
  // Not the settings of the npm that runs these tests, and not their NODE_ENV.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV)/.test(name),
    ),
  );
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr.slice(-3000)}`);
  return stdout;
}

export function tool(name) {
  return resolve('node_modules/.bin', name);
}

function bytesOnDisk(folder) {
  const paths = readdirSync(folder, { recursive: true });
  return paths.reduce((sum, path) => sum + 512 * lstatSync(join(folder, path)).blocks, 0);
}

/** Each turns a copy of the source that has never been built into something that npm can install. */
const ORIGINS = {
  tarball(source) {
    symlinkSync(resolve('node_modules'), join(source, 'node_modules'));
    return join(
      source,
      run(source, 'npm', 'pack', '--silent', '--ignore-scripts=false').trim().split('\n').at(-1),
    );
  },
  git(source) {
    run(source, 'git', 'init');
    run(source, 'git', 'add', '.');
    run(
      source,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
      'commit',
      '-m',
      'Copy',
    );
    return `git+${pathToFileURL(source).href}`;
  },
};

/** Installs the package into a new app outside the checkout, for the enclosing suite. The app may start as a copy of a folder. */
export function useApp(origin, template) {
  const folder = mkdtempSync(join(tmpdir(), 'myriad-package-'));
  const app = {
    folder: join(folder, 'app'),
    installed: join(folder, 'app/node_modules/myriad-menu'),
    write: (name, text) => writeFileSync(join(app.folder, name), text),
  };
  beforeAll(() => {
    const source = join(folder, 'source');
    cpSync('.', source, {
      recursive: true,
      filter: (path) => !/^(node_modules|dist|\.git)$/.test(path),
    });
    mkdirSync(app.folder);
    app.write('package.json', '{ "private": true, "type": "module" }');
    if (template) cpSync(template, app.folder, { recursive: true });
    app.spec = ORIGINS[origin](source);
    run(
      app.folder,
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      '--ignore-scripts=false',
      app.spec,
    );
    app.installedBytes = bytesOnDisk(join(app.folder, 'node_modules'));
  }, INSTALL_MS);
  afterAll(() => rmSync(folder, { recursive: true }));
  return app;
}
