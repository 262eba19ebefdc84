/**
 * What the fast paths of `sin`, `cos` and `acos` share. Each finds its result as a sum of two doubles with a bound on the
 * error, and rounds both ends of that interval. If they agree, that is the correctly rounded result (Ziv, 1991).
 */
import { from, lookUp, minus, plus, times } from "./lanes";
import { SINES } from "./tables/circle";

/** 1.5·2^52, whose addition rounds to an integer and leaves it in the low bits. */
export const ROUNDING: usize = memory.data<f64>([6755399441055744.0]);
/** 2^27 + 1 */
const SPLITTER: usize = memory.data<f64>([134217729]);
const OTHER_END: usize = memory.data(16, 16);

/** x rounded to 26 bits, by Veltkamp's splitting. The product of two such heads is exact. */
export function headOf<T>(x: T): T {
  const large = times(x, from<T>(SPLITTER));
  return minus(large, minus(large, x));
}

/** The head (`part` 0) or the tail (1) of sin(jπ/128), where j is the low 7 bits of `steps`. */
export function stepSine<T>(steps: T, part: i32): T {
  return lookUp(SINES + 8 * part, 4, steps, 0);
}

export function stepCosine<T>(steps: T, part: i32): T {
  return lookUp(SINES + 16 * 64 + 8 * part, 4, steps, 0);
}

/** Returns high + low - bound, and keeps high + low + bound for `otherEnd`. */
export function enclose<T>(high: T, low: T, bound: T): T {
  store<T>(OTHER_END, plus(high, plus(low, bound)));
  return plus(high, minus(low, bound));
}

export function otherEnd<T>(): T {
  return load<T>(OTHER_END);
}
