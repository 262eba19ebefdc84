/**
 * The hypergeometric distribution. It draws the smaller of the sample and its complement.
 *
 * - Under 10 items, they are drawn one by one, each by masked rejection of 32-bit draws, until one kind runs out.
 * - Otherwise Stadlober's ratio of uniforms, HRUA (1989): an attempt takes two uniforms.
 */
import { close32, nextDouble, open32, parameter, outAt, windowEnd } from "./core";
import { log } from "./maths";
import { logFactorial } from "./maths/log-gamma";
import { CACHE_BYTES, readCache, writeCache } from "./cache";

/** The good items among `draws`. */
function oneByOne(good: i32, total: i32, draws: i32): i32 {
  let goodLeft = good;
  while (draws > 0 && goodLeft > 0 && total > goodLeft) {
    let at = inline.always(open32());
    const stop = windowEnd();
    do {
      const index = i32(load<u32>(at) & (u32(0xffffffff) >> u32(clz(total - 1))));
      // A rejected index is also beyond the good items, so neither step needs a branch.
      const accepted = i32(index < total);
      goodLeft -= i32(index < goodLeft);
      total -= accepted;
      draws -= accepted;
      at += 4;
    } while (at < stop && i32(draws > 0) & i32(goodLeft > 0) & i32(total > goodLeft));
    inline.always(close32(at));
  }
  return good - goodLeft + (total == goodLeft ? draws : 0);
}

const WEIGHT_CACHE: usize = memory.data(CACHE_BYTES, 32);

/** The set-up of HRUA for the latest parameters. */
let fewer: i64 = -1;
let more: i64 = 0;
let taken: i64 = 0;
let centre: f64 = 0;
let width: f64 = 0;
let bound: f64 = 0;
let modeWeight: f64 = 0;

/** Minus the logarithm of the mass at `k`, up to a constant. */
function weight(k: i64): f64 {
  // Each count has at most 30 bits, so these two hold all three parameters and k.
  const key = (taken << 32) | k;
  const tag = u64((fewer << 32) | more);
  const known = inline.always(readCache(WEIGHT_CACHE, key, tag));
  if (known == known) return known;
  const sum =
    logFactorial(k) + logFactorial(fewer - k) + logFactorial(taken - k) + logFactorial(more - taken + k);
  return writeCache(WEIGHT_CACHE, key, tag, sum);
}

function setUp(): void {
  const total = fewer + more;
  const p = f64(fewer) / f64(total);
  const q = f64(more) / f64(total);
  const spread = sqrt((f64(total - taken) * f64(taken) * p * q) / f64(total - 1) + 0.5);
  centre = f64(taken) * p + 0.5;
  // 2·√(2/e) and 3 - 2·√(3/e)
  width = 1.7155277699214135 * spread + 0.8989161620588988;
  bound = min(f64(min(taken, fewer) + 1), floor(centre + 16 * spread));
  modeWeight = weight(i64(floor((f64(taken + 1) * f64(fewer + 1)) / f64(total + 2))));
}

/** The items of the rarer kind among `draws`. */
function byRatio(rarer: i64, commoner: i64, draws: i64): i64 {
  if (modeWeight != modeWeight || rarer != fewer || commoner != more || draws != taken) {
    // The set-up's last step replaces this, so one that a stack overflow interrupts is never reused.
    modeWeight = NaN;
    fewer = rarer;
    more = commoner;
    taken = draws;
    setUp();
  }
  while (true) {
    const u = inline.always(nextDouble());
    const x = centre + (width * (inline.always(nextDouble()) - 0.5)) / u;
    if (!(x >= 0 && x < bound)) continue;
    const k = i64(x);
    const logRatio = modeWeight - weight(k);
    if (u * (4 - u) - 3 <= logRatio || (u * (u - logRatio) < 1 && 2 * log(u) <= logRatio)) return k;
  }
}

export function nextHypergeometric(good: i64, bad: i64, sample: i64): i64 {
  const draws = min(sample, good + bad - sample);
  let found: i64;
  if (draws < 10) found = oneByOne(i32(good), i32(good + bad), i32(draws));
  else found = good > bad ? draws - byRatio(bad, good, draws) : byRatio(good, bad, draws);
  return draws < sample ? good - found : found;
}

export function hypergeometric(n: i32): void {
  for (let i = 0; i < n; i++) {
    store<i64>(
      outAt(i),
      nextHypergeometric(i64(parameter(0, i)), i64(parameter(1, i)), i64(parameter(2, i))),
    );
  }
}
