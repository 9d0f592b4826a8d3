import { ensureChromium } from '../../../bench/support/chromium.ts';
import { ensureFirefox } from './firefox.js';
import { serveFolder } from './serve-folder.js';

/** Serves the checkout, so that pages load the built package as users' pages do. */
export default async function setup(project) {
  ensureChromium();
  if (project.name === 'firefox') ensureFirefox();
  const server = await serveFolder(project.config.root, { 'cache-control': 'max-age=3600' });
  project.provide('browser', project.name);
  project.provide('origin', server.origin);
  return () => server.close();
}
