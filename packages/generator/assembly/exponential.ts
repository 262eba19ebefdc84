/**
 * The exponential distribution, by Marsaglia and Tsang's ziggurat (2000) with 256 layers, or by inversion.
 *
 * An attempt takes one 64-bit draw: from the low end, 3 unused bits, 8 of layer and 53 of size. 97.8% fall in the layer's
 * core, the rectangle that lies wholly under the density, and are accepted at once. A wedge or the tail takes one more
 * uniform.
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
import { exp, invertExponentials, log1p } from "./maths";
import { EXPONENTIAL_F, EXPONENTIAL_K, EXPONENTIAL_W } from "./tables/ziggurat";
import { scaleBy } from "./transform";
import { random } from "./uniform";

/** Where the tail starts. */
export const TAIL: f64 = 7.69711747013105;
const TWO_TO_53: f64 = 9007199254740992.0;

export function isInCore(draw: u64): bool {
  return draw >> 11 < load<u64>(usize(draw) & 0x7f8, EXPONENTIAL_K);
}

export function candidate(draw: u64): f64 {
  return f64(i64(draw >> 11)) * load<f64>(usize(draw) & 0x7f8, EXPONENTIAL_W);
}

/** Finishes an attempt that missed its core. NaN is a rejection. */
function outsideCore(draw: u64): f64 {
  const layer = usize(draw) & 0x7f8;
  const u = inline.always(nextDouble());
  if (layer == 0) return TAIL - log1p(-u);
  const x = candidate(draw);
  const floor = load<f64>(layer, EXPONENTIAL_F);
  const rise = load<f64>(layer - 8, EXPONENTIAL_F) - floor;
  // The density is convex: above its tangent at the wedge's outer end, and below the chord. That leaves `exp` few points
  // to decide. The margins are far wider than the rounding of the tables.
  const width = load<f64>(layer, EXPONENTIAL_W);
  const inside = TWO_TO_53 * width - x;
  if (rise * (u + 1e-6) < floor * inside) return x;
  if ((u - 1e-6) * (TWO_TO_53 - f64(load<i64>(layer, EXPONENTIAL_K))) * width > inside) return NaN;
  return rise * u + floor < exp(-x) ? x : NaN;
}

export function nextExponential(): f64 {
  while (true) {
    const draw = inline.always(next64());
    if (inline.always(isInCore(draw))) return inline.always(candidate(draw));
    const x = outsideCore(draw);
    if (x == x) return x;
  }
}

export function fillExponentials(to: usize, count: i32): void {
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
    store<f64>(to, nextExponential());
  }
}

export function standardExponentialOne(slot: usize): f64 {
  return inline.always(exponentialOne(slot, 1));
}

export function standardExponential(n: i32): void {
  fillExponentials(OUT, n);
}

export function standardExponentialByInversion(n: i32): void {
  random(n);
  invertExponentials(OUT, n);
}

export function exponentialOne(slot: usize, scale: f64): f64 {
  const draw = inline.always(peek64(slot));
  if (inline.always(isInCore(draw))) return take64(slot, scale * inline.always(candidate(draw)));
  begin(slot);
  return commit(slot, scale * nextExponential());
}

export function exponential(n: i32): void {
  fillExponentials(OUT, n);
  scaleBy(0, n);
}
