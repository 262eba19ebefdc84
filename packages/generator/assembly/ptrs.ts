/** Poisson counts of a mean from 10, by Hörmann's transformed rejection, PTRS (1993). An attempt takes two uniforms. */
import { FIRSTS, keepCounts, SECONDS, THIRDS } from "./batch";
import { BLOCK, nextDouble } from "./core";
import { log, toInteger } from "./maths";
import { logGamma } from "./maths/log-gamma";
import { CACHE_BYTES, readCache, writeCache } from "./cache";
import { fillUniforms } from "./uniform";

const LOG_FACTORIAL_CACHE: usize = memory.data(CACHE_BYTES, 32);
/** Up to this mean the squeeze fails so often that a needless full test costs less than a mispredicted branch. */
export const SMALL_MEAN: f64 = 30;

/** The set-up for the latest mean. `logMean` is NaN until an attempt needs it. */
let mean: f64 = NaN;
let a: f64 = 0;
let b: f64 = 0;
let squeeze: f64 = 0;
let logMean: f64 = NaN;

function setUp(lam: f64, logOfMean: f64): void {
  mean = lam;
  b = 0.931 + 2.53 * sqrt(lam);
  a = -0.059 + 0.02483 * b;
  squeeze = 0.9277 - 3.6224 / (b - 2);
  logMean = logOfMean;
}

/** A bound on the error of `roughLog`. */
const ROUGH_LOG_ERROR: f64 = 0.031;

/** Read as an integer, a normal double is its logarithm to base 2, short by 0 to 0.0861. */
function roughLog(x: f64): f64 {
  return f64(i32(reinterpret<u64>(x) >> 32) - 0x3ff00000) * 6.610366635894254e-7 + 0.0299;
}

function edgeOf(u: f64): f64 {
  return 0.5 - abs(u - 0.5);
}

function candidate(u: f64): i64 {
  return inline.always(toInteger(floor(((2 * a) / edgeOf(u) + b) * (u - 0.5) + mean + 0.43)));
}

function isSqueezed(u: f64, v: f64): i32 {
  return i32(edgeOf(u) >= 0.07) & i32(v <= squeeze);
}

function passesFullTest(k: i64, u: f64, v: f64): bool {
  const edge = edgeOf(u);
  if (k < 0 || (edge < 0.013 && v > edge)) return false;
  if (logMean != logMean) logMean = log(mean);
  let logFactorial = inline.always(readCache(LOG_FACTORIAL_CACHE, k, 1));
  if (logFactorial != logFactorial)
    logFactorial = writeCache(LOG_FACTORIAL_CACHE, k, 1, logGamma(f64(k) + 1));
  const logMass = -mean + f64(k) * logMean - logFactorial;
  const inverseAlpha = 1.1239 + 1.1328 / (b - 3.4);
  const square = edge * edge;
  const gap = logMass - roughLog((v * inverseAlpha * square) / (a + b * square));
  if (abs(gap) > ROUGH_LOG_ERROR && v > 0) return gap > 0;
  return log(v) + log(inverseAlpha) - log(a / square + b) <= logMass;
}

/** `logOfMean` is NaN if the caller does not have it. */
export function nextPtrs(lam: f64, logOfMean: f64): i64 {
  if (lam != mean) inline.always(setUp(lam, logOfMean));
  while (true) {
    const u = inline.always(nextDouble());
    const v = inline.always(nextDouble());
    const k = inline.always(candidate(u));
    const squeezed = inline.always(isSqueezed(u, v));
    if (squeezed & i32(lam > SMALL_MEAN)) return k;
    if (squeezed | i32(passesFullTest(k, u, v))) return k;
  }
}

/** A branch on the squeeze would be unpredictable. So a batch lists the attempts that fail it, for a second pass. */
export function fillPtrs(to: usize, end: usize, lam: f64): void {
  if (lam != mean) setUp(lam, NaN);
  while (to < end) {
    const bytes = min<usize>(4 * BLOCK, end - to);
    fillUniforms(FIRSTS, i32(bytes >> 2));
    let listed = THIRDS;
    for (let at: usize = 0; at < bytes; at += 8) {
      const u = load<f64>(2 * at, FIRSTS);
      store<i64>(at, inline.always(candidate(u)), SECONDS);
      store<usize>(listed, at);
      listed += (1 ^ inline.always(isSqueezed(u, load<f64>(2 * at, FIRSTS + 8)))) << 2;
    }
    for (let entry = THIRDS; entry < listed; entry += 4) {
      const at = load<usize>(entry);
      const k = load<i64>(at, SECONDS);
      const passes = passesFullTest(k, load<f64>(2 * at, FIRSTS), load<f64>(2 * at, FIRSTS + 8));
      store<i64>(at, k | (i64(passes) - 1), SECONDS);
    }
    to = keepCounts(SECONDS, bytes, to);
  }
}
