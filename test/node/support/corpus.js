// Seeded items and queries from few words, so that most queries match in many ways.
import { misspell } from '../../../bench/data/misspellings.ts';

const WORDS =
  `open opener file files fill line lines link inline tab table stable set sets settings setting
  session view review preview go to do undo test tests text next index kiln wren a b 42 7 c++ .js
  recommended recomended necessary файл файлы открыть café 设置 설정`.split(/\s+/);
const JOINTS = [' ', ' ', ' ', '', '', '-', '_', '.', ': '];

function any(choices, pick) {
  return choices[pick(choices.length)];
}

function phrase(pick, most, joints = JOINTS) {
  return Array.from({ length: 1 + pick(most) }, (_, at) => {
    const word = any(WORDS, pick);
    return (
      (at > 0 ? any(joints, pick) : '') + (pick(2) ? word : word[0].toUpperCase() + word.slice(1))
    );
  }).join('');
}

function path(pick) {
  const part = (most) => phrase(pick, most, ['', '-', '_']);
  const folders = Array.from({ length: 1 + pick(4) }, () => part(1.3));
  return [...folders, part(3) + any(['.ts', '.js', ''], pick)].join(pick(8) ? '/' : '\\');
}

/** `kinds` are any of `titles`, `paths` and `keys`. */
export function randomItems(pick, count, kinds) {
  let last = '';
  return Array.from({ length: count }, () => {
    const kind = any(kinds, pick);
    const weight = pick(5) - 1;
    if (kind === 'titles') return { title: phrase(pick, pick(12) ? 4 : 24), weight };
    if (kind === 'keys') {
      const keywords = Array.from({ length: pick(3) }, () => phrase(pick, 2));
      return {
        title: phrase(pick, 3),
        keywords,
        description: pick(3) ? phrase(pick, 5) : path(pick),
        weight,
      };
    }
    // Sorted paths repeat their folders.
    last = pick(2) ? path(pick) : last.replace(/[^/\\]*$/, `${phrase(pick, 2, [''])}.ts`);
    return { title: last, weight };
  });
}

const WAYS_TO_ASK = [
  (title) => title,
  (title) => title.toLowerCase(),
  (title, words, pick) => misspell(title.toLowerCase(), pick),
  (title, words, pick) => misspell(misspell(words.slice(-2).join(' '), pick), pick),
  (title, words, pick) =>
    words
      .slice(-3)
      .map((word) => word.slice(0, 1 + pick(5)))
      .join(' '),
  (title, words) => words.toReversed().slice(0, 4).join(' '),
  (title, words) =>
    words
      .slice(0, 5)
      .map(([first]) => first)
      .join(''),
  (title, words) =>
    words
      .slice(0, 3)
      .map(([first]) => first.toUpperCase())
      .join(''),
  (title, words) =>
    words
      .slice(-3)
      .join('')
      .replace(/(?<!^)[aeiou]/g, ''),
  (title, words, pick) => words.slice(-3).join(any(['', '_', '-', '*', '/'], pick)),
  (title, words) => words.slice(-3, -1).toReversed().join(''),
  (title, words, pick) => title.slice(pick(title.length)).slice(0, 8),
  (title, words) => `"${words.slice(0, 2).join(' ')}" ${words.at(-1)}`,
  (title, words, pick) => `${words[0]} !${any(WORDS, pick)}`,
  (title, words, pick) =>
    any(['./', '/srv/go/', 'C:\\a\\', 'view/'], pick) + title + any(['', ':42', '(4,2)'], pick),
  (title, words, pick) => any(['ашду', 'afqk', 'ыуеештпы мшуц', 'jnrhsnm'], pick),
  (title, words, pick) => phrase(pick, 12, [' ']),
];

export function randomQuery(items, pick) {
  const { title } = any(items, pick);
  const words = title
    .match(/\p{Lu}?[\p{Ll}\p{Lo}]+|\p{Lu}|\d+/gu)
    ?.map((word) => word.toLowerCase()) ?? [title];
  return any(WAYS_TO_ASK, pick)(title, words, pick);
}
