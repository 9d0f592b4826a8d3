import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../browser/support/list-page.js';
import { lost, readReleased, released } from '../released/surface.js';
import { run, tool, useApp } from './support/install.js';
import { serve } from './support/serve.js';

const { openPage } = useBrowser();
const app = useApp('tarball');
const read = (path) => readFileSync(join(app.installed, path), 'utf8');
const runModule = (script) =>
  JSON.parse(run(app.folder, process.execPath, '--input-type=module', '-e', script));

const typeCheck = (...args) =>
  run(
    app.folder,
    tool('tsc'),
    '--strict',
    '--noEmit',
    '--jsx',
    'react-jsx',
    '--module',
    'nodenext',
    ...args,
  );

beforeAll(() => {
  for (const name of [
    'react',
    'react-dom',
    '@types/react',
    '@types/node',
    '@types/pg',
    'jsdom',
    'pixi.js',
    'pinyin-pro',
    '@testing-library/dom',
  ]) {
    mkdirSync(dirname(join(app.folder, 'node_modules', name)), { recursive: true });
    symlinkSync(resolve('node_modules', name), join(app.folder, 'node_modules', name));
  }
});

const STATIC_IMPORTS = /(?:from|import) ?"(\.[^"]+)"/g;
const ALL_IMPORTS = /(?:from|import) ?\(?["`](\.[^"`]+\.js)["`]/g;

/** A file and all that it imports. */
function closureOf(path, imports, seen = new Set()) {
  if (seen.has(path)) return seen;
  seen.add(path);
  for (const [, target] of read(path).matchAll(imports)) {
    closureOf(join(dirname(path), target), imports, seen);
  }
  return seen;
}

const gzipped = (paths) => [...paths].reduce((sum, path) => sum + gzipSync(read(path)).length, 0);

test.each(['list', 'menu', 'select', 'combobox', 'palette', 'toolbar'])(
  '%s shows its first row from at most 90 kB, and fetches at most 260 kB in all',
  async (entry) => {
    const first = closureOf(`dist/${entry}.js`, STATIC_IMPORTS);
    const all = closureOf(`dist/${entry}.js`, ALL_IMPORTS);
    expect(gzipped(first)).toBeLessThanOrEqual(90_000);
    expect(gzipped(all)).toBeLessThanOrEqual(260_000);
    expect([...all].join()).toMatch(/^(?=.*webgl-scene)(?=.*inline-worker)/);

    // No other file is ever answered, so a row proves that those which were counted are enough.
    const tag = `myriad-${entry === 'toolbar' ? 'menu' : entry}`;
    const script = `<script type="module" src="/dist/${entry}.js"></script>`;
    const { page } = await openPage(await serve(app.installed), async (blank) => {
      await blank.setRequestInterception(true);
      blank.on('request', (request) => {
        const path = new URL(request.url()).pathname.slice(1);
        const body = `${script}<${tag} open><option>Apple</option></${tag}>`;
        if (path === '') void request.respond({ contentType: 'text/html', body });
        else if (first.has(path)) void request.continue();
      });
    });
    expect(await page.waitForSelector(`${tag} >>> .mirror .row`)).not.toBeNull();
  },
);

test('an install takes at most 10 MB, and brings only Lit, whose types ours extend', () => {
  const { dependencies, devDependencies } = JSON.parse(read('package.json'));
  expect(app.installedBytes).toBeLessThanOrEqual(10_000_000);
  expect(Object.keys(dependencies)).toEqual(['lit']);
  const bundled = Array.from(read('dist/THIRD-PARTY-LICENSES.md').matchAll(/^## (\S+) - (\S+)/gm));
  const direct = bundled.filter(([, name]) => name in devDependencies);
  expect(direct.length).toBeGreaterThan(6);
  for (const [, name, version] of direct) expect(devDependencies[name], name).toBe(version);
});

test('it has its worker and the licences of what it bundles', () => {
  const files = ['dist/worker.js', 'dist/THIRD-PARTY-LICENSES.md', 'LICENSE'];
  expect(files.filter((file) => !existsSync(join(app.installed, file)))).toEqual([]);
});

test('publint and are-the-types-wrong find nothing', () => {
  expect(run('.', tool('publint'), 'run', app.spec, '--strict')).toContain('All good');
  expect(
    run('.', tool('attw'), app.spec, '--profile', 'esm-only', '--exclude-entrypoints', 'style.css'),
  ).not.toMatch(/❌|🚭|🥴/u);
});

test('every entry point imports in Node, leaves no DOM behind and exports nothing by accident', () => {
  const entries = Object.keys(JSON.parse(read('package.json')).exports).filter(
    (name) => !/\.(json|css)$/.test(name),
  );
  const [exported, globals] = runModule(`const exported = {};
    const load = async (name) => (exported[name] = Object.keys(await import('myriad-menu' + name.slice(1))).join(' '));
    for (const name of ${JSON.stringify(entries)}) if (name !== './pixi') await load(name);
    // The host's Pixi reads this, which Node 20 lacks.
    globalThis.navigator ??= { userAgent: '' };
    await load('./pixi');
    console.log(JSON.stringify([exported, [typeof HTMLElement, typeof customElements]]))`);
  expect(globals).toEqual(['undefined', 'undefined']);
  expect(exported).toEqual({
    '.': 'ActionSystem BACK CREATE_ID MyriadActionButton MyriadCombobox MyriadKeymapEditor MyriadList MyriadMenu MyriadMenubar MyriadPalette MyriadSelect MyriadToolbar configure readKeymap',
    './vue': exported['.'],
    './svelte': exported['.'],
    './list': 'MyriadList configure',
    './menu': 'MyriadMenu configure',
    './select': 'CREATE_ID MyriadSelect configure',
    './combobox': 'CREATE_ID MyriadCombobox configure',
    './keymap-editor': 'MyriadKeymapEditor configure',
    './pixi': 'MyriadList MyriadMenu StageView configure',
    './palette': 'BACK MyriadPalette configure',
    './toolbar': 'MyriadActionButton MyriadMenubar MyriadToolbar configure',
    './react':
      'ActionsProvider KeymapProvider MyriadActionButton MyriadCombobox MyriadItem MyriadKeymapEditor MyriadList MyriadMenu MyriadMenubar MyriadPalette MyriadSection MyriadSelect MyriadToolbar useAction useActionGroup useActionSystem useActions',
    './engine': 'createIndex readKeymap',
    './worker': '',
  });
});

test('every released entry point, export and member is there, with its type', () => {
  const entries = Object.entries(released.entries);
  const { exports } = JSON.parse(read('package.json'));
  expect(lost(Object.keys(released.entries), Object.keys(exports))).toEqual([]);
  const lines = [
    ...entries
      .filter(([path]) => !path.endsWith('.json'))
      .map(([path, { values, types }], at) => {
        const names = [...values, ...types.map((name) => `type ${name}`)];
        const list = names.map((name) => `${name} as ${name.replace('type ', '')}${at}`);
        return `export { ${list.join(', ')} } from 'myriad-menu${path.slice(1)}';`;
      }),
    ...Object.entries(released.elements).map(
      ([tag, { class: name, members }]) =>
        `export type ${name}Members = HTMLElementTagNameMap['${tag}']['${members.join("' | '")}'];`,
    ),
  ];
  app.write('names.ts', lines.join('\n'));
  app.write('program.tsx', readReleased('program.tsx'));
  expect(typeCheck('names.ts', 'program.tsx')).toBe('');
});

test('the components render on a server', () => {
  const markup = runModule(`import { createElement as h } from 'react';
    import { renderToString } from 'react-dom/server';
    import { ActionsProvider, KeymapProvider, MyriadSelect } from 'myriad-menu/react';
    const select = h(MyriadSelect, { className: 'wide', items: ['a'], onChange() {} }, h('option', null, 'b'));
    console.log(JSON.stringify(renderToString(h(KeymapProvider, { keymap: {} }, h(ActionsProvider, { actions: [] }, select)))))`);
  expect(markup).toContain('<myriad-select class="wide"><option>b</option></myriad-select>');
});

test('in jsdom, a host’s test finds a row of each widget by its role and clicks it', () => {
  const picked = runModule(`import { JSDOM } from 'jsdom';
    const { window } = new JSDOM('<body></body>', { pretendToBeVisual: true });
    for (const name of Object.getOwnPropertyNames(window)) {
      const isNodes = name in globalThis && !/^(Abort|Event|CustomEvent|FormData)/.test(name);
      if (!isNodes && !name.endsWith('Storage')) globalThis[name] = window[name];
    }
    await import('myriad-menu');
    const { fireEvent, within } = await import('@testing-library/dom');
    const picked = [];
    for (const [name, role] of [['list', 'option'], ['select', 'option'], ['combobox', 'option'], ['palette', 'option'], ['menu', 'menuitem']]) {
      const widget = document.body.appendChild(document.createElement('myriad-' + name));
      Object.assign(widget, { items: ['Apple', 'Banana', 'Cherry'], searchable: true, query: 'e' });
      widget.addEventListener('itemActivated', ({ detail }) => picked.push(detail.id));
      widget.addEventListener('error', ({ message }) => picked.push(message));
      if (name === 'list') widget.renderItem = (title) => new Text(title);
      widget.show?.();
      await widget.settled();
      fireEvent.click(within(widget.shadowRoot).getByRole(role, { name: 'Cherry' }));
    }
    console.log(JSON.stringify(picked));
    process.exit()`);
  expect(picked).toEqual(Array(5).fill('Cherry'));
});

test('the manifest describes every element', () => {
  const { modules } = JSON.parse(read(JSON.parse(read('package.json')).customElements));
  const elements = Object.fromEntries(
    modules.map(({ declarations: [each] }) => [each.tagName, each]),
  );
  expect(Object.keys(elements)).toHaveLength(9);
  for (const [tag, names] of Object.entries(released.elements)) {
    for (const kind of ['members', 'attributes', 'events', 'slots']) {
      const listed = elements[tag][kind].map(({ name }) => name);
      expect(lost(names[kind], listed), `${tag} ${kind}`).toEqual([]);
    }
    const { cssParts, cssProperties } = elements[tag];
    const parts = cssParts.map(({ name }) => name);
    expect(lost(names.parts ?? [], parts), `${tag} parts`).toEqual([]);
    expect(cssProperties).toContainEqual({ name: '--myriad-background' });
    expect(elements[tag].members.filter(({ name }) => /Controller$|^trigger$/.test(name))).toEqual(
      [],
    );
  }
});

test('the types know the tags and events, and carry the host’s own fields', () => {
  app.write(
    'typed.tsx',
    `import { MyriadList } from 'myriad-menu';
     import { createIndex } from 'myriad-menu/engine';
     import { ActionsProvider, MyriadCombobox, MyriadItem, MyriadMenu, MyriadPalette, MyriadSelect, useAction } from 'myriad-menu/react';
     const list = new MyriadList<{ line: number }>();
     list.items = ['text', { title: 'a', line: 1 }, { type: 'divider' }];
     list.addEventListener('itemActivated', ({ detail: { item } }) => typeof item !== 'string' && item.line.toFixed());
     // @ts-expect-error
     list.items = [{ title: 'a', line: 'one' }];
     document.createElement('myriad-select').addEventListener('queryChange', ({ detail }) => detail.query.trim());
     createIndex([{ title: 'a', city: 'b' }], { keys: ['city'] }).search('b').hits[0].ranges;
     <MyriadSelect<{ code: number }> multiple className="a" items={[{ title: 'a', code: 1 }]} value={['a']}
       formatItem={(item) => ({ trailing: typeof item === 'string' ? '' : item.code.toFixed() })}
       onChange={({ currentTarget }) => currentTarget.value} />;
     <MyriadMenu open onItemActivated={({ detail }) => detail.id}><MyriadItem danger>Delete</MyriadItem></MyriadMenu>;
     // @ts-expect-error
     <MyriadSelect total={1} />;
     // @ts-expect-error
     <MyriadSelect selection="many" />;
     <ActionsProvider actions={[]}>{({ shortcutHandlerProps }) => <div {...shortcutHandlerProps} />}</ActionsProvider>;
     const palette = document.createElement('myriad-palette');
     void palette.pick({ items: [{ id: 7, title: 'a', line: 1 }] }).then((item) => item?.line.toFixed());
     void palette.pick({ source: async () => ['a'] }).then((item) => item?.trim());
     // @ts-expect-error
     void palette.ask({ back: true }).then((text) => text?.trim());
     <MyriadPalette<{ path?: string; line?: number }> modes={[{ prefix: '', items: [{ title: 'a', path: 'b' }] }, { prefix: '#', source: async () => [{ title: 'x', line: 1 }] }]} />;
     <MyriadCombobox multiple items={[{ title: 'a', code: 1 }]} renderItem={(item) => <b>{item.code}</b>} onChange={(event) => event.currentTarget.value.join()} />;
     useAction('a')?.perform();`,
  );
  app.write('inferred.tsx', readFileSync('test/package/typed/inferred.tsx', 'utf8'));
  expect(typeCheck('typed.tsx', 'inferred.tsx')).toBe('');
});

test('every code example in the README and the docs type-checks', () => {
  app.write(
    'given.d.ts',
    `// What the examples take from the text around them.
     declare const list: import('myriad-menu').MyriadList, menu: import('myriad-menu').MyriadMenu;
     declare const select: import('myriad-menu').MyriadSelect, palette: import('myriad-menu').MyriadPalette;
     declare const actions: import('myriad-menu').ActionSystem, defaults: import('myriad-menu').KeymapLayer;
     declare const items: string[], files: string[], file: File;
     declare function save(): void;
     declare function loadSymbols(): Promise<string[]>;`,
  );
  const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((path) =>
    path.endsWith('.md'),
  );
  const examples = pages.flatMap((path) =>
    Array.from(
      readFileSync(path, 'utf8').matchAll(/^```(?:js|tsx?)\n([^]*?)^```/gm),
      ([, code], at) => {
        const name = `${path.replace(/\W/g, '-')}-${at}.tsx`;
        app.write(name, `${code}export {};`);
        return name;
      },
    ),
  );
  expect(examples.length).toBeGreaterThan(15);
  expect(typeCheck('--types', 'node', '--skipLibCheck', 'given.d.ts', ...examples)).toBe('');
});
