/**
 * Powers by the method of Arm's optimized-routines: y·log x to twice a double's precision, and then its exponential. Every
 * order of operations is glibc's, and decides the last bit.
 */
import { POW_TABLE } from "../tables/maths";
import { chop, double } from "./bits";
import { expOfSum } from "./exp";

/** Where the power is 0, 1, infinite or NaN whatever the digits of x and y. */
function limit(x: f64, y: f64): f64 {
  if (x == 1 || y == 0) return 1;
  if (isNaN(x) || isNaN(y)) return NaN;
  const magnitude = x > 1 == y > 0 ? Infinity : 0;
  // An exponential draw can be -0, and an odd power keeps that sign.
  return floor(y) == y && floor(y / 2) != y / 2 ? copysign(magnitude, x) : magnitude;
}

/** C's `pow`, for an `x` that is not below zero. */
export function pow(x: f64, y: f64): f64 {
  let bits = reinterpret<u64>(x);
  if (u32(bits >> 52) - 1 >= 0x7fe || !(abs(y) < 9223372036854775808.0)) {
    if (!(x > 0 && x < Infinity && abs(y) < 9223372036854775808.0)) return limit(x, y);
    bits = reinterpret<u64>(x * 4503599627370496.0) - 0x0340000000000000;
  }
  // x = 2^k·z, and r = z/c − 1 exactly, for the centre c of an interval.
  const offset = bits - 0x3fe6955500000000;
  const row = usize(offset >> 40) & (127 << 5);
  const k = f64(i32(i64(offset) >> 52));
  const z = bits - (offset & 0xfff0000000000000);
  const zHigh = chop(double(z + 0x80000000), 32);
  const rHigh = zHigh * load<f64>(row, POW_TABLE) - 1;
  const rLow = (double(z) - zHigh) * load<f64>(row, POW_TABLE);
  const r = rHigh + rLow;

  // The sum k·log 2 + log c + r − r²/2, and what each step of it rounds away.
  const base = k * double(0x3fe62e42fefa3800) + load<f64>(row, POW_TABLE + 16);
  const linear = base + r;
  let lost = k * double(0x3d2ef35793c76730) + load<f64>(row, POW_TABLE + 24) + (base - linear + r);
  const squareHigh = rHigh * (-0.5 * rHigh);
  const sum = linear + squareHigh;
  lost = lost + rLow * (-0.5 * r + -0.5 * rHigh) + (linear - sum + squareHigh);

  const square = r * (-0.5 * r);
  let series = square * (double(0xbff2495b9b4845e9) + r * double(0x3ff0002b8b263fc3));
  series = square * (double(0x3fe999999959554e) + r * double(0xbfe555555529a47a) + series);
  lost += r * square * (double(0xbfe5555555555560) + r * double(0x3fe0000000000006) + series);

  const log = sum + lost;
  const logHigh = chop(log, 27);
  const logLow = log - logHigh + (sum - log + lost);
  const yHigh = chop(y, 27);
  return inline.always(expOfSum(yHigh * logHigh, (y - yHigh) * logHigh + y * logLow));
}
