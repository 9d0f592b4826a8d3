// This is the sieve of rank/sieve.ts, for 128 rows at a time.
import { NOT_LEADING, SPELLED_OUT } from '../../rank/costs';
import { LEAD_COST_BIT, SET_BYTES, WAY_NUMBERS, WORD_COST_BIT } from '../layout';

let at = 0;
let budget = 0;
let output = 0;
let leading = i32x4.splat(0);
let spelled = i32x4.splat(0);
let small = i32x4.splat(0);

function affording(left: i32): v128 {
  if (left > NOT_LEADING) return i32x4.splat(-1);
  if (left === NOT_LEADING) return v128.or(leading, small);
  if (left > 0) return leading;
  return left === 0 ? v128.and(leading, small) : spelled;
}

function emitHalf(rows: u64, firstRow: i32, rest: i32): void {
  for (let left = rows; left; left &= left - 1) {
    store<i32>(output, (firstRow + i32(ctz<u64>(left))) | rest);
    output += 4;
  }
}

function emit(rows: v128, leadCost: i32, cost: i32): void {
  const rest = ((leadCost + SPELLED_OUT) << LEAD_COST_BIT) | (cost << WORD_COST_BIT);
  emitHalf(i64x2.extract_lane(rows, 0), 8 * at, rest);
  emitHalf(i64x2.extract_lane(rows, 1), 8 * at + 64, rest);
}

function split(firstWay: i32, rows: v128, spent: i32): void {
  let open = rows;
  for (let way = firstWay; ; way += 4 * WAY_NUMBERS) {
    const cost = spent + load<i32>(way, 8);
    const left = budget - cost - load<i32>(way, 12);
    if (left < -SPELLED_OUT) return;
    const fitting = v128.and(v128.load(load<i32>(way) + at), v128.load(load<i32>(way, 4) + at));
    const part = v128.and(v128.and(open, fitting), affording(left));
    if (v128.any_true(part)) {
      open = v128.andnot(open, part);
      const nextWord = load<i32>(way, 16);
      if (nextWord) {
        split(nextWord, part, cost);
      } else {
        emit(v128.and(part, spelled), -SPELLED_OUT, cost);
        emit(v128.andnot(v128.and(part, leading), spelled), 0, cost);
        emit(v128.andnot(part, leading), NOT_LEADING, cost);
      }
    }
    if (load<i32>(way, 20)) return;
  }
}

/**
 * Sifts rows, and returns how many it has listed at `into`. The sets from `sets` on are the rows to sift,
 * the short rows, the small rows, and then the sets whose union is the leading rows.
 */
export function sift(
  ways: i32,
  sets: i32,
  leadingCount: i32,
  byteCount: i32,
  most: i32,
  into: i32,
): i32 {
  budget = most;
  output = into;
  for (at = 0; at < byteCount; at += 16) {
    leading = i32x4.splat(0);
    for (let set = 3; set < 3 + leadingCount; set++) {
      leading = v128.or(leading, v128.load(sets + set * SET_BYTES + at));
    }
    spelled = v128.and(leading, v128.load(sets + at, SET_BYTES));
    small = v128.load(sets + at, 2 * SET_BYTES);
    split(ways, v128.load(sets + at), 0);
  }
  return (output - into) >> 2;
}
