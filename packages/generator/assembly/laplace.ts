/** The Laplace distribution, by inversion of one uniform that is not zero. */
import { BLOCK, nextPositiveDouble, OUT, SCRATCH, slot } from "./host";
import { log, logBlock } from "./maths";
import { shiftAndScale } from "./transform";
import { positiveUniforms } from "./uniform";

const SIGNS: usize = memory.data(8 * BLOCK + 16, 16);

export function laplaceOne(loc: f64, scale: f64): f64 {
  const u = nextPositiveDouble();
  return loc + scale * (u < 0.5 ? log(u + u) : -log(2 - u - u));
}

export function laplace(n: i32): void {
  positiveUniforms(n);
  const end = usize(n) << 3;
  // NumPy rounds 2 - u before it takes u away again. The side is a toss of a coin, so it is kept as a mask.
  if (ASC_FEATURE_SIMD) {
    const half = f64x2.splat(0.5);
    const two = f64x2.splat(2);
    for (let at: usize = 0; at < end; at += 16) {
      const u = v128.load(at, OUT);
      v128.store(at, f64x2.pmin(f64x2.add(u, u), f64x2.sub(f64x2.sub(two, u), u)), SCRATCH);
      v128.store(at, i64x2.shl(f64x2.ge(u, half), 63), SIGNS);
    }
    logBlock(SCRATCH, OUT, n);
    for (let at: usize = 0; at < end; at += 16)
      v128.store(at, v128.xor(v128.load(at, OUT), v128.load(at, SIGNS)), OUT);
  } else {
    for (let i = 0; i < n; i++) {
      const u = load<f64>(slot(i));
      store<f64>(slot(i), u < 0.5 ? log(u + u) : -log(2 - u - u));
    }
  }
  shiftAndScale(n);
}
