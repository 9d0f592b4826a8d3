import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'node', include: ['test/node/*.test.js'] } },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/*.test.js'],
          globalSetup: 'test/browser/support/global-setup.js',
          // Each file runs a browser of its own, with a page and a worker to keep busy.
          fileParallelism: false,
          expect: { poll: { timeout: 20_000, interval: 20 } },
        },
      },
    ],
  },
});
