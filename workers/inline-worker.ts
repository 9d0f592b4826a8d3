// The worker travels as text inside this chunk, so that no bundler has a file to find or copy.
export { default as InlineWorker } from './worker.ts?worker&inline';
