/** The exponential by the method of Arm's optimized-routines. Every order of operations is glibc's, and decides the last bit. */
import { EXP_TABLE } from "../tables/maths";
import { double } from "./bits";

/** 1.5·2^52. Adding it rounds to an integer, which is then the sum's low bits. */
const ROUNDER = 6755399441055744.0;

/** scale·(1 + growth), where the exponent of `scale` has overflowed its field or is about to. */
function nearTheLimits(isLarge: bool, scale: u64, growth: f64): f64 {
  if (isLarge) {
    const lowered = double(scale - 0x3f10000000000000);
    return (lowered + lowered * growth) * double(0x7f00000000000000);
  }
  const raised = double(scale + 0x3fe0000000000000);
  let sum = raised + raised * growth;
  if (sum < 1) {
    // The result is subnormal. Adding 1 rounds to its last place once, where scaling the sum would round twice.
    const rounded = 1 + sum;
    sum = rounded + (1 - rounded + sum + (raised - sum + raised * growth)) - 1;
  }
  return sum * double(0x0010000000000000);
}

/** exp(x + tail), for a `tail` far smaller than x. */
export function expOfSum(x: f64, tail: f64): f64 {
  if (!(abs(x) < 1024)) return x < 0 ? 0 : x * Infinity;
  // x = k·log 2 / 128 + r.
  const shifted = double(0x40671547652b82fe) * x + ROUNDER;
  const k = shifted - ROUNDER;
  const r = x + k * double(0xbf762e42fefa0000) + k * double(0xbd0cf79abc9e3b3a) + tail;
  const row = usize(reinterpret<u64>(shifted) & 127) << 4;
  const scale = load<u64>(row, EXP_TABLE + 8) + (reinterpret<u64>(shifted) << 45);
  const r2 = r * r;
  const growth =
    load<f64>(row, EXP_TABLE) +
    r +
    r2 * (double(0x3fdffffffffffdbd) + r * double(0x3fc555555555543c)) +
    r2 * r2 * (double(0x3fa55555cf172b91) + r * double(0x3f81111167a4d017));
  return abs(x) < 512 ? double(scale) + double(scale) * growth : nearTheLimits(x > 0, scale, growth);
}

export function exp(x: f64): f64 {
  return inline.always(expOfSum(x, -0.0));
}
