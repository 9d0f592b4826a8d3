// Real text from installed packages, for a run without the data folder.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const PACKAGES = fileURLToPath(new URL('../../node_modules', import.meta.url));
const MONACO = join(PACKAGES, 'monaco-editor/esm/vs');

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.\w+$/.test(path))
    .toSorted();
}

function shortTexts(files: readonly string[], pattern: RegExp): string[] {
  const texts = files.flatMap((file) =>
    Array.from(readFileSync(join(MONACO, file), 'utf8').matchAll(pattern), ([, text]) => text),
  );
  return [...new Set(texts)];
}

export function installedTitles(): string[] {
  const scripts = filesIn(MONACO).filter((file) => file.endsWith('.js'));
  return shortTexts(scripts, /localize2?\(\d+, ["']([^"'{\\]{4,50})["']/g);
}

export function installedTranslations(): string[] {
  const files = ['ja', 'ko', 'ru', 'zh-cn'].map((language) => `nls/lang/${language}.js`);
  const texts = shortTexts(files, /[[,]("[^"{]+")(?=,)/g).filter((text) => !text.endsWith('\\"'));
  return texts.map((text): string => JSON.parse(text)).filter(({ length }) => length <= 50);
}

export function installedPaths(): string[] {
  return filesIn(PACKAGES).map((path) => path.replaceAll(sep, '/'));
}
