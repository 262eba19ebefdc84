/** The ziggurat of `normal.ts` in float32. An attempt takes one 32-bit draw, with 23 bits of size. */
import { close32, next32, open32, OUT, parameter, windowEnd } from "./core";
import { exp, log1p } from "./maths";
import { INVERSE_TAIL, TAIL } from "./normal";
import { NORMAL_F32, NORMAL_K32, NORMAL_W32 } from "./tables/ziggurat";
import { slot32 } from "./transform";
import { nextFloat } from "./uniform";

const SIGNED_W: usize = memory.data(2 * 1024, 16);
for (let at: usize = 0; at < 1024; at += 4) {
  store<f32>(at, load<f32>(at, NORMAL_W32), SIGNED_W);
  store<f32>(at, -load<f32>(at, NORMAL_W32), SIGNED_W + 1024);
}

export function isInCore(draw: u32): bool {
  return draw >> 9 < load<u32>((draw & 0xff) << 2, NORMAL_K32);
}

export function candidate(draw: u32): f32 {
  return f32(i32(draw >> 9)) * load<f32>((draw & 0x1ff) << 2, SIGNED_W);
}

function fromTail(negative: bool): f32 {
  while (true) {
    const x = -f32(INVERSE_TAIL) * f32(log1p(-nextFloat()));
    const y = -f32(log1p(-nextFloat()));
    if (y + y > x * x) return negative ? -(f32(TAIL) + x) : f32(TAIL) + x;
  }
}

export function nextNormalF32(): f32 {
  while (true) {
    const draw = next32();
    const x = candidate(draw);
    if (isInCore(draw)) return x;
    const layer = (draw & 0xff) << 2;
    if (layer == 0) return fromTail((draw & 0x20000) != 0);
    const floor = load<f32>(layer, NORMAL_F32);
    const height: f32 = (load<f32>(layer - 4, NORMAL_F32) - floor) * nextFloat() + floor;
    // NumPy takes this density in double precision.
    if (f64(height) < exp(-0.5 * f64(x) * f64(x))) return x;
  }
}

export function standardNormalF32(n: i32): void {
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
    store<f32>(to, nextNormalF32());
  }
}

export function normalF32(n: i32): void {
  standardNormalF32(n);
  for (let i = 0; i < n; i++)
    store<f32>(slot32(i), f32(parameter(0, i)) + f32(parameter(1, i)) * load<f32>(slot32(i)));
}
