import type { Entry } from 'myriad-menu';

export interface FileItems {
  entries: Entry[];
  /** A warning for the user, if the file's encoding had to be guessed or some bytes were not text. */
  warning?: string;
}

/** Detects the encoding by the byte-order mark or, without one, by the zero bytes that UTF-16 gives ASCII. */
function unicodeEncodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 1024);
  const zero = start.indexOf(0);
  // UTF-16 has a zero byte in every line break at least. A single zero byte is damage in other text.
  if (zero === start.lastIndexOf(0)) return 'utf-8';
  return zero % 2 === 1 ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Uint8Array): { text: string; warning?: string } {
  const encoding = unicodeEncodingOf(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const damaged = text.match(/\ufffd/g)?.length ?? 0;
    const sound = text.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0;
    if (sound >= damaged) {
      const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
      return { text, warning: `Line ${line} has bytes that are not text, shown as \ufffd.` };
    }
    return {
      text: new TextDecoder('windows-1252').decode(bytes),
      warning:
        'It is not Unicode, and was read as Windows-1252. If letters look wrong, save it as UTF-8.',
    };
  }
}

function parseJson(text: string): Entry[] {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw new Error(`It is not valid JSON. ${String(error)}`, { cause: error });
  }
  const lists = Array.isArray(parsed)
    ? [parsed]
    : Object.values(parsed ?? {}).filter(Array.isArray);
  if (lists.length !== 1) {
    throw new Error('Its JSON must be an array of items, or an object with one such array.');
  }
  return lists[0];
}

/** A `.json` file holds entries, which the list checks. Any other has a title on each line. */
export function readItems(name: string, bytes: Uint8Array): FileItems {
  const { text, warning } = decode(bytes);
  if (text.includes('\0')) throw new Error('It is not a text file, or not in UTF-8 or UTF-16.');
  const entries = /\.json$/i.test(name)
    ? parseJson(text)
    : text
        .split(/\r\n?|\n/)
        .map((line) => line.trim())
        .filter((line) => line !== '');
  if (entries.length === 0) throw new Error('It has no items.');
  return { entries, warning };
}
