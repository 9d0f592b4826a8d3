// The matching rules as docs/search.md states them, written for plainness and nothing else.

export function fold(text) {
  const bare = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '');
  return bare.replaceAll('ß', 'ss').replaceAll('œ', 'oe').replaceAll('ı', 'i');
}

export function wordsOf(query) {
  return fold(query).split(/\s+/).filter(Boolean);
}

export function isSubsequence(word, text) {
  let at = 0;
  return [...word].every((letter) => (at = text.indexOf(letter, at) + 1) > 0);
}

function textsOf(item) {
  const texts =
    typeof item === 'string'
      ? [item]
      : [item.title, item.description ?? '', ...(item.keywords ?? [])];
  return texts.map(fold);
}

export function matches(item, query, mode = 'fuzzy') {
  const holds = mode === 'fuzzy' ? isSubsequence : (word, text) => text.includes(word);
  const texts = textsOf(item);
  return wordsOf(query).every((word) => texts.some((text) => holds(word, text)));
}
