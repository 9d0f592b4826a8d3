// oxlint-disable-next-line import/no-unassigned-import
import 'myriad-menu';
import { create, find } from '../page.ts';
import { listingOf } from './listing.ts';

const sources = import.meta.glob<string>('./examples/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const scripts = import.meta.glob('./examples/*.{ts,tsx}');

/** Adds an example to the page. The example's markup begins with a comment that holds its title. */
function addExample(path: string): void {
  const stem = path.replace(/html$/, '');
  const files = Object.keys(sources).filter((each) => each.startsWith(stem));
  const id = stem.replace(/^\D*\d+-|\.$/g, '');
  const [, title, markup] = /^<!-- (.*) -->\n([^]*)/.exec(sources[path]) ?? [];
  const stage = create('div', { className: 'stage', innerHTML: markup });
  const output = create('output');
  const listings = files.map((file) =>
    listingOf(file.replace('./examples/', ''), file === path ? markup : sources[file]),
  );
  stage.addEventListener('itemActivated', (event) => {
    if (!(event instanceof CustomEvent)) return;
    const { item } = event.detail;
    output.value = `Activated: ${item.title ?? item}`;
  });
  const heading = create('h2', { textContent: title });
  const section = create(
    'section',
    { id: `example-${id}` },
    heading,
    stage,
    create('div', {}, ...listings),
    output,
  );
  const link = create('a', { href: `#${section.id}`, textContent: title });
  find('main', HTMLElement).append(section);
  find('nav ol', HTMLElement).append(create('li', {}, link));
}

for (const path of Object.keys(sources).toSorted()) if (path.endsWith('.html')) addExample(path);
// A script that is set as markup does not run, so the examples' own are imported here.
await Promise.all(Object.values(scripts).map((load) => load()));
document.getElementById(location.hash.slice(1))?.scrollIntoView();
