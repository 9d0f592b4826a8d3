/** Returns `numbers` if it has room for `length`, and otherwise a larger copy. */
export function grown<Numbers extends Int32Array | Float64Array>(
  numbers: Numbers,
  length: number,
  Kind: new (length: number) => Numbers,
): Numbers {
  if (length <= numbers.length) return numbers;
  const larger = new Kind(Math.max(length, Math.ceil(numbers.length * 1.5)));
  larger.set(numbers);
  return larger;
}
