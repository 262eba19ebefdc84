/** The samplers of `gamma.ts` with every operation in float32, on float32 uniforms, normals and exponentials. */
import { logf_lut, powf_lut } from "util/math";
import { nextExponentialF32 } from "./exponential-f32";
import { passesSqueeze } from "./gamma";
import { close32, open32, parameter, runLength, windowEnd } from "./core";
import { candidate, isInCore, nextNormalF32 } from "./normal-f32";
import { slot32 } from "./transform";
import { floatOf, nextFloat } from "./uniform";

function belowOne(shape: f32): f32 {
  while (true) {
    const u = nextFloat();
    const e = nextExponentialF32();
    const y: f32 = u <= 1 - shape ? 0 : -logf_lut((1 - u) / shape);
    const base: f32 = u <= 1 - shape ? u : 1 - shape + shape * y;
    const x: f32 = base == 1 ? 1 : powf_lut(base, 1 / shape);
    if (x <= e + y) return x;
  }
}

function aboveOne(d: f32, c: f32): f32 {
  while (true) {
    const x = nextNormalF32();
    const v: f32 = 1 + c * x;
    if (v <= 0) continue;
    const cube = v * v * v;
    const u = nextFloat();
    if (
      u < 1 - f32(0.0331) * (x * x) * (x * x) ||
      logf_lut(u) < f32(0.5) * x * x + d * (1 - cube + logf_lut(cube))
    ) {
      return d * cube;
    }
  }
}

/** Writes gammas for as long as the window lasts and first attempts pass the squeeze, and returns where it stopped. */
function writeSqueezed(to: usize, end: usize, d: f32, c: f32): usize {
  // Rounding moves the right side of the full test by less than 1e-6·(x² + |x|·√d), and in a core |x| < 3.7.
  const margin = 1e-4 + 1e-5 * sqrt(f64(d));
  const first = open32();
  let at = first;
  for (const stop = windowEnd() - 4; to < end && at < stop; to += 4, at += 8) {
    const draw = load<u32>(at);
    const y = c * inline.always(candidate(draw));
    if (
      !inline.always(isInCore(draw)) ||
      !inline.always(passesSqueeze(d, y, floatOf(load<u32>(at, 4)), margin))
    )
      break;
    const v: f32 = 1 + y;
    store<f32>(to, d * (v * v * v));
  }
  if (at != first) close32(at);
  return to;
}

export function standardGammaF32(n: i32): void {
  for (let i = 0, run = runLength(n); i < n; i += run) {
    const shape = f32(parameter(0, i));
    const d: f32 = shape - f32(1) / f32(3);
    const c: f32 = 1 / sqrt<f32>(9 * d);
    for (let to = slot32(i), end = slot32(i + run); to < end; to += 4) {
      if (shape > 1) to = writeSqueezed(to, end, d, c);
      if (to == end) break;
      store<f32>(
        to,
        shape == 0 ? 0 : shape == 1 ? nextExponentialF32() : shape < 1 ? belowOne(shape) : aboveOne(d, c),
      );
    }
  }
}
