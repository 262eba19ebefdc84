/**
 * Fixed-point numbers with 256 binary places, for the few results that doubles cannot decide. A number is the address of
 * nine 32-bit limbs, the lowest first and the whole part last. Arithmetic wraps, as on two's complement integers.
 */

export const LIMBS: i32 = 9;
export const FIXED_BYTES: i32 = 4 * LIMBS;

const UNIT: usize = memory.data<u32>([1]);
const SIGNIFICAND: usize = memory.data(12, 8);

export function limb(a: usize, i: i32): u32 {
  return load<u32>(a + 4 * i);
}

/** Writes the limbs of a·b from the `first` upwards. Only one column below that is summed, so the last bits fall short. */
function product(target: usize, a: usize, aLimbs: i32, b: usize, bLimbs: i32, first: i32): void {
  let carry: u64 = 0;
  for (let column = first - 1; column < first + LIMBS; column++) {
    let sum = carry;
    carry = 0;
    for (let i = max(0, column - bLimbs + 1); i <= min(column, aLimbs - 1); i++) {
      const term = u64(limb(a, i)) * u64(limb(b, column - i));
      sum += term & 0xffffffff;
      carry += term >> 32;
    }
    carry += sum >> 32;
    if (column >= first) store<u32>(target + 4 * (column - first), u32(sum));
  }
}

/** target = |x|·b for a normal x, where b has `limbs` limbs of which `places` follow the point. */
export function setProduct(target: usize, x: f64, b: usize, limbs: i32, places: i32): void {
  const bits = reinterpret<u64>(abs(x));
  const significand = (bits & 0xfffffffffffff) | 0x10000000000000;
  const exponent = i32(bits >> 52) - 1075;
  const shift = u64(exponent & 31);
  store<u64>(SIGNIFICAND, significand << shift);
  store<u32>(SIGNIFICAND, u32((significand >> 32) >> (32 - shift)), 8);
  product(target, SIGNIFICAND, 3, b, limbs, places - (exponent >> 5) - (LIMBS - 1));
}

/** target = |x|. */
export function setMagnitude(target: usize, x: f64): void {
  setProduct(target, x, UNIT, 1, 0);
}

/** a = a·b, within 9 units of the last place. Neither may be negative. */
export function multiply(a: usize, b: usize): void {
  product(a, a, LIMBS, b, LIMBS, LIMBS - 1);
}

/** a = a / divisor, rounded down. Returns whether anything is left. */
export function divide(a: usize, divisor: u32): bool {
  let remainder: u64 = 0;
  let left: u64 = 0;
  for (let i = LIMBS - 1; i >= 0; i--) {
    const dividend = (remainder << 32) | u64(limb(a, i));
    const quotient = dividend / u64(divisor);
    remainder = dividend - quotient * u64(divisor);
    store<u32>(a + 4 * i, u32(quotient));
    left |= quotient;
  }
  return left != 0;
}

/** a = a + factor·b, for a small factor of either sign. */
export function addMultiple(a: usize, factor: i32, b: usize): void {
  let carry: i64 = 0;
  for (let i = 0; i < LIMBS; i++) {
    carry += i64(limb(a, i)) + i64(factor) * i64(limb(b, i));
    store<u32>(a + 4 * i, u32(carry));
    carry >>= 32;
  }
}

export function copy(target: usize, a: usize): void {
  for (let i = 0; i < LIMBS; i++) store<u32>(target + 4 * i, limb(a, i));
}

export function negate(a: usize): void {
  addMultiple(a, -2, a);
}

export function isNegative(a: usize): bool {
  return i32(limb(a, LIMBS - 1)) < 0;
}

/** The double nearest to an a of at least 2^-192. A tie rounds up. */
export function nearest(a: usize): f64 {
  let top = LIMBS - 1;
  while (limb(a, top) == 0) top--;
  const zeros = u64(clz(limb(a, top)));
  const leading = (load<u64>(a + 4 * (top - 1)) << zeros) | (u64(limb(a, top - 2)) >> (32 - zeros));
  const exponent = i64(32 * (top - LIMBS + 1) + 31) - i64(zeros);
  // The significand's leading bit adds 1 to the exponent, and so does a carry out of it.
  return reinterpret<f64>(((exponent + 1022) << 52) + i64(((leading >> 10) + 1) >> 1));
}
