import { INTERSECT, UNITE } from '../layout';

/** Combines the set at `others` into the set at `rows`. Both are read in whole vectors. */
export function combine(operation: i32, rows: i32, others: i32, byteCount: i32): void {
  for (let at = 0; at < byteCount; at += 16) {
    const own = v128.load(rows + at);
    const other = v128.load(others + at);
    if (operation === INTERSECT) v128.store(rows + at, v128.and(own, other));
    else if (operation === UNITE) v128.store(rows + at, v128.or(own, other));
    else v128.store(rows + at, v128.andnot(own, other));
  }
}
