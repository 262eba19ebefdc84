/** The Laplace distribution, by inversion. One double for each draw, and another if that is zero. */
import { OUT, SCRATCH } from "../../core/assembly/block";
import { begin, commit } from "../../core/assembly/scalar";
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

/** Changes the sign of each result whose draw was 1/2 or more. */
function unfold(n: i32): void {
  if (ASC_FEATURE_SIMD) {
    const half = v128.load64_splat(memory.data<f64>([0.5]));
    for (let at: usize = 0; at < usize(n) << 3; at += 16) {
      v128.store(at, v128.xor(v128.load(at, OUT), i64x2.shl(f64x2.ge(v128.load(at, WORK), half), 63)), OUT);
    }
  } else {
    for (let i = 0; i < n; i++) if (get(WORK, i) >= 0.5) put(OUT, i, -get(OUT, i));
  }
}

export function laplaceOne(slot: usize, loc: f64, scale: f64): f64 {
  begin(slot);
  const u = nextPositiveDouble();
  return commit(slot, loc + scale * (u < 0.5 ? log(u + u) : -log(2 - u - u)));
}

export function laplace(n: i32): void {
  positiveUniforms(WORK, n);
  fold(n);
  logs(SCRATCH, OUT, n);
  unfold(n);
  locateAndScale(n);
}
