import { MyriadList } from 'myriad-menu';
import { find, messageOf, onFiles, show } from '../page.ts';
import { DATA_SETS, type DataSet } from './data-sets.ts';
import { readItems } from './read-file.ts';

const list = find('myriad-list', MyriadList);
const dataChoice = find('#data', HTMLSelectElement);
const picker = find('#file', HTMLInputElement);

/** Resolves, once the list's next state is on screen, to the time since `start`. */
async function timeToPaint(start: number): Promise<string> {
  await list.settled();
  await new Promise(requestAnimationFrame);
  showStatus();
  return `${Math.round(performance.now() - start)} ms`;
}

function showStatus(): void {
  show('matches', list.total.toLocaleString('en'));
  show('renderer-in-use', list.status.renderer);
  show('thread', list.status.search);
}

function countItems(entries: DataSet['entries']): number {
  let count = 0;
  for (const entry of entries) {
    if (typeof entry === 'string' || !('type' in entry)) count++;
    else if (entry.type === 'section') count += countItems(entry.children);
    else if (entry.type !== 'divider') count++;
  }
  return count;
}

let loads = 0;
let lateFault: unknown;

async function load(name: string, read: () => Promise<DataSet>): Promise<void> {
  const turn = ++loads;
  show('problem', '');
  try {
    const { entries, note, search } = await read();
    if (turn !== loads) return;
    const start = performance.now();
    lateFault = undefined;
    list.items = entries;
    list.search = search;
    list.query = '';
    const time = await timeToPaint(start);
    if (lateFault) throw lateFault;
    show('load-time', time);
    show('size', countItems(entries).toLocaleString('en'));
    show('note', note);
  } catch (error) {
    show('problem', `${name} was not loaded. ${messageOf(error)}`);
  }
}

function loadChosenSet(): void {
  void load(dataChoice.value, DATA_SETS[dataChoice.value]);
}

function loadFile(file: File | undefined): void {
  if (!file) return;
  void load(file.name, async () => {
    const { entries, warning = '' } = readItems(
      file.name,
      new Uint8Array(await file.arrayBuffer()),
    );
    dataChoice.selectedIndex = -1;
    return { entries, note: `Your file, ${file.name}. ${warning}` };
  });
}

list.addEventListener('error', (event) => (lateFault = event.error));
list.addEventListener('queryChange', async ({ timeStamp, detail }) => {
  const time = await timeToPaint(timeStamp);
  if (detail.query === list.query) show('key-time', time);
});
list.addEventListener('itemActivated', ({ detail: { item, location } }) => {
  const place = location ? `, line ${location.line}` : '';
  show('activated', `Activated: ${typeof item === 'string' ? item : item.title}${place}`);
});

for (const control of document.querySelectorAll<HTMLSelectElement>('select[data-attribute]')) {
  control.addEventListener('change', () => {
    const name = control.dataset.attribute ?? '';
    (name === 'data-theme' ? document.documentElement : list).setAttribute(name, control.value);
    void list.settled().then(showStatus);
  });
}

dataChoice.append(...Object.keys(DATA_SETS).map((name) => new Option(name)));
dataChoice.addEventListener('change', loadChosenSet);
onFiles(picker, ([file]) => loadFile(file));

loadChosenSet();
await list.updateComplete;
list.focus();
