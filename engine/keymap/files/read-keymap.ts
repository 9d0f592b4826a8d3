import { wrongShape } from '../../expect.ts';
import { MAX_KEYMAP_BYTES, overLimit } from '../../limits.ts';
import { decode } from './decode.ts';
import { readIntelliJ } from './intellij.ts';
import { notAKeymap } from './problems.ts';
import type { KeymapFile, ReadKeymapOptions } from './types.ts';
import { readVsCode } from './vscode.ts';

function bytesOf(file: unknown): Uint8Array {
  if (typeof file === 'string') return new TextEncoder().encode(file);
  if (ArrayBuffer.isView(file)) {
    return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  }
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  throw wrongShape('The keymap', 'text or bytes', file);
}

/** Reads a VS Code or IntelliJ keymap. A bad entry is left out, and listed under `problems`. */
export function readKeymap(
  file: string | ArrayBuffer | ArrayBufferView,
  options: ReadKeymapOptions = {},
): KeymapFile {
  const bytes = bytesOf(file);
  if (bytes.length > MAX_KEYMAP_BYTES) throw overLimit('The keymap', MAX_KEYMAP_BYTES / 1e6, 'MB');
  const { text, ...guess } = decode(bytes, options.encoding);
  if (text.startsWith('PK\x03\x04')) {
    throw notAKeymap('it is an archive. Unpack it, and look in its keymaps folder');
  }
  if (text.includes('\0')) throw notAKeymap('it is not text');
  if (text.trim() === '') throw notAKeymap('it is empty');
  return {
    ...(text.trimStart().startsWith('<') ? readIntelliJ(text, options) : readVsCode(text)),
    ...guess,
  };
}
