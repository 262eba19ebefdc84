/** Uniforms on [0, 1). A double takes one 64-bit draw, and a float32 the top 24 bits of one 32-bit draw. */
import {
  close32,
  cursor,
  isBroadcast,
  isNarrow,
  next32,
  nextDouble,
  open32,
  OUT,
  pairsReady,
  parameter,
  setCursor,
  outAt,
  windowEnd,
} from "./core";
import { shiftAndScaleAll, slot32 } from "./transform";

const TWO_TO_MINUS_24: f32 = 5.9604644775390625e-8;
/** The last bits of 2^20 and of 1/2 are worth 2^-32 and 2^-53. Then their sum, and two masks. */
const CONSTANTS: usize = memory.data<u64>([
  0x4130000000000000, 0x3fe0000000000000, 0x4130000080000000, 0x1fffff, 0xffffffe0,
]);

/** Converts the pairs at `at` to uniforms from `to` up to `end`, two at a time. For an odd count it writes one more. */
export function convertPairs(at: usize, to: usize, end: usize): void {
  const upperBase = v128.load64_splat(CONSTANTS);
  const lowerBase = v128.load64_splat(CONSTANTS, 8);
  const bases = v128.load64_splat(CONSTANTS, 16);
  // SIMD cannot convert 64-bit integers, so each word's bits are placed in the mantissa of a double. Both steps are exact.
  if (isNarrow()) {
    const upperBits = v128.load64_splat(CONSTANTS, 32);
    for (; to < end; to += 16, at += 16) {
      const upper = v128.or(v128.and(v128.load(at), upperBits), upperBase);
      v128.store(to, f64x2.add(f64x2.sub(upper, bases), v128.or(i64x2.shr_u(v128.load(at), 38), lowerBase)));
    }
  } else {
    const lowerBits = v128.load64_splat(CONSTANTS, 24);
    for (; to < end; to += 16, at += 16) {
      const lower = v128.or(v128.and(i64x2.shr_u(v128.load(at), 11), lowerBits), lowerBase);
      v128.store(to, f64x2.add(f64x2.sub(v128.or(i64x2.shr_u(v128.load(at), 32), upperBase), bases), lower));
    }
  }
}

export function fillUniforms(to: usize, count: i32): void {
  for (const end = to + (usize(count) << 3); to < end; to += 8) {
    if (ASC_FEATURE_SIMD) {
      const bytes = usize(pairsReady(i32(end - to) >> 3) & ~1) << 3;
      if (bytes) convertPairs(cursor(), to, to + bytes);
      setCursor(cursor() + bytes);
      to += bytes;
      if (to == end) return;
    }
    store<f64>(to, inline.always(nextDouble()));
  }
}

export function random(n: i32): void {
  fillUniforms(OUT, n);
}

/** Writes two uniforms for each of `count` attempts, the first to one block and the second to another. */
export function fillUniformPairs(firsts: usize, seconds: usize, count: i32): void {
  for (let at: usize = 0; at < usize(count) << 3; at += 8) {
    store<f64>(firsts + at, inline.always(nextDouble()));
    store<f64>(seconds + at, inline.always(nextDouble()));
  }
}

/** Writes `n` uniforms on (0, 1): a zero is dropped. */
export function positiveUniforms(n: i32): void {
  random(n);
  const last = outAt(n - 1);
  let at = OUT;
  if (ASC_FEATURE_SIMD) {
    let least = v128.load64_splat(CONSTANTS);
    for (; at + 16 < last; at += 32) least = f64x2.pmin(least, f64x2.pmin(v128.load(at), v128.load(at, 16)));
    if (!i64x2.all_true(least)) at = OUT;
  }
  for (; at <= last; at += 8) {
    while (load<u64>(at) == 0) {
      memory.copy(at, at + 8, last - at);
      store<f64>(last, nextDouble());
    }
  }
}

export function uniform(n: i32): void {
  random(n);
  if (!isBroadcast()) {
    shiftAndScaleAll(n, parameter(0, 0), parameter(1, 0) - parameter(0, 0));
    return;
  }
  for (let i = 0; i < n; i++) {
    const low = parameter(0, i);
    store<f64>(outAt(i), low + (parameter(1, i) - low) * load<f64>(outAt(i)));
  }
}

export function floatOf(draw: u32): f32 {
  return f32(i32(draw >> 8)) * TWO_TO_MINUS_24;
}

export function nextFloat(): f32 {
  return floatOf(next32());
}

export function randomF32(n: i32): void {
  for (let to = OUT, end = slot32(n); to < end;) {
    let at = open32();
    const stop = min(end, to + (windowEnd() - at));
    if (ASC_FEATURE_SIMD) {
      const unit = f32x4.splat(TWO_TO_MINUS_24);
      for (; to + 16 <= stop; to += 16, at += 16) {
        v128.store(to, f32x4.mul(f32x4.convert_i32x4_s(i32x4.shr_u(v128.load(at), 8)), unit));
      }
    }
    for (; to < stop; to += 4, at += 4) store<f32>(to, floatOf(load<u32>(at)));
    close32(at);
  }
}

export function uniformF32(n: i32): void {
  randomF32(n);
  for (let i = 0; i < n; i++) {
    const low = f32(parameter(0, i));
    store<f32>(slot32(i), low + (f32(parameter(1, i)) - low) * load<f32>(slot32(i)));
  }
}
