/** The logarithm by the method of Arm's optimized-routines. Every order of operations is glibc's, and decides the last bit. */
import { LOG_TABLE } from "../tables/maths";
import { double } from "./bits";

/** From 1 − 2^-4 to about 1 + 2^-4, the table would lose digits to cancellation. */
function logNearOne(r: f64): f64 {
  const r2 = r * r;
  const r3 = r2 * r;
  const far =
    double(0x3fbc7184282ad6ca) +
    r * double(0xbfb999eb43b068ff) +
    r2 * double(0x3fb78182f7afd085) +
    r3 * double(0xbfb5521375d145cd);
  const middle =
    double(0xbfc55555556745a7) + r * double(0x3fc24924a344de30) + r2 * double(0xbfbfffffa4423d65) + r3 * far;
  const near =
    double(0x3fd5555555555577) +
    r * double(0xbfcffffffffffdcb) +
    r2 * double(0x3fc999999995dd0c) +
    r3 * middle;
  // r − r²/2 as a sum of two doubles. The head of r has so few bits that its square is exact.
  const head = r + r * 134217728 - r * 134217728;
  const square = head * head * -0.5;
  const high = r + square;
  return r3 * near + (r - high + square + -0.5 * (r - head) * (head + r)) + high;
}

/** `log` for a hot loop, where a call would make the engine spill every register. Use it under `inline.always`. */
export function logInPlace(x: f64): f64 {
  let bits = reinterpret<u64>(x);
  if (bits - 0x3fee000000000000 < 0x0003090000000000) return inline.always(logNearOne(x - 1));
  if (u32(bits >> 52) - 1 >= 0x7fe) {
    if (x == 0) return -Infinity;
    if (!(x > 0 && x < Infinity)) return x > 0 ? x : NaN;
    bits = reinterpret<u64>(x * 4503599627370496.0) - 0x0340000000000000;
  }
  // With x = 2^k·z and z near the centre c of an interval, log x = k·log 2 + log c + log1p(z/c − 1).
  const offset = bits - 0x3fe6000000000000;
  const row = usize(offset >> 40) & (127 << 5);
  const k = f64(i32(i64(offset) >> 52));
  const z = reinterpret<f64>(bits - (offset & 0xfff0000000000000));
  const r = (z - load<f64>(row, LOG_TABLE + 16) - load<f64>(row, LOG_TABLE + 24)) * load<f64>(row, LOG_TABLE);
  const base = k * double(0x3fe62e42fefa3800) + load<f64>(row, LOG_TABLE + 8);
  const high = base + r;
  const low = base - high + r + k * double(0x3d2ef35793c76730);
  const r2 = r * r;
  const series =
    double(0x3fd555555551305b) +
    r * double(0xbfcfffffffeb4590) +
    r2 * (double(0x3fc999b324f10111) + r * double(0xbfc55575e506c89f));
  return low + r2 * double(0xbfe0000000000001) + r * r2 * series + high;
}

export function log(x: f64): f64 {
  return inline.always(logInPlace(x));
}
