import { wrongShape } from '../../expect.ts';

const USUAL_CODE_PAGE = 'windows-1252';

/** Detects UTF-16 by its byte-order mark or, without one, by the zero bytes that it gives ASCII. */
function utf16Of([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0)
    ? 'utf-16be'
    : undefined;
}

function decoderFor(label: string | undefined): TextDecoder | undefined {
  try {
    return label === undefined ? undefined : new TextDecoder(label);
  } catch {
    return undefined;
  }
}

/** Decodes a file. Valid Unicode overrides any declaration, since editors re-encode without updating it. */
export function decode(
  bytes: Uint8Array,
  encoding: string | undefined,
): { text: string; guessedEncoding?: string } {
  const chosen = decoderFor(encoding);
  if (encoding !== undefined && !chosen) {
    throw wrongShape('encoding', 'the name of a code page', encoding);
  }
  const utf16 = utf16Of(bytes);
  const text = new TextDecoder(utf16).decode(bytes);
  const damaged = text.split('\ufffd').length - 1;
  if (utf16 || damaged === 0) return { text };

  const declared = decoderFor(/^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w-]+)/.exec(text)?.[1]);
  const legacy = chosen ?? (declared?.encoding.startsWith('utf') ? undefined : declared);
  if (legacy) return { text: legacy.decode(bytes) };
  // A stray byte should not spoil every other letter of a UTF-8 file.
  const sound = text.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0;
  if (bytes[0] === 0xef || sound >= damaged) return { text, guessedEncoding: 'utf-8' };
  return { text: new TextDecoder(USUAL_CODE_PAGE).decode(bytes), guessedEncoding: USUAL_CODE_PAGE };
}
