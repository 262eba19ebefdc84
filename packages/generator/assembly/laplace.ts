/** The Laplace distribution, by inversion of one uniform that is not zero. */
import { FIRSTS } from "./batch";
import { begin, commit, nextPositiveDouble, OUT, SCRATCH, outAt } from "./core";
import { log, logBlock } from "./maths";
import { shiftAndScale } from "./transform";
import { positiveUniforms } from "./uniform";

const CONSTANTS: usize = memory.data<f64>([0.5, 2]);

export function laplaceOne(slot: usize, loc: f64, scale: f64): f64 {
  begin(slot);
  const u = nextPositiveDouble();
  return commit(slot, loc + scale * (u < 0.5 ? log(u + u) : -log(2 - u - u)));
}

export function laplace(n: i32): void {
  positiveUniforms(n);
  // NumPy rounds 2 - u before it takes u away again. A branch on the side would be unpredictable, so there is none.
  if (ASC_FEATURE_SIMD) {
    const end = usize(n) << 3;
    const half = v128.load64_splat(CONSTANTS);
    const two = v128.load64_splat(CONSTANTS, 8);
    for (let at: usize = 0; at < end; at += 16) {
      const u = v128.load(at, OUT);
      v128.store(at, f64x2.pmin(f64x2.add(u, u), f64x2.sub(f64x2.sub(two, u), u)), SCRATCH);
    }
    logBlock(SCRATCH, FIRSTS, n);
    for (let at: usize = 0; at < end; at += 16) {
      const signs = i64x2.shl(f64x2.ge(v128.load(at, OUT), half), 63);
      v128.store(at, v128.xor(v128.load(at, FIRSTS), signs), OUT);
    }
  } else {
    for (let i = 0; i < n; i++) {
      const u = load<f64>(outAt(i));
      store<f64>(outAt(i), u < 0.5 ? log(u + u) : -log(2 - u - u));
    }
  }
  shiftAndScale(n);
}
