/** The samplers of `exponential.ts` in float32. An attempt takes one 32-bit draw: an unused bit, 8 of layer, 23 of size. */
import { expf_lut } from "util/math";
import { TAIL } from "./exponential";
import { close32, next32, open32, OUT, parameter, windowEnd } from "./core";
import { log1p } from "./maths";
import { EXPONENTIAL_F32, EXPONENTIAL_K32, EXPONENTIAL_W32 } from "./tables/ziggurat";
import { slot32 } from "./transform";
import { nextFloat, randomF32 } from "./uniform";

function layerOf(draw: u32): usize {
  return (draw & 0x1fe) << 1;
}

function isInCore(draw: u32): bool {
  return draw >> 9 < load<u32>(layerOf(draw), EXPONENTIAL_K32);
}

function candidate(draw: u32): f32 {
  return f32(i32(draw >> 9)) * load<f32>(layerOf(draw), EXPONENTIAL_W32);
}

export function nextExponentialF32(): f32 {
  while (true) {
    const draw = next32();
    const x = candidate(draw);
    if (isInCore(draw)) return x;
    const layer = layerOf(draw);
    const u = nextFloat();
    if (layer == 0) return f32(TAIL) - f32(log1p(-u));
    const floor = load<f32>(layer, EXPONENTIAL_F32);
    if ((load<f32>(layer - 4, EXPONENTIAL_F32) - floor) * u + floor < expf_lut(-x)) return x;
  }
}

export function standardExponentialF32(n: i32): void {
  for (let to = OUT, end = slot32(n); to < end; to += 4) {
    const first = open32();
    let at = first;
    for (const stop = min(end, to + (windowEnd() - at)); to < stop; to += 4, at += 4) {
      const draw = load<u32>(at);
      if (!inline.always(isInCore(draw))) break;
      store<f32>(to, inline.always(candidate(draw)));
    }
    if (at != first) close32(at);
    if (to == end) return;
    store<f32>(to, nextExponentialF32());
  }
}

export function standardExponentialByInversionF32(n: i32): void {
  randomF32(n);
  for (let i = 0; i < n; i++) store<f32>(slot32(i), f32(-log1p(-load<f32>(slot32(i)))));
}

export function exponentialF32(n: i32): void {
  standardExponentialF32(n);
  for (let i = 0; i < n; i++) store<f32>(slot32(i), f32(parameter(0, i)) * load<f32>(slot32(i)));
}
