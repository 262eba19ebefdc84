/** Box and Muller's transform, in PyTorch's three forms. Each gives standard normals. */
import { log } from "../../math/assembly/log";
import { log1p } from "../../math/assembly/log1p";
import { cos, sin } from "../../math/assembly/sin-cos";
import { BLOCK } from "./block";
import { cosine, logarithm, TWO_PI } from "./cephes";
import { all, logarithms, ONE, storePolar } from "./cephes-lanes";
import { uniform32, uniform64 } from "./uniform";

/** In each group of 16 uniforms, item `j` gives the radius and item `j + 8` the angle. `n` is a multiple of 16. */
export function normal32(n: i32): void {
  uniform32(n);
  const end = BLOCK + 4 * n;
  if (ASC_FEATURE_SIMD) return inLanes(end);
  for (let at = BLOCK; at < end; at += 64) {
    for (let j = at; j < at + 32; j += 4) {
      const radius = sqrt<f32>(-2 * logarithm(1 - load<f32>(j)));
      const angle = TWO_PI * load<f32>(j, 32);
      store<f32>(j, radius * cosine(angle, 0));
      store<f32>(j, radius * cosine(angle, 1), 32);
    }
  }
}

/** From the four radii at an address to the next four, over the angles between. */
function nextRadii(at: usize): usize {
  return at + 16 + 2 * ((at - BLOCK) & 16);
}

/** Two short loops let the processor overlap more of their long chains than one would. */
function inLanes(end: usize): void {
  for (let at = BLOCK; at < end; at = nextRadii(at)) {
    const logs = inline.always(logarithms(f32x4.sub(all(ONE), v128.load(at))));
    v128.store(at, f32x4.sqrt(f32x4.mul(logs, all(memory.data<f32>([-2])))));
  }
  for (let at = BLOCK; at < end; at = nextRadii(at)) {
    const angle = f32x4.mul(v128.load(at, 32), all(memory.data<f32>([TWO_PI])));
    inline.always(storePolar(v128.load(at), angle, at, at + 32));
  }
}

/** As `normal32`, in doubles. */
export function normal64(n: i32): void {
  uniform64(n);
  for (let at = BLOCK; at < BLOCK + 8 * n; at += 128) {
    for (let j = at; j < at + 64; j += 8) {
      const radius = sqrt(-2 * log(1 - load<f64>(j)));
      const angle = 2 * Math.PI * load<f64>(j, 64);
      store<f64>(j, radius * cos(angle));
      store<f64>(j, radius * sin(angle), 64);
    }
  }
}

/** The form for under 16 values of either dtype: `n` doubles, in pairs whose first uniform gives the angle. */
export function normalPairs(n: i32): void {
  uniform64(n);
  for (let at = BLOCK; at < BLOCK + 8 * n; at += 16) {
    const angle = 2 * Math.PI * load<f64>(at);
    const radius = sqrt(-2 * log1p(-load<f64>(at, 8)));
    store<f64>(at, radius * cos(angle));
    store<f64>(at, radius * sin(angle), 8);
  }
}
