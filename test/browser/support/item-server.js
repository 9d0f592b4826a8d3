import { createServer } from 'node:http';
import { afterEach, beforeEach } from 'vitest';

/** A real server for each test. Set its `handle` to answer; `requests` lists what it was asked. */
export function useItemServer() {
  const state = {};
  let server;
  beforeEach(async () => {
    Object.assign(state, { requests: [], handle: undefined });
    server = createServer((incoming, response) => {
      const { searchParams } = new URL(incoming.url, 'http://localhost');
      const send = (status, type, body) =>
        response
          .writeHead(status, {
            'content-type': type,
            'access-control-allow-origin': '*',
            connection: 'close',
          })
          .end(body);
      const request = {
        url: incoming.url,
        q: searchParams.get('q'),
        cursor: searchParams.get('cursor'),
        isAborted: false,
        send,
        json: (value) => send(200, 'application/json', JSON.stringify(value)),
        html: (text) => send(200, 'text/fragment+html', text),
        pour(text) {
          const more = () =>
            response.write(text.repeat(10_000), (error) => error ?? setImmediate(more));
          response.writeHead(200, { 'access-control-allow-origin': '*' });
          more();
        },
        drop: () => incoming.socket.destroy(),
      };
      response.on('close', () => (request.isAborted = !response.writableEnded));
      state.requests.push(request);
      state.handle?.(request);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    state.url = `http://127.0.0.1:${server.address().port}/items`;
  });
  afterEach(() => {
    server.closeAllConnections();
    server.close();
  });
  return state;
}
