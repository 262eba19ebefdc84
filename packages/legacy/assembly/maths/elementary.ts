/**
 * The C functions and casts that NumPy's samplers use, as glibc and x86-64 give them. None comes from the compiler's
 * library, which a release of the compiler could change.
 */
export { exp } from "./exp";
export { log, logInPlace } from "./log";
export { pow } from "./pow";

/** C's cast on x86-64: whatever does not fit becomes -2^63. */
export function toInt64(x: f64): i64 {
  return abs(x) < 9223372036854775808.0 ? i64(x) : i64.MIN_VALUE;
}

/** `a` if `condition`, else `b`. Engines make a branch of a choice between doubles, and these are a coin's toss. */
export function pick(condition: bool, a: f64, b: f64): f64 {
  const other = reinterpret<u64>(b);
  return reinterpret<f64>(other ^ ((reinterpret<u64>(a) ^ other) & u64(-i64(condition))));
}
