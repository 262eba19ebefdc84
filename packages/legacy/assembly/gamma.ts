/**
 * The gamma distribution. A shape of 0 draws nothing, and 1 is an exponential. Below 1, see `small-gamma.ts`.
 * Above, it is Marsaglia and Tsang's "A Simple Method for Generating Gamma Variables" (2000): an attempt takes one
 * normal, and then one double unless the normal is too far below zero.
 */
import { BLOCK, COLUMNS, isBroadcast, OUT, parameter } from "../../core/assembly/block";
import { begin, commit } from "../../core/assembly/scalar";
import { nextDouble } from "../../core/assembly/words";
import { AHEAD, consume, get, peek, put } from "./doubles";
import { exponentials, nextExponential } from "./exponential";
import { log } from "./maths/elementary";
import { cacheNormal, clearCache, hasCachedNormal, nextNormal, placePoint, pointsToNormals } from "./normal";
import { nextSmallGamma, smallGammas } from "./small-gamma";
import { scaleBy } from "./transform";

/** `d` is the paper's, `t` is its c·x, and `cube` is (1 + t)³. */
function accepts(d: f64, x: f64, t: f64, cube: f64, u: f64): bool {
  // The last test's right side is at least −¾·d·t⁴ / min(1, 1 + t), and its left at most u − 1. That settles nearly
  // every attempt, with a margin far above the rounding of the paper's two tests.
  if ((1 - u) * (1 + 0.5 * (t - abs(t))) > d * (0.75 * (t * t) * (t * t) + 1e-11)) return true;
  return u < 1 - 0.0331 * (x * x) * (x * x) || log(u) < 0.5 * x * x + d * (1 - cube + log(cube));
}

/** Returns a value, or -1 for a rejection. */
function attempt(d: f64, c: f64): f64 {
  const x = inline.always(nextNormal());
  const v = 1 + c * x;
  if (v <= 0) return -1;
  const cube = v * v * v;
  return inline.always(accepts(d, x, c * x, cube, inline.always(nextDouble()))) ? d * cube : -1;
}

export function nextGamma(shape: f64): f64 {
  if (shape == 1) return inline.always(nextExponential());
  if (shape == 0) return 0;
  if (shape < 1) return nextSmallGamma(shape);
  const d = shape - 1.0 / 3.0;
  const c = 1 / sqrt(9 * d);
  while (true) {
    const value = inline.always(attempt(d, c));
    if (!(value < 0)) return value;
  }
}

/** The doubles of one batch. More would be wasted too often for shapes near 1. */
const BATCH = 256;
/** Fewer values than this are quicker one by one. */
const FEW = 8;
const NORMALS: usize = memory.data(8 * BATCH, 16);
/** For each pair of normals, the index in the batch of the double that follows its point. */
const FOLLOWERS: usize = memory.data(4 * BATCH, 4);
/** `d` and `c` for each value. */
const CONSTANTS: usize = memory.data(16 * 2 * BLOCK, 16);

/**
 * Makes a batch of attempts, with no normal cached, and returns the new count of values done.
 *
 * Nearly always, an accepted point is followed by the two doubles that test its two normals. On that guess the points
 * are found without a branch, and their logarithms taken together. The batch ends early where the guess fails.
 */
function attemptBatch(to: usize, done: i32, n: i32, stride: i32): i32 {
  const ready = peek(min(BATCH, 3 * (n - done)));
  let points = 0;
  for (let i = 0, taken = 0; i + 4 <= ready; i += 2) {
    store<i32>(usize(points) << 2, i + 2, FOLLOWERS);
    taken = inline.always(placePoint(NORMALS, points, get(AHEAD, i), get(AHEAD + 8, i))) & ~taken;
    points += taken;
  }
  points = min(points, (n - done) >> 1);
  if (points == 0) return done;
  pointsToNormals(NORMALS, points);
  clearCache();

  let next = 0;
  for (let k = 0; k < 2 * points; k++) {
    next = load<i32>(usize(k >> 1) << 2, FOLLOWERS) + (k & 1);
    const x = get(NORMALS, k);
    const d = get(CONSTANTS, done * stride);
    const t = get(CONSTANTS + 8, done * stride) * x;
    const v = 1 + t;
    if (v <= 0) {
      if (!(k & 1)) cacheNormal(get(NORMALS, k + 1));
      break;
    }
    const cube = v * v * v;
    put(to, done, d * cube);
    if (inline.always(accepts(d, x, t, cube, get(AHEAD, next++)))) done++;
  }
  consume(next);
  return done;
}

/** Prepares `attemptBatch`, and returns whether it suits: every shape must be above 1. */
function prepareBatches(shapes: usize, count: i32): bool {
  for (let i = 0; i < count; i++) {
    if (!(get(shapes, i) > 1)) return false;
    const d = get(shapes, i) - 1.0 / 3.0;
    put(CONSTANTS, 2 * i, d);
    put(CONSTANTS + 8, 2 * i, 1 / sqrt(9 * d));
  }
  return true;
}

function allEqual(shapes: usize, n: i32): bool {
  for (let i = 1; i < n; i++) if (get(shapes, i) != get(shapes, 0)) return false;
  return true;
}

/**
 * Draws at most `2 * BLOCK` values: each with its own of the `shapes` if they are `varied`, else all with the first. It
 * may write one more, and uses `SCRATCH`.
 */
export function gammas(to: usize, n: i32, shapes: usize, varied: bool): void {
  const shape = get(shapes, 0);
  varied = varied && !allEqual(shapes, n);
  if (n >= FEW && !varied && shape > 0 && shape <= 1) {
    if (shape < 1) smallGammas(to, n, shape);
    else for (let i = 0; i < n; i += BLOCK) exponentials(to + (usize(i) << 3), min(n - i, BLOCK));
    return;
  }
  if (n < FEW || !prepareBatches(shapes, varied ? n : 1)) {
    for (let i = 0; i < n; i++) put(to, i, nextGamma(get(shapes, i * i32(varied))));
    return;
  }
  const stride = 2 * i32(varied);
  for (let done = 0; done < n;) {
    if (!hasCachedNormal()) done = attemptBatch(to, done, n, stride);
    if (done == n) break;
    const value = attempt(get(CONSTANTS, done * stride), get(CONSTANTS + 8, done * stride));
    if (!(value < 0)) put(to, done++, value);
  }
}

export function standardGammaOne(slot: usize, shape: f64): f64 {
  begin(slot);
  return commit(slot, nextGamma(shape));
}

export function standardGamma(n: i32): void {
  gammas(OUT, n, COLUMNS, isBroadcast());
}

export function gammaOne(slot: usize, shape: f64, scale: f64): f64 {
  begin(slot);
  return commit(slot, scale * nextGamma(shape));
}

export function gamma(n: i32): void {
  standardGamma(n);
  scaleBy(1, n);
}

const SHAPE_PAIRS: usize = memory.data(16 * BLOCK, 16);

/** Draws two values for each result, with the shapes `factor` times its first two parameters. */
export function gammaPairs(to: usize, n: i32, factor: f64): void {
  for (let i = 0; i < n; i++) {
    put(SHAPE_PAIRS, 2 * i, factor * parameter(0, i));
    put(SHAPE_PAIRS, 2 * i + 1, factor * parameter(1, i));
  }
  gammas(to, 2 * n, SHAPE_PAIRS, true);
}
