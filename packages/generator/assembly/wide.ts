/**
 * The 128-bit products of wide `integers`: by narrow multiplies, and by `wide.wat` where the engine has wide arithmetic.
 * `config/wide-kernel.mjs` explains the check.
 */
import { pairRotation } from "./core";

/** Returns the address after the last value that it accepted, or 0 if the engine cannot run it. */
declare function run(args: usize, at: usize, stop: usize, to: usize): usize;

/** Fewer draws would not pay for the call and the check. */
const LEAST_BYTES: usize = 8 * 256;
/** One product would miss, half of the time, a fault that depends on a single bit of the draw. */
const CHECKED_BYTES: usize = 8 * 32;
const ARGUMENTS: usize = memory.data(32, 8);

let isUsable = true;

export function highProduct(a: u64, b: u64): u64 {
  const cross = (a >> 32) * u64(u32(b)) + ((u64(u32(a)) * u64(u32(b))) >> 32);
  return (a >> 32) * (b >> 32) + (cross >> 32) + ((u64(u32(a)) * (b >> 32) + u64(u32(cross))) >> 32);
}

/** Makes an attempt of each draw from `at` up to `stop`, and returns the bytes written. After 0 the draws are unused. */
export function writeWide(at: usize, stop: usize, to: usize, low: u64, count: u64, threshold: u64): usize {
  if (!isUsable || stop - at < LEAST_BYTES) return 0;
  store<u64>(ARGUMENTS, low);
  store<u64>(ARGUMENTS, count, 8);
  store<u64>(ARGUMENTS, threshold, 16);
  store<u64>(ARGUMENTS, pairRotation(), 24);
  const end = run(ARGUMENTS, at, stop, to);
  isUsable = end != 0;
  for (let value = end, from = stop; isUsable && from > stop - CHECKED_BYTES;) {
    const draw = rotl(load<u64>((from -= 8)), pairRotation());
    if (draw * count >= threshold) isUsable = load<u64>((value -= 8)) == low + highProduct(draw, count);
  }
  return isUsable ? end - to : 0;
}
