// oxlint-disable-next-line import/no-unassigned-import
import 'myriad-menu';
import { find } from '../page.ts';

interface Script {
  setUp(first: Element | null): unknown;
}

const sources = import.meta.glob<string>('./examples/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const scripts = import.meta.glob<Script | undefined>('./examples/*.{ts,tsx}', { eager: true });

function create<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
): HTMLElementTagNameMap[K] {
  return Object.assign(document.createElement(tag), properties);
}

/** Adds an example to the page. The example's markup begins with a comment that holds its title. */
function addExample(path: string): void {
  const stem = path.replace(/html$/, '');
  const scriptPath = Object.keys(scripts).find((each) => each.startsWith(stem)) ?? '';
  const [, title, markup] = /^<!-- (.*) -->\n([^]*)/.exec(sources[path]) ?? [];
  const stage = create('div', { className: 'stage', innerHTML: markup });
  const output = create('output');
  const listing = create('pre', {
    textContent: [markup, sources[scriptPath]].filter(Boolean).join('\n'),
  });
  const section = create('section');
  section.append(create('h2', { textContent: title }), stage, listing, output);
  stage.addEventListener('itemActivated', (event) => {
    if (!(event instanceof CustomEvent)) return;
    const { item } = event.detail;
    output.value = `Activated: ${item.title ?? item}`;
  });
  find('main', HTMLElement).append(section);
  scripts[scriptPath]?.setUp(stage.firstElementChild);
}

for (const path of Object.keys(sources).toSorted()) if (path.endsWith('.html')) addExample(path);
