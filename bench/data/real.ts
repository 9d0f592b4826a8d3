import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

const folder = process.env.MYRIAD_DATA ?? '';

export const hasData = folder !== '' && existsSync(folder);

export function readRecords<T extends { title: string }>(file: string): T[] {
  const records: T[] = JSON.parse(readFileSync(join(folder, file), 'utf8'));
  return records;
}

export function readTitles(): string[] {
  return ['vscode-commands.json', 'intellij-actions.json']
    .flatMap((file) => readRecords(file))
    .map((command) => command.title);
}

export function readPaths(): string[] {
  const text = gunzipSync(readFileSync(join(folder, 'paths.txt.gz'))).toString();
  return text.trimEnd().split('\n');
}
