import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { createIndex } from 'myriad-menu/engine';
import type { Plugin } from 'vite';
import { once } from './once.ts';
import { readCities } from './serve-data.ts';

const PAGE_SIZE = 50;

const cities = once(() => {
  const countries = new Intl.DisplayNames('en', { type: 'region' });
  const compact = new Intl.NumberFormat('en', { notation: 'compact' });
  const countryOf = new Map<string, string | undefined>();
  return readCities().map(([title, country, population], at) => {
    if (!countryOf.has(country)) countryOf.set(country, countries.of(country));
    const trailing = population > 0 ? compact.format(population) : undefined;
    return { id: String(at), title, description: countryOf.get(country), trailing, population };
  });
});
const index = once(() => createIndex(cities(), { boost: 'population' }));

function sendJson(response: ServerResponse, value: unknown): void {
  response.setHeader('content-type', 'application/json');
  response.end(JSON.stringify(value));
}

function search({ url = '' }: IncomingMessage, response: ServerResponse): void {
  const parameters = new URL(url, 'http://localhost').searchParams;
  if (parameters.has('broken')) return void response.writeHead(500).end();
  const offset = Number(parameters.get('cursor') ?? 0);
  const { total, hits } = index().search(parameters.get('q') ?? '', { offset, limit: PAGE_SIZE });
  const end = offset + hits.length;
  sendJson(response, {
    items: hits.map((hit) => cities()[hit.index]),
    next: end < total ? end : null,
  });
}

/** Answers in plain text, so that nothing that was typed can become markup. */
async function receiveTrip(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const lines = Array.from(new URLSearchParams(await text(request)), ([name, value]) => {
    const city =
      ['from', 'to', 'via'].includes(name) && value !== '' ? cities()[Number(value)] : undefined;
    return `${name}: ${value}${city ? ` (${city.title}, ${city.description})` : ''}`;
  });
  response.setHeader('content-type', 'text/plain; charset=utf-8');
  response.end(`The server received:\n\n${lines.join('\n')}\n`);
}

/** The server behind the form: all cities at once, a paged search of them, and somewhere to post. */
export function serveForm(): Plugin {
  return {
    name: 'demo-form',
    configureServer({ middlewares }) {
      middlewares.use('/api/cities', (_, response) => sendJson(response, cities()));
      middlewares.use('/api/search', search);
      middlewares.use(
        '/api/trips',
        (request, response, next) => void receiveTrip(request, response).catch(next),
      );
    },
  };
}
