import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';

/** Builds a folder of `bench/` as for production, and serves it with `/texts.json` while `use` runs. */
export async function withPage<T>(
  folder: string,
  texts: readonly string[],
  use: (url: string) => Promise<T>,
): Promise<T> {
  const outDir = mkdtempSync(join(tmpdir(), 'myriad-bench-'));
  const root = fileURLToPath(new URL(`../${folder}`, import.meta.url));
  // Cross-origin isolation makes the page's clock twenty times finer.
  const headers = {
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  };
  const config = {
    root,
    configFile: false,
    logLevel: 'error',
    build: { outDir },
    preview: { port: 0, headers },
  } as const;
  await build(config);
  writeFileSync(join(outDir, 'texts.json'), JSON.stringify(texts));
  const server = await preview(config);
  try {
    return await use(server.resolvedUrls?.local[0] ?? '');
  } finally {
    await server.close();
    rmSync(outDir, { recursive: true });
  }
}
