import { expose } from 'comlink';
import { createIndex, type Hit } from 'myriad-menu/engine';

let index = createIndex([]);

const shard = {
  fill(texts: string[]): void {
    index = createIndex(texts);
  },
  search: (query: string): { total: number; hits: Hit[] } => index.search(query, { limit: 32 }),
};

export type Shard = typeof shard;

expose(shard);
