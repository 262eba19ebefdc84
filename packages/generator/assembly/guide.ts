/**
 * A guide table for inversion by sequential search, whose loop ends unpredictably. The search is monotonic in its
 * uniform, even with rounding. So where it gives one answer at both ends of an interval, it gives that answer throughout.
 * The table holds those answers, and only a uniform in one of the few other intervals needs the search.
 */
import { cursor, nextDouble, pairsReady, setCursor, topOfUniform } from "./core";

/** The answer for a uniform, below 255; or -1, to draw another. */
export type Search = (u: f64) => i32;

const INTERVALS: i32 = 1024;
const UNDECIDED: i32 = 255;
const TABLE: usize = memory.data(INTERVALS, 16);
/** Building the table costs about as much as this many searches with random uniforms. */
const MIN_DRAWS_FOR_TABLE: i32 = 256;

let tableN: i64 = -1;
let tableP: f64 = NaN;

function build(search: Search, n: i64, p: f64): void {
  // A stack overflow can leave the table half built.
  tableN = -1;
  let from = search(0);
  for (let i = 0; i < INTERVALS; i++) {
    const to = i + 1 < INTERVALS ? search(f64(i + 1) / f64(INTERVALS)) : -1;
    store<u8>(i, from == to ? from : UNDECIDED, TABLE);
    from = to;
  }
  tableN = n;
  tableP = p;
}

function invert(search: Search): i32 {
  let found = -1;
  while (found < 0) found = search(inline.always(nextDouble()));
  return found;
}

/** The latest search that had no table, and how often in a row it came. */
let latestN: i64 = -1;
let latestP: f64 = NaN;
let repeats: i32 = 0;

/** Draws one answer. `n` and `p` identify the search. */
export function invertOnce(search: Search, n: i64, p: f64): i32 {
  if (n != tableN || p != tableP) {
    repeats = n == latestN && p == latestP ? repeats + 1 : 0;
    latestN = n;
    latestP = p;
    if (repeats < MIN_DRAWS_FOR_TABLE) return invert(search);
    repeats = 0;
    build(search, n, p);
  }
  const u = inline.always(nextDouble());
  let found = i32(load<u8>(i32(u * f64(INTERVALS)), TABLE));
  if (found == UNDECIDED) found = search(u);
  return found < 0 ? invert(search) : found;
}

/** Writes `count` answers as `i64`. */
export function fillByInversion(to: usize, count: i32, search: Search, n: i64, p: f64): void {
  if (count >= MIN_DRAWS_FOR_TABLE && (n != tableN || p != tableP)) build(search, n, p);
  const guided = n == tableN && p == tableP;
  const end = to + (usize(count) << 3);
  for (; to < end; to += 8) {
    if (guided) {
      const top = topOfUniform();
      let at = cursor() + top;
      for (const stop = to + (usize(pairsReady(i32(end - to) >> 3)) << 3); to < stop; to += 8, at += 8) {
        const found = i32(load<u8>(load<u32>(at) >> 22, TABLE));
        if (found == UNDECIDED) break;
        store<i64>(to, found);
      }
      setCursor(at - top);
      if (to == end) return;
    }
    store<i64>(to, invert(search));
  }
}
