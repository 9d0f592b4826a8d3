// This widget shows the most that sharding a search among workers could gain. It has plain rows,
// and no paging, sections or cancelling.
import { wrap } from 'comlink';
import type { Shard } from './shard-worker.ts';
import type { Mount } from './widget.ts';

const ROWS_IN_VIEW = 15;

function createRow(text: string): HTMLElement {
  return Object.assign(document.createElement('div'), {
    className: 'line',
    role: 'option',
    textContent: text,
  });
}

export const mount: Mount = (root, texts, { workers = 1 }) => {
  const shards = Array.from({ length: workers }, (_, number) => {
    const worker = new Worker(new URL('shard-worker.ts', import.meta.url), { type: 'module' });
    const own = texts.filter((_text, at) => at % workers === number);
    const shard = wrap<Shard>(worker);
    void shard.fill(own);
    return { shard, own };
  });
  const [input, rows] = [document.createElement('input'), document.createElement('div')];
  let total = 0;
  let rendered = Promise.resolve();

  async function show(query: string): Promise<void> {
    const answers = await Promise.all(shards.map(({ shard }) => shard.search(query)));
    const best = answers
      .flatMap(({ hits }, number) =>
        hits.map(({ index, score }) => ({ score, text: shards[number].own[index] })),
      )
      .toSorted((a, b) => b.score - a.score);
    total = answers.reduce((sum, answer) => sum + answer.total, 0);
    rows.replaceChildren(...best.slice(0, ROWS_IN_VIEW).map(({ text }) => createRow(text)));
  }

  input.addEventListener('input', () => (rendered = show(input.value)));
  rows.append(...texts.slice(0, ROWS_IN_VIEW).map(createRow));
  root.append(input, rows);
  input.focus();
  return {
    hasRows: () => true,
    rendered: () => rendered,
    matches: () => total,
    async reopen() {},
    describe: () => `dom, ${workers} of ${navigator.hardwareConcurrency} cores`,
  };
};
