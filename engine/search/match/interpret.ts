import type { Task } from '../../tasks.ts';
import type { SearchSettings } from '../options.ts';
import { FAR_READING, OTHER_READING, RUN_TOGETHER } from '../rank/costs.ts';
import { SLASH } from '../text/alphabet.ts';
import { type FileLocation, splitLocation } from '../text/location.ts';
import { hasFolderAndName } from './conditions.ts';
import { Holders } from './holders.ts';
import { onOtherLayouts } from './keyboards.ts';
import { costOfEnding } from './pasted-path.ts';
import { createReading, type Reading } from './reading.ts';
import type { Scope } from './scope.ts';
import {
  literalTerms,
  markedTerms,
  pastedPath,
  type Term,
  unjoined,
  unpunctuated,
  withExclusions,
} from './syntax.ts';
import { spellText, spellWords } from './word.ts';

export interface Interpretation {
  readings: Reading[];
  location: FileLocation | undefined;
}

const SHORTEST_MISSPELT_QUERY = 4;
/** With this many rows that hold the words as typed, the words are taken to be right. */
const ENOUGH_HOLDERS = 5;
/** The least length of a folder, and of the start of a file name, that are typed as one word. */
const SHORTEST_PIECE = 2;
const LONGEST_RUN_TOGETHER = 100;

function isSame(a: readonly Term[], b: readonly Term[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ kind, text }, at) => kind === b[at].kind && text === b[at].text)
  );
}

function excludes(terms: readonly Term[]): boolean {
  return terms.some(({ isExcluded }) => isExcluded);
}

/** Decides how a query is to be read, by what the rows hold. */
class Interpreter {
  readonly #scope: Scope;
  readonly #settings: SearchSettings;
  /** A sample of the rows in which every word of some reading starts a word. */
  readonly #holders = new Set<number>();

  constructor(scope: Scope, settings: SearchSettings) {
    this.#scope = scope;
    this.#settings = settings;
  }

  *interpret(text: string): Task<Interpretation> {
    const { typos, operators } = this.#settings;
    const literal = literalTerms(text);
    const typed = this.#read(literal, 0);
    typed.typed = { text: text.trim(), codes: spellText(text, this.#scope.index.alphabet) };
    if (typed.words.length === 0 || !(typos || operators)) {
      return { readings: [typed], location: undefined };
    }

    yield* this.#findHolders(typed);
    // `!important` and `10:30` are plain text where an item has them.
    const isHeld = this.#holders.size > 0;
    const [rest, location] = typos && !isHeld ? splitLocation(text) : [text];
    const termsOf = (own: string): Term[] => {
      const terms = typos ? markedTerms(own) : literalTerms(own);
      return operators && !isHeld ? withExclusions(terms) : terms;
    };
    const terms = termsOf(rest);
    const main = isSame(terms, literal) ? typed : this.#read(terms, OTHER_READING);
    if (main.words.length === 0) return { readings: [excludes(terms) ? main : typed], location };

    const split = typos ? unjoined(terms) : terms;
    const plain = isSame(split, terms) ? [main] : [main, this.#read(split, OTHER_READING)];
    const asTyped = main === typed || excludes(terms) ? [] : [typed];
    if (!typos) return { readings: [...asTyped, ...plain], location };

    for (const reading of plain) if (reading !== typed) yield* this.#findHolders(reading);
    const guesses = this.#holders.size > 0 ? [] : this.#guess(rest, main, termsOf);
    return { readings: [...asTyped, ...(yield* this.#forgive(plain)), ...guesses], location };
  }

  #read(terms: readonly Term[], penalty: number): Reading {
    return createReading(terms, this.#scope.index.alphabet, penalty);
  }

  *#findHolders(reading: Reading): Task {
    if (this.#holders.size === ENOUGH_HOLDERS) return;
    const holders = yield* Holders.of(this.#scope, reading, 'at word starts');
    if (holders) yield* holders.collect(this.#holders, ENOUGH_HOLDERS);
  }

  /** Allows slips, unless many rows show that the words are spelt right. */
  *#forgive(readings: readonly Reading[]): Task<readonly Reading[]> {
    const { words } = readings[0];
    const length = words.reduce((sum, { codes }) => sum + codes.length, words.length - 1);
    const maySlip = words.some(({ slipsAllowed }) => slipsAllowed > 0);
    const found = new Set(this.#holders);
    if (!maySlip || length < SHORTEST_MISSPELT_QUERY || found.size === ENOUGH_HOLDERS) {
      return readings;
    }
    const holders = found.size === 0 && (yield* Holders.of(this.#scope, readings[0], 'anywhere'));
    if (holders) yield* holders.collect(found, 1);
    const slips = found.size === 0 ? 'likely' : 'possible';
    return readings.map((reading) => ({ ...reading, chains: [], slips }));
  }

  /** Returns the readings that are worth trying only when no row holds the words. */
  #guess(text: string, main: Reading, termsOf: (text: string) => Term[]): Reading[] {
    const { size } = this.#scope.index.alphabet;
    const retyped = [...onOtherLayouts(text), unpunctuated(text)]
      .filter((other) => other !== text)
      .map((other) => this.#read(unjoined(termsOf(other)), FAR_READING))
      // A symbol that no row has is spelled as the size of the alphabet.
      .filter(({ words }) => words.length > 0 && !words.some(({ codes }) => codes.includes(size)));
    return [...retyped, ...this.#readAsPasted(text), ...this.#readAsRunTogether(main)];
  }

  #readAsPasted(text: string): Reading[] {
    const pasted = pastedPath(text);
    if (!pasted) return [];
    const reading = this.#read(literalTerms(pasted.name), OTHER_READING);
    const path = spellText(pasted.path, this.#scope.index.alphabet);
    const surcharge = costOfEnding(path, pasted.isAbsolute);
    return reading.words.length > 0 ? [{ ...reading, surcharge }] : [];
  }

  /** Reads one word as a whole folder and the start of a file name, in either order. */
  #readAsRunTogether({ words, conditions }: Reading): Reading[] {
    const { alphabet, keys } = this.#scope.index;
    const withFolders = keys.filter((key) => key?.hasFolders);
    const isOneWord = words.length === 1 && words[0].codes.length <= LONGEST_RUN_TOGETHER;
    if (withFolders.length === 0 || !isOneWord || words[0].codes.includes(alphabet.size)) return [];
    const codes = [...words[0].codes];
    const readings: Reading[] = [];
    for (let cut = SHORTEST_PIECE; cut <= codes.length - SHORTEST_PIECE; cut++) {
      const pieces = [codes.slice(0, cut), codes.slice(cut)];
      for (const [folder, name] of [pieces, pieces.toReversed()]) {
        if (!withFolders.some((key) => key?.dictionary.mayHave(Int32Array.of(...folder, SLASH)))) {
          continue;
        }
        const text = [...folder, SLASH, ...name].map((code) => alphabet.symbolOf(code)).join('');
        const own = spellWords(text, alphabet);
        if (own.length !== 2) continue;
        const isSuchPath = hasFolderAndName(own[0].codes, own[1].codes);
        readings.push({
          words: own,
          chains: [],
          conditions: [isSuchPath, ...conditions],
          penalty: RUN_TOGETHER,
        });
      }
    }
    return readings;
  }
}

export function interpret(
  text: string,
  scope: Scope,
  settings: SearchSettings,
): Task<Interpretation> {
  return new Interpreter(scope, settings).interpret(text);
}
