import { onTestFinished } from 'vitest';
import { serveFolder } from '../../browser/support/serve-folder.js';

/** Serves a folder until the test ends, and returns its origin. */
export async function serve(folder) {
  const server = await serveFolder(folder);
  onTestFinished(() => server.close());
  return server.origin;
}
