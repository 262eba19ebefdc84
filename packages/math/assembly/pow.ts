/**
 * The power of Arm's optimized-routines, within 0.52 ulp, for bases that are not negative: e^(y·log x), with the
 * logarithm to some 68 bits. Every order of operations here is glibc's, and changes the last bit.
 */
import { LONGEST_BLOCK } from "./block";
import { POW_TABLE } from "../../legacy/assembly/tables/maths";
import { expModerate, expWithTail, MODERATE } from "./exp";
import {
  bitsAnd,
  bitsMinus,
  bitsPlus,
  from,
  linear,
  lookUp,
  minus,
  ONE,
  plus,
  times,
  topBits,
} from "./lanes";
import { LN2_HIGH, LN2_LOW, NORMAL, normalBits, SIGN_AND_EXPONENT } from "./log";
import { isWithin, DEFERRED, defer } from "./deferred";

const LEAST_Z: usize = memory.data<u64>([0x3fe6955500000000]);
/** What rounds a double to its upper word, and the mask of that word. */
const UPPER_WORD: usize = memory.data<u64>([0x80000000, 0xffffffff00000000]);
/** Keeps 26 bits, so that the product of two such heads is exact. */
const HEAD: usize = memory.data<u64>([0xfffffffff8000000]);
/** log(1 + r) - r: the coefficient of the square, and then the others over its powers. */
const SERIES: usize = memory.data<f64>([
  -0.5, -0.6666666666666679, 0.5000000000000007, 0.7999999995323976, -0.6666666663487739, -1.142909628459501,
  1.0000415263675542,
]);

/** The exponents of e, each as a sum of two doubles. */
const HEADS: usize = memory.data(8 * LONGEST_BLOCK, 16);
const TAILS: usize = memory.data(8 * LONGEST_BLOCK, 16);
const SAME_EXPONENTS: usize = memory.data(16, 16);

/** Writes y·log x at a byte offset of `HEADS` and `TAILS`. */
function writeExponent<T>(at: usize, x: T, y: T): void {
  const offset = bitsMinus(x, from<T>(LEAST_Z));
  const k = topBits(offset);
  const z = bitsMinus(x, bitsAnd(offset, from<T>(SIGN_AND_EXPONENT)));
  const inverse = lookUp(POW_TABLE, 5, offset, 45);
  const zHead = bitsAnd(bitsPlus(z, from<T>(UPPER_WORD)), from<T>(UPPER_WORD + 8));
  const rHead = minus(times(zHead, inverse), from<T>(ONE));
  const rTail = times(minus(z, zHead), inverse);
  const r = plus(rHead, rTail);

  const coarse = plus(times(k, from<T>(LN2_HIGH)), lookUp(POW_TABLE + 16, 5, offset, 45));
  const withLinear = plus(coarse, r);
  const half = times(from<T>(SERIES), r);
  const halfHead = times(from<T>(SERIES), rHead);
  const square = times(r, half);
  const squareHead = times(rHead, halfHead);
  const high = plus(withLinear, squareHead);

  // What each of the steps above left out, and then the rest of the series.
  let low = plus(times(k, from<T>(LN2_LOW)), lookUp(POW_TABLE + 24, 5, offset, 45));
  low = plus(low, plus(minus(coarse, withLinear), r));
  low = plus(low, times(rTail, plus(half, halfHead)));
  low = plus(low, plus(minus(withLinear, high), squareHead));
  const upper = plus(linear(SERIES, 3, r), times(square, linear(SERIES, 5, r)));
  low = plus(low, times(times(r, square), plus(linear(SERIES, 1, r), times(square, upper))));

  const sum = plus(high, low);
  const logHead = bitsAnd(sum, from<T>(HEAD));
  const logTail = plus(minus(sum, logHead), plus(minus(high, sum), low));
  const yHead = bitsAnd(y, from<T>(HEAD));
  store<T>(at, times(yHead, logHead), HEADS);
  store<T>(at, plus(times(minus(y, yHead), logHead), times(y, logTail)), TAILS);
}

export function pow(x: f64, y: f64): f64 {
  if (!(x > 0 && x < Infinity && abs(y) < Infinity)) {
    if (x == 1 || y == 0) return 1;
    if (!(x >= 0) || y != y) return NaN;
    return x > 1 == y > 0 ? Infinity : 0;
  }
  if (ASC_FEATURE_SIMD) inline.always(writeExponent(0, reinterpret<f64>(normalBits(x)), y));
  else writeExponent(0, normalBits(x), reinterpret<i64>(y));
  return expWithTail(load<f64>(HEADS), load<f64>(TAILS));
}

/** A value's exponent lies at `exponents` + (its byte offset & `mask`), so that a mask of 0 gives one pair to all. */
function powers(source: usize, exponents: usize, mask: usize, target: usize, n: i32): void {
  const end = usize(n) << 3;
  let at: usize = 0;
  if (ASC_FEATURE_SIMD) {
    // In one loop the chain of operations would be too long for the processor to overlap two pairs.
    for (; at + 8 < end; at += 16) {
      inline.always(writeExponent(at, v128.load(source + at), v128.load(exponents + (at & mask))));
    }
    let listed = DEFERRED;
    for (at = 0; at + 8 < end; at += 16) {
      const head = v128.load(at, HEADS);
      v128.store(target + at, inline.always(expModerate(head, v128.load(at, TAILS))));
      listed = defer(
        listed,
        at,
        v128.and(isWithin(v128.load(source + at), NORMAL), isWithin(head, MODERATE)),
      );
    }
    for (let entry = DEFERRED; entry < listed; entry += 4) {
      const place = load<usize>(entry);
      store<f64>(target + place, pow(load<f64>(source + place), load<f64>(exponents + (place & mask))));
    }
  }
  for (; at < end; at += 8)
    store<f64>(target + at, pow(load<f64>(source + at), load<f64>(exponents + (at & mask))));
}

/** Writes each of `n` doubles at `source` to the power `y` to `target`, which is another block. */
export function powBlock(source: usize, y: f64, target: usize, n: i32): void {
  store<f64>(SAME_EXPONENTS, y);
  store<f64>(SAME_EXPONENTS, y, 8);
  powers(source, SAME_EXPONENTS, 0, target, n);
}

/** The same with a block of exponents, one for each. */
export function powEachBlock(source: usize, exponents: usize, target: usize, n: i32): void {
  powers(source, exponents, ~0, target, n);
}
