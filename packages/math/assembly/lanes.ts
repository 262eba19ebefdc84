/**
 * Arithmetic on `T`: a `v128` of two doubles, one `f64`, or one double as its bits in an `i64`. A formula written with it
 * is compiled for each, and gives the same bits for each.
 *
 * In the build without SIMD, a formula with masks or differences of bits must use `i64`. Those often are NaNs, and that build
 * becomes JavaScript, where an engine may change the bits of a NaN.
 */

export const HALF: usize = memory.data<f64>([0.5]);
export const ONE: usize = memory.data<f64>([1]);
export const SIGN: usize = memory.data<u64>([0x8000000000000000]);

function toDouble<T>(a: T): f64 {
  if (isFloat<T>()) return a;
  else return reinterpret<f64>(a);
}

function ofDouble<T>(x: f64): T {
  if (isFloat<T>()) return x;
  else return reinterpret<i64>(x);
}

function toBits<T>(a: T): i64 {
  if (isFloat<T>()) return reinterpret<i64>(a);
  else return a;
}

function ofBits<T>(bits: i64): T {
  if (isFloat<T>()) return reinterpret<f64>(bits);
  else return bits;
}

export function plus<T>(a: T, b: T): T {
  if (isVector<T>()) return f64x2.add(a, b);
  else return ofDouble<T>(toDouble(a) + toDouble(b));
}

export function minus<T>(a: T, b: T): T {
  if (isVector<T>()) return f64x2.sub(a, b);
  else return ofDouble<T>(toDouble(a) - toDouble(b));
}

export function times<T>(a: T, b: T): T {
  if (isVector<T>()) return f64x2.mul(a, b);
  else return ofDouble<T>(toDouble(a) * toDouble(b));
}

export function over<T>(a: T, b: T): T {
  if (isVector<T>()) return f64x2.div(a, b);
  else return ofDouble<T>(toDouble(a) / toDouble(b));
}

export function truncated<T>(a: T): T {
  if (isVector<T>()) return f64x2.trunc(a);
  else return ofDouble<T>(trunc(toDouble(a)));
}

export function root<T>(a: T): T {
  if (isVector<T>()) return f64x2.sqrt(a);
  else return ofDouble<T>(sqrt(toDouble(a)));
}

export function magnitude<T>(a: T): T {
  if (isVector<T>()) return f64x2.abs(a);
  else return ofDouble<T>(abs(toDouble(a)));
}

/** `a`, negated if `sign` is -0 and not 0. */
export function flipped<T>(a: T, sign: T): T {
  if (isVector<T>()) return v128.xor(a, sign);
  else return ofBits<T>(toBits(a) ^ toBits(sign));
}

/** The double at an address. Constants are kept in memory, since V8 builds a literal anew each time round a loop. */
export function from<T>(address: usize): T {
  if (isVector<T>()) return v128.load64_splat(address);
  else return load<T>(address);
}

/** c[i] + x·c[i + 1] for the coefficients c. */
export function linear<T>(coefficients: usize, i: i32, x: T): T {
  return plus(from<T>(coefficients + 8 * i), times(x, from<T>(coefficients + 8 * i + 8)));
}

export function bitsPlus<T>(a: T, b: T): T {
  if (isVector<T>()) return i64x2.add(a, b);
  else return ofBits<T>(toBits(a) + toBits(b));
}

export function bitsMinus<T>(a: T, b: T): T {
  if (isVector<T>()) return i64x2.sub(a, b);
  else return ofBits<T>(toBits(a) - toBits(b));
}

export function bitsAnd<T>(a: T, b: T): T {
  if (isVector<T>()) return v128.and(a, b);
  else return ofBits<T>(toBits(a) & toBits(b));
}

export function bitsOr<T>(a: T, b: T): T {
  if (isVector<T>()) return v128.or(a, b);
  else return ofBits<T>(toBits(a) | toBits(b));
}

export function bitsUp<T>(a: T, places: i32): T {
  if (isVector<T>()) return i64x2.shl(a, places);
  else return ofBits<T>(toBits(a) << i64(places));
}

/** A mask: all ones where a < b, and zeros elsewhere. */
export function isBelow<T>(a: T, b: T): T {
  if (isVector<T>()) return f64x2.lt(a, b);
  else return ofBits<T>(-i64(toDouble(a) < toDouble(b)));
}

/** `a` without the bits of the mask. */
export function unless<T>(mask: T, a: T): T {
  if (isVector<T>()) return v128.andnot(a, mask);
  else return ofBits<T>(toBits(a) & ~toBits(mask));
}

export function choose<T>(mask: T, a: T, b: T): T {
  return bitsOr(bitsAnd(mask, a), unless(mask, b));
}

/** The top 12 bits as a signed number. */
export function topBits<T>(a: T): T {
  if (isVector<T>()) return f64x2.convert_low_i32x4_s(i32x4.shr_s(v128.shuffle<i32>(a, a, 1, 3, 1, 3), 20));
  else return ofDouble<T>(f64(i32(toBits(a) >> 52)));
}

/** The double at `column` + (the 7 bits of `key` from bit `first`)·2^`rowShift`. */
export function lookUp<T>(column: usize, rowShift: i32, key: T, first: i32): T {
  if (isVector<T>()) {
    const low = v128.load64_zero(column + rowOf(i64x2.extract_lane(key, 0), first, rowShift));
    return v128.load64_lane(column + rowOf(i64x2.extract_lane(key, 1), first, rowShift), low, 1);
  } else {
    return load<T>(column + rowOf(toBits(key), first, rowShift));
  }
}

function rowOf(key: i64, first: i32, rowShift: i32): usize {
  return (usize(key >> i64(first)) & 127) << rowShift;
}
