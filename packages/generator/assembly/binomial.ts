/**
 * The binomial distribution. It counts the rarer outcome, of probability p ≤ 1/2.
 *
 * - Up to a mean of 30, inversion by sequential search: one uniform, and another if the search passes ten standard deviations.
 * - Above it, BTPE: see `btpe.ts`.
 * - No trials, or p = 0 as given, draw nothing; p = 1 draws a uniform.
 */
import { fillBtpe, nextBtpe } from "./btpe";
import { fillByInversion, invertOnce } from "./guide";
import { begin, commit, integerParameter, parameter, runLength, outAt, toNumber } from "./core";
import { exp, log1p, toInteger } from "./maths";
import { CACHE_BYTES, readCache, writeCache } from "./cache";

/** Caches the probability of 0, since `multinomial` uses the same few (n, p) many times. */
const ZERO_MASS_CACHE: usize = memory.data(CACHE_BYTES, 32);

let trials: i64 = 0;
let chance: f64 = 0;
let massOfZero: f64 = 0;

function setUpSearch(n: i64, p: f64): void {
  trials = n;
  chance = p;
  massOfZero = inline.always(readCache(ZERO_MASS_CACHE, n, reinterpret<u64>(p)));
  if (massOfZero != massOfZero)
    massOfZero = writeCache(ZERO_MASS_CACHE, n, reinterpret<u64>(p), exp(f64(n) * log1p(-p)));
}

function searchBound(): i64 {
  const mean = f64(trials) * chance;
  return toInteger(min(f64(trials), mean + 10 * sqrt(mean * (1 - chance) + 1)));
}

function search(u: f64): i32 {
  const n = trials;
  const p = chance;
  // The bound is at least this, so most searches never compute it.
  const safe = min(n, 10);
  let k: i64 = 0;
  for (let mass = massOfZero; u > mass; mass = (f64(n - k + 1) * p * mass) / (f64(k) * (1 - p))) {
    if (++k > safe && k > searchBound()) return -1;
    u -= mass;
  }
  return i32(k);
}

export function nextBinomial(n: i64, p: f64): i64 {
  if (n == 0 || p == 0) return 0;
  const rarer = p <= 0.5 ? p : 1 - p;
  let count: i64;
  if (rarer * f64(n) <= 30) {
    inline.always(setUpSearch(n, rarer));
    count = invertOnce(search, n, rarer);
  } else {
    count = nextBtpe(n, rarer);
  }
  return p <= 0.5 ? count : n - count;
}

export function binomialOne(slot: usize, n: f64, p: f64): f64 {
  begin(slot);
  return commit(slot, toNumber(nextBinomial(i64(n), p)));
}

export function binomial(count: i32): void {
  const n = integerParameter(0, 0);
  const p = parameter(1, 0);
  const rarer = p <= 0.5 ? p : 1 - p;
  if (runLength(count) == 1 || n == 0 || p == 0) {
    for (let i = 0; i < count; i++)
      store<i64>(outAt(i), nextBinomial(inline.always(integerParameter(0, i)), parameter(1, i)));
    return;
  }
  if (rarer * f64(n) > 30) {
    fillBtpe(outAt(0), outAt(count), n, rarer);
  } else {
    setUpSearch(n, rarer);
    fillByInversion(outAt(0), count, search, n, rarer);
  }
  if (p > 0.5) for (let i = 0; i < count; i++) store<i64>(outAt(i), n - load<i64>(outAt(i)));
}
