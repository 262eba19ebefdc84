/** The Laplace distribution, by inversion. One double for each draw, and another if that is zero. */
import { OUT, SCRATCH } from "../../core/assembly/block";
import { get, positiveUniforms, put, WORK } from "./doubles";
import { logs } from "./maths/logs";
import { locateAndScale } from "./transform";
import { nextPositiveDouble } from "../../core/assembly/words";
import { log } from "./maths/elementary";

/** Twice the distance of each draw from the nearer end. 2 − u rounds, so 2 − u − u is not 2·(1 − u). */
function fold(n: i32): void {
  if (ASC_FEATURE_SIMD) {
    const two = v128.load64_splat(memory.data<f64>([2]));
    for (let at: usize = 0; at < usize(n) << 3; at += 16) {
      const u = v128.load(at, WORK);
      v128.store(at, f64x2.pmin(f64x2.add(u, u), f64x2.sub(f64x2.sub(two, u), u)), SCRATCH);
    }
  } else {
    for (let i = 0; i < n; i++) put(SCRATCH, i, min(2 * get(WORK, i), 2 - get(WORK, i) - get(WORK, i)));
  }
}

export function laplaceOne(loc: f64, scale: f64): f64 {
  const u = nextPositiveDouble();
  return loc + scale * (u < 0.5 ? log(u + u) : -log(2 - u - u));
}

export function laplace(n: i32): void {
  positiveUniforms(WORK, n);
  fold(n);
  logs(SCRATCH, OUT, n);
  for (let at: usize = 0; at < usize(n) << 3; at += 8) {
    // Changes the sign from u = 1/2 up: there the subtraction borrows.
    const sign = (0x3fdfffff - load<i32>(at, WORK + 4)) & i32.MIN_VALUE;
    store<i32>(at, load<i32>(at, OUT + 4) ^ sign, OUT + 4);
  }
  locateAndScale(n);
}
