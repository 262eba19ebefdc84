/**
 * The gamma distribution.
 *
 * - Above shape 1, Marsaglia and Tsang (2000): an attempt takes a normal, again until v > 0, and then a uniform.
 * - Below 1, see `gamma-small.ts`.
 * - Shape 1 is an exponential, and shape 0 draws nothing.
 */
import {
  candidate as exponentialOf,
  fillExponentials,
  isInCore as isInExponentialCore,
  nextExponential,
} from "./exponential";
import { fillSmallGammas, nextSmallGamma } from "./gamma-small";
import {
  begin,
  COLUMNS,
  commit,
  cursor,
  isBroadcast,
  nextDouble,
  OUT,
  pairRotation,
  pairsReady,
  parameter,
  setCursor,
  topOfUniform,
} from "./core";
import { log } from "./maths";
import { candidate, isInCore, nextNormal } from "./normal";
import { scaleBy } from "./transform";

/** Among the shapes of `replaceShapes`, this stands for a standard normal. */
export const NORMAL: f64 = -1;
const TWO_TO_MINUS_27: f64 = 7.450580596923828e-9;

/**
 * A squeeze that passes 99% of attempts at shape 3, where the paper's passes 92%. With y = c·x and v = 1 + y, the full test
 * is log u < -3d·∫₀ʸ t³/(1 + t) dt, whose right side is at least -(3d/4)·y⁴ / min(1, v); and log u ≤ u - 1. The margin
 * exceeds the rounding of both sides, so whatever passes here passes NumPy's test too. No v ≤ 0 passes.
 */
export function passesSqueeze(d: f64, y: f64, u: f64, margin: f64): bool {
  const square = y * y;
  return (1 - margin - u) * (1 + 0.5 * (y - abs(y))) > 0.75 * d * (square * square);
}

function marginOf(d: f64): f64 {
  return 1e-10 + 1e-14 * d;
}

let latestD: f64 = 0;
let latestC: f64 = 0;

/** The paper's c, cached: a fill needs it again after each attempt that fails the squeeze. */
function cOf(d: f64): f64 {
  if (d != latestD) latestC = 1 / sqrt(9 * (latestD = d));
  return latestC;
}

export function nextGamma(shape: f64): f64 {
  if (shape <= 1) return shape == 1 ? nextExponential() : shape == 0 ? 0 : nextSmallGamma(shape);
  const d = shape - 1.0 / 3.0;
  const c = inline.always(cOf(d));
  while (true) {
    const x = inline.always(nextNormal());
    const v = 1 + c * x;
    if (v <= 0) continue;
    const cube = v * v * v;
    const u = inline.always(nextDouble());
    if (
      inline.always(passesSqueeze(d, c * x, u, marginOf(d))) ||
      u < 1 - 0.0331 * (x * x) * (x * x) ||
      log(u) < 0.5 * x * x + d * (1 - cube + log(cube))
    ) {
      return d * cube;
    }
  }
}

/**
 * Writes gammas for as long as the window lasts and first attempts pass the squeeze, and returns where it stopped. They
 * have the shape `fixed`, or if `varied` the one that each replaces.
 */
function writeSqueezed(to: usize, end: usize, varied: bool, fixed: f64): usize {
  const rotation = pairRotation();
  const top = topOfUniform();
  let d = fixed - 1.0 / 3.0;
  let c = varied ? 0 : inline.always(cOf(d));
  let at = cursor();
  for (const stop = to + (usize(pairsReady(i32(end - to) >> 2) >> 1) << 3); to < stop; to += 8) {
    const draw = rotl(load<u64>(at), rotation);
    if (varied) {
      const shape = load<f64>(to);
      if (!(shape > 1)) {
        if (shape == NORMAL && inline.always(isInCore(draw))) store<f64>(to, inline.always(candidate(draw)));
        else if (shape == 1 && inline.always(isInExponentialCore(draw)))
          store<f64>(to, inline.always(exponentialOf(draw)));
        else break;
        at += 8;
        continue;
      }
      d = shape - 1.0 / 3.0;
      c = 1 / sqrt(9 * d);
    }
    if (!inline.always(isInCore(draw))) break;
    const x = inline.always(candidate(draw));
    // The uniform's first 27 bits will do, with a wider margin.
    const u = f64(i32(load<u32>(at + top, 8) >> 5)) * TWO_TO_MINUS_27;
    if (!inline.always(passesSqueeze(d, c * x, u, marginOf(d) + TWO_TO_MINUS_27))) break;
    const v = 1 + c * x;
    store<f64>(to, d * (v * v * v));
    at += 16;
  }
  setCursor(at);
  return to;
}

function writeSqueezedOfShape(to: usize, end: usize, shape: f64): usize {
  return inline.always(writeSqueezed(to, end, false, shape));
}

export function fillGammas(to: usize, count: i32, shape: f64): void {
  const end = to + (usize(count) << 3);
  if (shape == 1) fillExponentials(to, count);
  else if (shape > 0 && shape < 1) fillSmallGammas(to, end, shape);
  else {
    for (; to < end; to += 8) {
      if (shape > 1 && count > 1) to = writeSqueezedOfShape(to, end, shape);
      if (to < end) store<f64>(to, nextGamma(shape));
    }
  }
}

/** Replaces each shape from `to` up to `end` by a gamma of that shape, in order. */
export function replaceShapes(to: usize, end: usize): void {
  for (; to < end; to += 8) {
    if (!(load<f64>(to) >= 0 && load<f64>(to) < 1)) to = inline.always(writeSqueezed(to, end, true, 2));
    if (to < end) store<f64>(to, load<f64>(to) == NORMAL ? nextNormal() : nextGamma(load<f64>(to)));
  }
}

export function standardGammaOne(slot: usize, shape: f64): f64 {
  begin(slot);
  return commit(slot, nextGamma(shape));
}

export function standardGamma(n: i32): void {
  if (isBroadcast()) {
    memory.copy(OUT, COLUMNS, 8 * n);
    replaceShapes(OUT, OUT + 8 * n);
  } else {
    fillGammas(OUT, n, parameter(0, 0));
  }
}

export function gammaOne(slot: usize, shape: f64, scale: f64): f64 {
  begin(slot);
  return commit(slot, scale * nextGamma(shape));
}

export function gamma(n: i32): void {
  standardGamma(n);
  scaleBy(1, n);
}
