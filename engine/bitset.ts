export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

export function countBits(bits: number): number {
  const pairs = (bits - ((bits >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The bits of word number `word` that stand for members in [from, to). */
export function rangeMask(word: number, from: number, to: number): number {
  const before = from - word * 32;
  const after = word * 32 + 32 - to;
  if (before >= 32 || after >= 32) return 0;
  return (before > 0 ? -1 << before : -1) & (after > 0 ? -1 >>> after : -1);
}

/** A growable set of slots, 32 to a word. */
export class Bitset {
  words: Int32Array;

  constructor(words: Int32Array = new Int32Array(0)) {
    this.words = words;
  }

  static withRoomFor(size: number): Bitset {
    return new Bitset(new Int32Array(Math.ceil(size / 32)));
  }

  get capacity(): number {
    return this.words.length * 32;
  }

  has(slot: number): boolean {
    return slot >>> 5 < this.words.length && (this.words[slot >>> 5] & (1 << slot)) !== 0;
  }

  add(slot: number): void {
    if (slot >= this.capacity) this.#grow(Math.max((slot >>> 5) + 1, this.words.length * 2));
    this.words[slot >>> 5] |= 1 << slot;
  }

  delete(slot: number): void {
    if (slot < this.capacity) this.words[slot >>> 5] &= ~(1 << slot);
  }

  toggle(slot: number, present: boolean): void {
    if (present) this.add(slot);
    else this.delete(slot);
  }

  count(from = 0, to = this.capacity): number {
    const { words } = this;
    const [first, last] = [from >>> 5, Math.min(words.length, (to + 31) >>> 5) - 1];
    if (first > last) return 0;
    // The two ends are counted first: V8 would deoptimize the loop on reaching code after it.
    let count = countBits(words[first] & rangeMask(first, from, to));
    if (last > first) count += countBits(words[last] & rangeMask(last, from, to));
    for (let word = first + 1; word < last; word++) count += countBits(words[word]);
    return count;
  }

  /** The first member at or after `from`, or -1. */
  next(from: number): number {
    const { words } = this;
    for (let word = from >>> 5, mask = -1 << from; word < words.length; word++, mask = -1) {
      const bits = words[word] & mask;
      if (bits !== 0) return word * 32 + lowestBit(bits);
    }
    return -1;
  }

  *[Symbol.iterator](): Generator<number> {
    for (let slot = this.next(0); slot >= 0; slot = this.next(slot + 1)) yield slot;
  }

  clone(): Bitset {
    return new Bitset(this.words.slice());
  }

  /** A new set of the members in [from, to). */
  within(from: number, to: number): Bitset {
    const words = this.words.slice(0, (to + 31) >>> 5).fill(0, 0, from >>> 5);
    for (const word of [from >>> 5, words.length - 1]) words[word] &= rangeMask(word, from, to);
    return new Bitset(words);
  }

  addAll({ words }: Bitset): this {
    if (words.length > this.words.length) this.#grow(words.length);
    for (let word = 0; word < words.length; word++) this.words[word] |= words[word];
    return this;
  }

  deleteAll({ words }: Bitset): this {
    const shared = Math.min(words.length, this.words.length);
    for (let word = 0; word < shared; word++) this.words[word] &= ~words[word];
    return this;
  }

  keepOnly({ words }: Bitset): this {
    const shared = Math.min(words.length, this.words.length);
    this.words.fill(0, shared);
    for (let word = 0; word < shared; word++) this.words[word] &= words[word];
    return this;
  }

  #grow(wordCount: number): void {
    const words = new Int32Array(wordCount);
    words.set(this.words);
    this.words = words;
  }
}
