import { createIndex } from 'myriad-menu/engine';
import type { Plugin } from 'vite';
import { symbolsIn } from './ide/symbols.ts';
import { once } from './once.ts';
import { readSources } from './serve-data.ts';

const MOST_HITS = 200;

const symbols = once(() =>
  Object.entries(readSources()).flatMap(([path, text]) =>
    symbolsIn(path, text).map(({ title, line }) => ({
      id: `${path}:${line}`,
      title,
      description: path,
    })),
  ),
);
const index = once(() => createIndex(symbols()));

/** Searches the symbols of every file, as a language server would. */
export function serveSymbols(): Plugin {
  return {
    name: 'demo-symbols',
    configureServer({ middlewares }) {
      middlewares.use('/api/symbols', ({ url = '' }, response) => {
        const query = new URL(url, 'http://localhost').searchParams.get('q') ?? '';
        const { hits } = index().search(query, { limit: MOST_HITS, total: false });
        response.setHeader('content-type', 'application/json');
        response.end(JSON.stringify(hits.map((hit) => symbols()[hit.index])));
      });
    },
  };
}
