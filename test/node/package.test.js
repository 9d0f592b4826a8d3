import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'myriad-package-'));
const [source, app] = [join(folder, 'source'), join(folder, 'app')];
const installed = join(app, 'node_modules/myriad-menu');

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`);
  return stdout;
}

// Packs a copy that has never been built, and unpacks it where an app would have it.
beforeAll(() => {
  cpSync('.', source, {
    recursive: true,
    filter: (path) => !/^(node_modules|dist|\.git)$/.test(path),
  });
  symlinkSync(resolve('node_modules'), join(source, 'node_modules'));
  const tarball = run(source, 'npm', 'pack', '--silent', '--ignore-scripts=false')
    .trim()
    .split('\n')
    .at(-1);
  mkdirSync(installed, { recursive: true });
  run(source, 'tar', '-xzf', tarball, '--strip-components=1', '-C', installed);
  symlinkSync(resolve('node_modules/lit'), join(app, 'node_modules/lit'));
});

afterAll(() => rmSync(folder, { recursive: true }));

test('npm pack builds the package, with its worker and the licences of what it bundles', () => {
  const files = [
    'dist/index.js',
    'dist/list.js',
    'dist/worker.js',
    'dist/THIRD-PARTY-LICENSES.md',
    'LICENSE',
  ];
  expect(files.filter((file) => !existsSync(join(installed, file)))).toEqual([]);
});

test('the engine runs in plain Node, and exports nothing by accident', () => {
  const script = `const engine = await import('myriad-menu/engine');
    console.log(JSON.stringify([Object.keys(engine), engine.createIndex(['a', 'Open File']).search('opfl').hits[0].index]))`;
  expect(JSON.parse(run(app, process.execPath, '--input-type=module', '-e', script))).toEqual([
    ['createIndex', 'readKeymap'],
    1,
  ]);
});

test('the types carry the host’s own fields', () => {
  writeFileSync(
    join(app, 'app.mts'),
    `import { MyriadList } from 'myriad-menu';
     import { createIndex } from 'myriad-menu/engine';
     const list = new MyriadList<{ line: number }>();
     list.items = ['text', { title: 'a', line: 1 }, { type: 'divider' }];
     list.addEventListener('itemActivated', ({ detail: { item } }) => typeof item !== 'string' && item.line.toFixed());
     // @ts-expect-error
     list.items = [{ title: 'a', line: 'one' }];
     document.createElement('myriad-list').searchable = true;
     createIndex([{ title: 'a', city: 'b' }], { keys: ['city'] }).search('b').hits[0].ranges;`,
  );
  expect(
    run(
      app,
      resolve('node_modules/.bin/tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      'app.mts',
    ),
  ).toBe('');
});
