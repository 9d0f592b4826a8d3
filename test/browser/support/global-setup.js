import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { ensureChromium } from '../../../bench/support/chromium.ts';

const TYPES = { '.js': 'text/javascript', '.html': 'text/html' };

/** Serves the checkout as plain files, so that pages load the built package as users' pages do. */
export default async function setup(project) {
  ensureChromium();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    readFile(join(project.config.root, pathname)).then(
      (body) =>
        response
          .writeHead(200, {
            'content-type': TYPES[extname(pathname)] ?? 'application/octet-stream',
          })
          .end(body),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  project.provide('origin', `http://127.0.0.1:${server.address().port}`);
  return () => server.close();
}
