/**
 * Bounded integers, by Lemire's multiplication (2019). The parameters are `low`, `high`, and 1 if `high` is included.
 *
 * An attempt takes one 32-bit draw if the range has at most 2^32 values, or else one 64-bit draw. A dtype of fewer than
 * 32 bits cuts its attempts from a 32-bit draw, low end first, and drops what is left when the call ends. A range of one
 * value draws nothing.
 */
import {
  begin,
  close32,
  commit,
  cursor,
  integerParameter,
  isBroadcast,
  next32,
  next64,
  open32,
  OUT,
  pairRotation,
  pairsReady,
  runLength,
  setCursor,
  outAt,
  windowEnd,
} from "./core";
import { slot32 } from "./transform";
import { highProduct, writeWide } from "./wide";

/** The greatest distance of value `i` from `low`. */
function spanOf(i: i32): u64 {
  return u64(integerParameter(1, i) - integerParameter(0, i) + integerParameter(2, i) - 1);
}

/** An integer from 0 to `span`. The division is needed only for the few products that could be rejected. */
export function nextUpTo(span: u64): u64 {
  const count = span + 1;
  if (span == 0) return 0;
  if (span <= 0xffffffff) {
    while (true) {
      const product = u64(inline.always(next32())) * count;
      const rest = u64(u32(product));
      if (rest >= count || rest >= (0x100000000 - count) % count) return product >> 32;
    }
  }
  while (true) {
    const draw = next64();
    if (count == 0) return draw;
    if (draw * count >= count || draw * count >= (0 - count) % count) return highProduct(draw, count);
  }
}

/** Writes values four at a time up to the first rejection, and returns the bytes of the draws that it took. */
function writeFours<T>(first: usize, stop: usize, to: usize, low: u64, count: u64, threshold: u32): usize {
  const lows = sizeof<T>() == 4 ? i32x4.splat(i32(low)) : i64x2.splat(low);
  const counts = i32x4.splat(i32(count));
  const thresholds = i32x4.splat(threshold);
  const isWhole = count == 0x100000000;
  let at = first;
  for (; at + 16 <= stop; at += 16, to += 4 * sizeof<T>()) {
    let values = v128.load(at);
    if (!isWhole) {
      const lower = i64x2.extmul_low_i32x4_u(values, counts);
      const upper = i64x2.extmul_high_i32x4_u(values, counts);
      if (!i32x4.all_true(i32x4.ge_u(i32x4.mul(values, counts), thresholds))) break;
      values = v128.shuffle<i32>(lower, upper, 1, 3, 5, 7);
    }
    if (sizeof<T>() == 4) {
      v128.store(to, i32x4.add(values, lows));
    } else {
      v128.store(to, i64x2.add(i64x2.extend_low_i32x4_u(values), lows));
      v128.store(to, i64x2.add(i64x2.extend_high_i32x4_u(values), lows), 16);
    }
  }
  return at - first;
}

/** Writes every attempt, and moves on only from one that is accepted: a rejection costs no branch. */
function fillFrom32<T>(end: usize, low: u64, count: u64): void {
  const threshold = u32((0x100000000 - count) % count);
  for (let to = OUT; to < end;) {
    let at = open32();
    const stop = min(windowEnd(), at + ((end - to) >> (alignof<T>() - 2)));
    if (ASC_FEATURE_SIMD) {
      const taken = writeFours<T>(at, stop, to, low, count, threshold);
      at += taken;
      to += taken * (sizeof<T>() / 4);
    }
    for (; at < stop; at += 4) {
      const product = u64(load<u32>(at)) * count;
      store<T>(to, (low + (product >> 32)) as T);
      to += usize(u32(product) >= threshold) << alignof<T>();
    }
    close32(at);
  }
}

/** The bytes of two pairs as they lie, and with the halves of each swapped. */
const HALVES: usize = memory.data<u32>(
  [0x03020100, 0x07060504, 0x0b0a0908, 0x0f0e0d0c, 0x07060504, 0x03020100, 0x0f0e0d0c, 0x0b0a0908],
  16,
);

const SPLATS: usize = memory.data<u64>([0, 0xffffffff]);

/** Writes values two at a time up to the first that might be rejected, and returns the bytes that it took. */
function writeTwos(first: usize, stop: usize, to: usize, low: u64, count: u64, threshold: u64): usize {
  const lows = i64x2.splat(low);
  const order = v128.load(HALVES + usize(pairRotation() >> 1));
  let at = first;
  if (count == 0) {
    for (; at + 8 < stop; at += 16, to += 16)
      v128.store(to, i64x2.add(lows, v128.swizzle(v128.load(at), order)));
    return at - first;
  }
  store<u64>(SPLATS, count);
  const countLow = v128.load32_splat(SPLATS);
  const countHigh = v128.load32_splat(SPLATS, 4);
  const lowerHalves = v128.load64_splat(SPLATS, 8);
  // Only the upper half of the product's remainder is at hand.
  const doubtful = i64x2.splat(threshold ? i64(threshold >> 32) : -1);
  const lowsFirst = v128.shuffle<u32>(order, order, 0, 2, 1, 3);
  for (; at + 8 < stop; at += 16, to += 16) {
    const halves = v128.swizzle(v128.load(at), lowsFirst);
    const cross = i64x2.add(
      i64x2.extmul_high_i32x4_u(halves, countLow),
      i64x2.shr_u(i64x2.extmul_low_i32x4_u(halves, countLow), 32),
    );
    const middle = i64x2.add(i64x2.extmul_low_i32x4_u(halves, countHigh), v128.and(cross, lowerHalves));
    if (i64x2.bitmask(i64x2.gt_s(v128.and(middle, lowerHalves), doubtful)) != 3) break;
    const carries = i64x2.add(i64x2.shr_u(cross, 32), i64x2.shr_u(middle, 32));
    v128.store(to, i64x2.add(i64x2.add(i64x2.extmul_high_i32x4_u(halves, countHigh), lows), carries));
  }
  return at - first;
}

/** As `fillFrom32`. A `count` of 0 stands for 2^64. */
function fillFrom64(end: usize, low: u64, count: u64): void {
  const threshold = count ? (0 - count) % count : 0;
  for (let to = OUT; to < end; to += 8) {
    const rotation = pairRotation();
    let at = cursor();
    const stop = at + (usize(pairsReady(i32(end - to) >> 3)) << 3);
    if (ASC_FEATURE_SIMD) {
      const written = count ? writeWide(at, stop, to, low, count, threshold) : 0;
      const taken = written || writeTwos(at, stop, to, low, count, threshold);
      at = written ? stop : at + taken;
      to += taken;
    }
    if (count == 0) for (; at < stop; at += 8, to += 8) store<u64>(to, low + rotl(load<u64>(at), rotation));
    for (; at < stop; at += 8) {
      const draw = rotl(load<u64>(at), rotation);
      store<u64>(to, low + inline.always(highProduct(draw, count)));
      to += usize(draw * count >= threshold) << 3;
    }
    setCursor(at);
    if (to == end) return;
    store<u64>(to, low + nextUpTo(count - 1));
  }
}

export function integers64One(slot: usize, low: f64, high: f64): f64 {
  begin(slot);
  return commit(slot, f64(i64(low) + i64(nextUpTo(i64(high) - i64(low) - 1))));
}

export function integers64(n: i32): void {
  const span = spanOf(0);
  if (runLength(n) == 1 || span == 0) {
    for (let i = 0; i < n; i++)
      store<u64>(outAt(i), integerParameter(0, i) + nextUpTo(inline.always(spanOf(i))));
  } else if (span <= 0xffffffff) {
    fillFrom32<u64>(outAt(n), integerParameter(0, 0), span + 1);
  } else {
    fillFrom64(outAt(n), integerParameter(0, 0), span + 1);
  }
}

export function integers32(n: i32): void {
  const span = spanOf(0);
  if (runLength(n) == 1 || span == 0) {
    for (let i = 0; i < n; i++) store<u32>(slot32(i), u32(integerParameter(0, i) + nextUpTo(spanOf(i))));
  } else {
    fillFrom32<u32>(slot32(n), integerParameter(0, 0), span + 1);
  }
}

/** What is left of the last 32-bit draw between two blocks of a call, under a 1 that marks its end. */
let leftOver: u64 = 1;

function fillFromPieces<T>(n: i32, start: u32, bits: u32): void {
  const mask = (u32(1) << bits) - 1;
  let pieces: u64 = start ? leftOver : 1;
  for (let i = 0; i < n;) {
    const low = u32(integerParameter(0, i));
    const count = u32(spanOf(i)) + 1;
    const threshold = (mask + 1 - count) % count;
    const end = i + runLength(n);
    if (count == 1) for (; i < end; i++) store<T>(usize(i) << alignof<T>(), low, OUT);
    while (i < end) {
      if (pieces == 1) pieces = u64(inline.always(next32())) | 0x100000000;
      const product = (u32(pieces) & mask) * count;
      pieces >>= u64(bits);
      store<T>(usize(i) << alignof<T>(), low + (product >> bits), OUT);
      i += i32((product & mask) >= threshold);
    }
  }
  leftOver = pieces;
}

export function integers16(n: i32, start: u32): void {
  fillFromPieces<u16>(n, start, 16);
}

export function integers8(n: i32, start: u32): void {
  fillFromPieces<u8>(n, start, 8);
}

export function integers1(n: i32, start: u32): void {
  // A full block takes whole draws, but a job that resumes another may start within one.
  if (isBroadcast() || spanOf(0) == 0 || (start && leftOver != 1)) {
    fillFromPieces<u8>(n, start, 1);
    return;
  }
  for (let at: usize = 0; at < usize(n); at += 32) {
    const draw = next32();
    leftOver = (u64(draw) | 0x100000000) >> u64(min<usize>(32, usize(n) - at));
    for (let bit: u32 = 0; bit < 32; bit += 8) {
      // Copy a byte to all eight, keep one bit of each, and carry that to the top.
      const kept = (u64((draw >> bit) & 0xff) * 0x0101010101010101) & 0x8040201008040201;
      store<u64>(at + bit, ((kept + 0x7f7f7f7f7f7f7f7f) >> 7) & 0x0101010101010101, OUT);
    }
  }
}
