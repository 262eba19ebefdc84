/** Doubles by their bits. */

export function double(bits: u64): f64 {
  return reinterpret<f64>(bits);
}

/** The sign, the exponent and the first 20 bits of the fraction. */
export function highWord(x: f64): u32 {
  return u32(reinterpret<u64>(x) >> 32);
}

/** `x` without the last `count` bits of its fraction. */
export function chop(x: f64, count: u64): f64 {
  return reinterpret<f64>(reinterpret<u64>(x) & (u64.MAX_VALUE << count));
}
