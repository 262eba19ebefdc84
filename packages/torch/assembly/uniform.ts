/** Uniforms on [0, 1). PyTorch takes the low bits of a draw, where NumPy takes the high ones. */
import { log1pBlock } from "../../math/assembly/log1p";
import { BLOCK, wideAt } from "./block";

const TWO_TO_MINUS_24: f32 = 5.9604644775390625e-8;
const TWO_TO_MINUS_53: f64 = 1.1102230246251565e-16;

/** One word for each value. It may write up to three more values. */
export function uniform32(n: i32): void {
  const end = usize(4 * n);
  if (ASC_FEATURE_SIMD) {
    const unit = v128.load32_splat(memory.data<f32>([TWO_TO_MINUS_24]));
    for (let at: usize = 0; at < end; at += 16) {
      const low = i32x4.shr_u(i32x4.shl(v128.load(at, BLOCK), 8), 8);
      v128.store(at, f32x4.mul(f32x4.convert_i32x4_s(low), unit), BLOCK);
    }
  } else {
    for (let at: usize = 0; at < end; at += 4) {
      store<f32>(at, f32(load<i32>(at, BLOCK) & 0xffffff) * TWO_TO_MINUS_24, BLOCK);
    }
  }
}

/** Two words for each value. */
export function uniform64(n: i32): void {
  for (let at: usize = 0; at < usize(8 * n); at += 8) {
    store<f64>(at, f64(i64(wideAt(at) & 0x1fffffffffffff)) * TWO_TO_MINUS_53, BLOCK);
  }
}

function negate(n: i32): void {
  for (let at: usize = 0; at < usize(8 * n); at += 8) store<f64>(at, -load<f64>(at, BLOCK), BLOCK);
}

/** Standard exponentials, by inversion. Two words for each value. */
export function exponential64(n: i32): void {
  uniform64(n);
  negate(n);
  log1pBlock(BLOCK, n);
  negate(n);
}
