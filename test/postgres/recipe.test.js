// Runs the code in docs/postgresql.md as it stands, against a server of its own.
import { execFileSync, spawn } from 'node:child_process';
import { chownSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Pool } from 'pg';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { isRoot } from '../../bench/support/install.ts';
import { useSelects } from '../browser/support/select-page.js';
import { findPostgres } from './find-postgres.js';

const programs = findPostgres();
const page = readFileSync('docs/postgresql.md', 'utf8');
const blockIn = (language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0];
const ODD = [
  '100% cotton',
  'snake_case',
  String.raw`back\slash`,
  "O'Brien'); DROP TABLE items; --",
  'Zürich',
  'Amsterdam',
];

async function freePort() {
  const probe = createServer();
  await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** PostgreSQL refuses to run as root. */
function serverUser() {
  if (!isRoot) return {};
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'])));
  return { uid, gid };
}

describe.skipIf(!programs)('the PostgreSQL recipe', () => {
  const { openPage } = useSelects();
  let folder, control, pool, app, address;

  beforeAll(async () => {
    const user = serverUser();
    folder = mkdtempSync(join(tmpdir(), 'myriad-postgres-'));
    if (isRoot) chownSync(folder, user.uid, user.gid);
    const run = (name, ...args) =>
      execFileSync(join(programs, name), ['-D', join(folder, 'data'), ...args], {
        ...user,
        cwd: folder,
      });
    const [port, appPort] = [await freePort(), await freePort()];
    run(
      'initdb',
      '--username=tester',
      '--auth=trust',
      '--encoding=UTF8',
      '--locale=C.UTF-8',
      '--no-sync',
    );
    control = (...args) => run('pg_ctl', '--wait', ...args);
    control(
      'start',
      '--log',
      join(folder, 'log'),
      '-o',
      `-h 127.0.0.1 -p ${port} -k '' -c fsync=off`,
    );

    pool = new Pool({ host: '127.0.0.1', port, user: 'tester', database: 'postgres' });
    await pool.query(blockIn('sql'));
    await pool.query(
      "INSERT INTO items (title) SELECT 'Part ' || n FROM generate_series(1, 20000) n",
    );
    await pool.query(
      "INSERT INTO items (title) SELECT 'Twin' || repeat(' x', n % 7) FROM generate_series(1, 230) n",
    );
    await pool.query('ALTER TABLE items ALTER id RESTART 1234567890123456789');
    await pool.query('INSERT INTO items (title) SELECT unnest($1::text[])', [ODD]);

    const env = {
      PORT: appPort,
      PGHOST: '127.0.0.1',
      PGPORT: port,
      PGUSER: 'tester',
      PGDATABASE: 'postgres',
    };
    app = spawn(process.execPath, ['--input-type=module', '-e', blockIn('js')], {
      env,
      stdio: 'inherit',
    });
    address = `http://127.0.0.1:${appPort}/`;
    await vi.waitFor(() => fetch(address), { timeout: 60_000 });
  });

  afterAll(async () => {
    app?.kill();
    await pool?.end();
    control?.('stop', '--mode=immediate');
    rmSync(folder, { recursive: true, force: true });
  });

  const ask = async (parameters) =>
    (await fetch(`${address}?${new URLSearchParams(parameters)}`)).json();

  test.each([
    ['%', [ODD[0]]],
    ['_', [ODD[1]]],
    ['\\', [ODD[2]]],
    ["'); DROP TABLE items; --", [ODD[3]]],
    ['ZÜRICH\0', ['Zürich']],
    ['amsterdma', ['Amsterdam']],
    ['%%', []],
  ])('finds %j as text', async (q, titles) => {
    expect((await ask({ q })).items.map(({ title }) => title)).toEqual(titles);
  });

  test('pages through ties with no row repeated or lost, while a better one is added', async () => {
    const ids = [];
    for (let reply = { next: undefined }; reply.next !== null;) {
      reply = await ask({ q: 'twin', ...(reply.next && { cursor: reply.next }) });
      ids.push(...reply.items.map(({ id }) => id));
      if (ids.length === 100) await pool.query("INSERT INTO items (title) VALUES ('Twin')");
    }
    expect([ids.length, new Set(ids).size]).toEqual([230, 230]);
  });

  test('refuses a cursor that it did not give', async () => {
    expect((await fetch(`${address}?cursor=1;DROP`)).status).toBe(400);
  });

  test('fills a select, page by page, whose value keeps a long id', async () => {
    const view = await openPage();
    await view.page.exposeFunction('askServer', ask);
    await view.run(() => {
      window.list = addWidget('myriad-select', { label: 'Item', searchable: '' });
      list.source = ({ query, cursor }) => askServer({ q: query, ...(cursor && { cursor }) });
      list.show();
    });
    await view.press('End');
    await expect.poll(() => view.read(() => list.total)).toBe(100);
    await view.type('100% cotton\n');
    expect(await view.value()).toBe('1234567890123456789');
  });
});
