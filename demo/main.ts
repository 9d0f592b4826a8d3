import { MyriadList } from 'myriad-menu';
import { DATA_SETS, type DataSet } from './data-sets.ts';
import { readItems } from './read-file.ts';

function find<T extends Element>(selector: string, type: new () => T): T {
  const element = document.querySelector(selector);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${selector}`);
}

const list = find('myriad-list', MyriadList);
const dataChoice = find('#data', HTMLSelectElement);
const picker = find('#file', HTMLInputElement);

function show(id: string, text: string): void {
  find(`#${id}`, HTMLElement).textContent = text;
}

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
    const { entries, note } = await read();
    if (turn !== loads) return;
    const start = performance.now();
    lateFault = undefined;
    list.items = entries;
    list.query = '';
    const time = await timeToPaint(start);
    if (lateFault) throw lateFault;
    show('load-time', time);
    show('size', countItems(entries).toLocaleString('en'));
    show('note', note);
  } catch (error) {
    show(
      'problem',
      `${name} was not loaded. ${error instanceof Error ? error.message : String(error)}`,
    );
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
list.addEventListener('itemActivated', ({ detail: { item } }) => {
  show('activated', `Activated: ${typeof item === 'string' ? item : item.title}`);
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
picker.addEventListener('change', () => {
  loadFile(picker.files?.[0]);
  // So that the same file can be picked again once it has been mended.
  picker.value = '';
});
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  loadFile(event.dataTransfer.files[0]);
});

loadChosenSet();
await list.updateComplete;
list.focus();
