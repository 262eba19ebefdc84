/**
 * The normal distribution, by Marsaglia and Tsang's ziggurat (2000) with 256 layers.
 *
 * An attempt takes one 64-bit draw: from the low end, 8 bits of layer, a sign, and 52 bits of size. 98.5% fall in the
 * layer's core, the rectangle that lies wholly under the density, and are accepted at once. A wedge takes one more
 * uniform, and the tail two for each of its own attempts.
 */
import {
  begin,
  commit,
  cursor,
  next64,
  nextDouble,
  OUT,
  pairRotation,
  pairsReady,
  peek64,
  setCursor,
  take64,
} from "./core";
import { exp, log1p } from "./maths";
import { NORMAL_F, NORMAL_K, NORMAL_W } from "./tables/ziggurat";
import { shiftAndScale } from "./transform";

/** Where the tail starts, and its reciprocal. */
export const TAIL: f64 = 3.654152885361009;
export const INVERSE_TAIL: f64 = 0.2736612373297583;
const TWO_TO_52: f64 = 4503599627370496.0;

/** The widths, then their negatives: the sign bit is part of the index, and so costs nothing. */
const SIGNED_W: usize = memory.data(2 * 2048, 16);
for (let at: usize = 0; at < 2048; at += 8) {
  store<f64>(at, load<f64>(at, NORMAL_W), SIGNED_W);
  store<f64>(at, -load<f64>(at, NORMAL_W), SIGNED_W + 2048);
}

function sizeOf(draw: u64): i64 {
  return i64((draw << 3) >> 12);
}

export function isInCore(draw: u64): bool {
  return sizeOf(draw) < load<i64>((usize(draw) & 0xff) << 3, NORMAL_K);
}

export function candidate(draw: u64): f64 {
  return f64(sizeOf(draw)) * load<f64>((usize(draw) & 0x1ff) << 3, SIGNED_W);
}

function fromTail(negative: bool): f64 {
  while (true) {
    const x = -INVERSE_TAIL * log1p(-nextDouble());
    const y = -log1p(-nextDouble());
    if (y + y > x * x) return negative ? -(TAIL + x) : TAIL + x;
  }
}

/** Finishes an attempt that missed its core. NaN is a rejection. */
function outsideCore(draw: u64): f64 {
  const layer = (usize(draw) & 0xff) << 3;
  if (layer == 0) return fromTail((sizeOf(draw) & 0x100) != 0);
  const x = candidate(draw);
  const floor = load<f64>(layer, NORMAL_F);
  const height = (load<f64>(layer - 8, NORMAL_F) - floor) * inline.always(nextDouble()) + floor;
  // The density is `floor`·exp(t) for a t under 0.73, so a few terms of the series decide most points without `exp`.
  const edge = TWO_TO_52 * load<f64>(layer, NORMAL_W);
  const t = 0.5 * (edge * edge - x * x);
  const gap = floor * (1 + t + 0.5 * (t * t)) - height;
  if (abs(gap) > floor * (0.25 * t * (t * t) + 1e-9)) return gap > 0 ? x : NaN;
  return height < exp(-0.5 * x * x) ? x : NaN;
}

export function nextNormal(): f64 {
  while (true) {
    const draw = inline.always(next64());
    if (inline.always(isInCore(draw))) return inline.always(candidate(draw));
    const x = outsideCore(draw);
    if (x == x) return x;
  }
}

export function fillNormals(to: usize, count: i32): void {
  for (const end = to + (usize(count) << 3); to < end; to += 8) {
    const rotation = pairRotation();
    let at = cursor();
    for (const stop = to + (usize(pairsReady(i32(end - to) >> 3)) << 3); to < stop; to += 8, at += 8) {
      const draw = rotl(load<u64>(at), rotation);
      if (!inline.always(isInCore(draw))) break;
      store<f64>(to, inline.always(candidate(draw)));
    }
    setCursor(at);
    if (to == end) return;
    store<f64>(to, nextNormal());
  }
}

export function standardNormalOne(slot: usize): f64 {
  // Adding -0 changes no double.
  return inline.always(normalOne(slot, -0.0, 1));
}

export function standardNormal(n: i32): void {
  fillNormals(OUT, n);
}

export function normalOne(slot: usize, loc: f64, scale: f64): f64 {
  const draw = inline.always(peek64(slot));
  if (inline.always(isInCore(draw))) return take64(slot, loc + scale * inline.always(candidate(draw)));
  begin(slot);
  return commit(slot, loc + scale * nextNormal());
}

export function normal(n: i32): void {
  fillNormals(OUT, n);
  shiftAndScale(n);
}
