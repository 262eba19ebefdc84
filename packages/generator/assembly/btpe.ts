/**
 * Binomials of a large mean, by Kachitvichyanukul and Schmeiser's BTPE (1988): rejection from a triangle, two
 * parallelograms and two exponential tails. An attempt takes two uniforms.
 */
import { FIRSTS, keepCounts, SECONDS, THIRDS } from "./batch";
import { BLOCK, nextDouble } from "./core";
import { log, toInteger } from "./maths";
import { CACHE_BYTES, readCache, writeCache } from "./cache";
import { fillUniforms } from "./uniform";

const RATIO_CACHE: usize = memory.data(CACHE_BYTES, 32);

/** The set-up for the latest n and p, with the paper's names. `setUpCount` counts the set-ups, and tags their cached ratios. */
let n: i64 = 0;
let p: f64 = 0;
let setUpCount: u64 = 0;
let q: f64 = 0;
let variance: f64 = 0;
let mode: i64 = 0;
let xM: f64 = 0;
let c: f64 = 0;
let lambdaL: f64 = 0;
let lambdaR: f64 = 0;
/** The running areas of the four regions. */
let p1: f64 = 0;
let p2: f64 = 0;
let p3: f64 = 0;
let p4: f64 = 0;

function tailRate(slope: f64): f64 {
  return slope * (1 + slope / 2);
}

function setUp(trials: i64, chance: f64): void {
  // `n` is set last, so that a set-up which a stack overflow interrupts is never reused.
  n = 0;
  p = chance;
  setUpCount++;
  q = 1 - p;
  variance = f64(trials) * p * q;
  const peak = f64(trials) * p + p;
  mode = i64(floor(peak));
  xM = f64(mode) + 0.5;
  p1 = floor(2.195 * sqrt(variance) - 4.6 * q) + 0.5;
  c = 0.134 + 20.5 / (15.3 + f64(mode));
  lambdaL = tailRate((peak - (xM - p1)) / (peak - (xM - p1) * p));
  lambdaR = tailRate((xM + p1 - peak) / ((xM + p1) * q));
  p2 = p1 * (1 + 2 * c);
  p3 = p2 + c / lambdaL;
  p4 = p3 + c / lambdaR;
  n = trials;
}

/** The mass at `y` over the mass at the mode, by the recurrence. */
function massRatio(y: i64): f64 {
  const known = inline.always(readCache(RATIO_CACHE, y, setUpCount));
  if (known == known) return known;
  const odds = p / q;
  const scale = odds * f64(n + 1);
  let ratio: f64 = 1;
  for (let i = mode + 1; i <= y; i++) ratio *= scale / f64(i) - odds;
  for (let i = y + 1; i <= mode; i++) ratio /= scale / f64(i) - odds;
  return writeCache(RATIO_CACHE, y, setUpCount, ratio);
}

/** The error of Stirling's formula. */
function stirlingError(x: f64): f64 {
  const square = x * x;
  return (13860 - (462 - (132 - (99 - 140 / square) / square) / square) / square) / x / 166320;
}

/** The logarithm of `massRatio`. Like NumPy, it subtracts the last two errors, which the paper adds. */
function logMassRatio(y: i64): f64 {
  const successes = f64(y) + 1;
  const failures = f64(n) - f64(y) + 1;
  const modeSuccesses = f64(mode) + 1;
  const modeFailures = f64(n) + 1 - f64(mode);
  return (
    xM * log(modeSuccesses / successes) +
    (f64(n - mode) + 0.5) * log(modeFailures / failures) +
    f64(y - mode) * log((failures * p) / (successes * q)) +
    stirlingError(modeSuccesses) +
    stirlingError(modeFailures) -
    stirlingError(successes) -
    stirlingError(failures)
  );
}

function isUnderMass(y: i64, height: f64): bool {
  const steps = abs(y - mode);
  const k = f64(steps);
  if (!(steps > 20 && k < variance / 2 - 1)) return !(height > massRatio(y));
  const slack = (k / variance) * ((k * (k / 3 + 0.625) + 0.16666666666666666) / variance + 0.5);
  // NumPy squares in 64-bit integers, which wrap.
  const normal = f64(-steps * steps) / (2 * variance);
  const logHeight = log(height);
  return logHeight < normal - slack || !(logHeight > normal + slack || logHeight > logMassRatio(y));
}

/** The count for a `u` up to `p1`, which needs no test. */
function inTriangle(u: f64, v: f64): f64 {
  return floor(xM - p1 * v + u);
}

/** The count for a `u` beyond `p1`, or -1 if the attempt is rejected. */
function outsideTriangle(u: f64, v: f64): i64 {
  if (u <= p2) {
    const x = xM - p1 + (u - p1) / c;
    const height = v * c + 1 - abs(f64(mode) - x + 0.5) / p1;
    if (height <= 1 && isUnderMass(i64(floor(x)), height)) return i64(floor(x));
  } else if (u <= p3) {
    const y = toInteger(floor(xM - p1 + log(v) / lambdaL));
    if (y >= 0 && v != 0 && isUnderMass(y, v * (u - p2) * lambdaL)) return y;
  } else {
    const y = toInteger(floor(xM + p1 - log(v) / lambdaR));
    if (y <= n && v != 0 && isUnderMass(y, v * (u - p3) * lambdaR)) return y;
  }
  return -1;
}

/** A draw for `chance` ≤ 1/2. */
export function nextBtpe(trials: i64, chance: f64): i64 {
  if (trials != n || chance != p) setUp(trials, chance);
  while (true) {
    const u = inline.always(nextDouble()) * p4;
    const v = inline.always(nextDouble());
    if (u <= p1) return i64(inline.always(inTriangle(u, v)));
    const y = outsideTriangle(u, v);
    if (y >= 0) return y;
  }
}

/** A branch on the triangle would be unpredictable. So a batch lists the attempts outside it, for a second pass. */
export function fillBtpe(to: usize, end: usize, trials: i64, chance: f64): void {
  if (trials != n || chance != p) setUp(trials, chance);
  while (to < end) {
    const bytes = min<usize>(4 * BLOCK, end - to);
    fillUniforms(FIRSTS, i32(bytes >> 2));
    let listed = THIRDS;
    for (let at: usize = 0; at < bytes; at += 8) {
      const u = load<f64>(2 * at, FIRSTS) * p4;
      store<i64>(at, i64(inline.always(inTriangle(u, load<f64>(2 * at, FIRSTS + 8)))), SECONDS);
      store<usize>(listed, at);
      listed += usize(u > p1) << 2;
    }
    for (let entry = THIRDS; entry < listed; entry += 4) {
      const at = load<usize>(entry);
      store<i64>(at, outsideTriangle(load<f64>(2 * at, FIRSTS) * p4, load<f64>(2 * at, FIRSTS + 8)), SECONDS);
    }
    to = keepCounts(SECONDS, bytes, to);
  }
}
