export type Pick = (below: number) => number;

/** Picks whole numbers below a bound, the same ones for the same seed. */
export function seededPicker(seed: number): Pick {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}
