/**
 * Bounded integers by masked rejection: an attempt keeps the fewest low bits that can hold the span, and fails if they
 * exceed it. Spans beyond 32 bits take 64 bits for each attempt. The dtypes of 16, 8 and 1 bits cut a word into pieces,
 * lowest first, and drop what is left at the end of the call. A span of zero draws nothing.
 *
 * The parameters are `low`, `high`, and 1 if `high` is included.
 */
import { integerParameter, OUT, parameter, runLength, outAt } from "../../core/assembly/block";
import { begin, commit } from "../../core/assembly/scalar";
import {
  close32,
  cursor,
  next32,
  next64,
  open32,
  pairRotation,
  pairsReady,
  setCursor,
  windowEnd,
} from "../../core/assembly/words";
import { WORK } from "./doubles";

function spanOf(i: i32): u64 {
  return u64(integerParameter(1, i) - integerParameter(0, i) - 1 + integerParameter(2, i));
}

function repeat<T>(to: usize, end: usize, value: u64): void {
  for (; to < end; to += sizeof<T>()) store<T>(to, value as T);
}

/*
 * Up to half of all attempts fail, so the loops below have no branch for it: they write every attempt, and move on only
 * after a good one. They make no more attempts at a time than values are missing, and so never consume too many.
 */

function fromWords<T>(to: usize, end: usize, low: u64, span: u32): void {
  const mask = u32.MAX_VALUE >> clz(span);
  while (to < end) {
    let at = open32();
    const stop = min(windowEnd(), at + (((end - to) / sizeof<T>()) << 2));
    if (sizeof<T>() == 4 && span == u32.MAX_VALUE && low == 0) {
      memory.copy(to, at, stop - at);
      to += stop - at;
    } else {
      for (; at < stop; at += 4) {
        const value = load<u32>(at) & mask;
        store<T>(to, (low + u64(value)) as T);
        to += usize(value <= span) * sizeof<T>();
      }
    }
    close32(stop);
  }
}

function fromPairs(to: usize, end: usize, low: u64, span: u64): void {
  const mask = u64.MAX_VALUE >> clz(span);
  const rotation = pairRotation();
  while (to < end) {
    let at = cursor();
    const stop = at + (usize(pairsReady(i32((end - to) >> 3))) << 3);
    if (at == stop) {
      const value = next64() & mask;
      store<u64>(to, low + value);
      to += usize(value <= span) << 3;
      continue;
    }
    if (ASC_FEATURE_SIMD) {
      // Where no attempt can fail, two at a time. A 32-bit generator's first word is the high half.
      const masks = i64x2.splat(mask);
      const lows = i64x2.splat(low);
      for (; span == mask && at + 16 <= stop; at += 16, to += 16) {
        const pairs = v128.load(at, 0, 4);
        const values = rotation ? v128.shuffle<u32>(pairs, pairs, 1, 0, 3, 2) : pairs;
        v128.store(to, i64x2.add(lows, v128.and(values, masks)), 0, 8);
      }
    }
    for (; at < stop; at += 8) {
      const value = rotl(load<u64>(at), rotation) & mask;
      store<u64>(to, low + value);
      to += usize(value <= span) << 3;
    }
    setCursor(stop);
  }
}

/** Gives each of eight bits a byte of its own. No attempt at a boolean fails. */
function bitsToBytes(byte: u64): u64 {
  const isolated = (byte * 0x0101010101010101) & 0x8040201008040201;
  return ((isolated + 0x7f7f7f7f7f7f7f7f) >> 7) & 0x0101010101010101;
}

// The pieces of a word may run on into the next block.
let pieces: u32 = 0;
let piecesLeft = 0;

function fromPieces<T>(to: usize, end: usize, low: u32, span: u32, bits: i32): void {
  const mask = u32.MAX_VALUE >> clz(span);
  const perWord = 32 / bits;
  while (to < end) {
    const wholeWords = (end - to) / (perWord * sizeof<T>());
    if (piecesLeft == 0 && wholeWords > 0) {
      let at = open32();
      const stop = min(windowEnd(), at + (wholeWords << 2));
      for (; bits == 1 && at < stop; at++, to += 8) store<u64>(to, bitsToBytes(load<u8>(at)));
      for (; at < stop; at += 4) {
        for (let k = 0, word = load<u32>(at); k < perWord; k++, word >>= bits) {
          store<T>(to, (low + (word & mask)) as T);
          to += usize((word & mask) <= span) * sizeof<T>();
        }
      }
      close32(stop);
      continue;
    }
    if (piecesLeft == 0) {
      pieces = next32();
      piecesLeft = perWord;
    }
    store<T>(to, (low + (pieces & mask)) as T);
    to += usize((pieces & mask) <= span) * sizeof<T>();
    pieces >>= bits;
    piecesLeft--;
  }
}

/** For a single value, and for array bounds, where each value has a span of its own. */
function oneByOne<T>(n: i32): void {
  for (let i = 0; i < n; i++) {
    const low = inline.always(integerParameter(0, i));
    const span = u64(inline.always(integerParameter(1, i)) - low - 1 + i64(parameter(2, 0)));
    let value: u64 = 0;
    if (span != 0) {
      const mask = u64.MAX_VALUE >> clz(span);
      do value = (span >> 32 ? next64() : u64(inline.always(next32()))) & mask;
      while (value > span);
    }
    store<T>(OUT + usize(i) * sizeof<T>(), (u64(low) + value) as T);
  }
}

/** The same with no branch on an attempt's success. Returns false, having drawn nothing, unless all spans take a word. */
function eachFromWords<T>(n: i32): bool {
  const included = i64(parameter(2, 0));
  for (let i = 0; i < n; i++) {
    const low = inline.always(integerParameter(0, i));
    const span = u64(inline.always(integerParameter(1, i)) - low - 1 + included);
    if (span - 1 >= 0xffffffff) return false;
    store<u32>(usize(i) << 4, u32.MAX_VALUE >> clz(u32(span)), WORK);
    store<u32>(usize(i) << 4, u32(span), WORK + 4);
    store<i64>(usize(i) << 4, low, WORK + 8);
  }
  for (let i: usize = 0; i < usize(n);) {
    let at = open32();
    const stop = min(windowEnd(), at + ((usize(n) - i) << 2));
    for (; at < stop; at += 4) {
      const value = load<u32>(at) & load<u32>(i << 4, WORK);
      store<T>(i * sizeof<T>(), (load<u64>(i << 4, WORK + 8) + u64(value)) as T, OUT);
      i += usize(value <= load<u32>(i << 4, WORK + 4));
    }
    close32(stop);
  }
  return true;
}

function draw<T>(n: i32, start: i32, bits: i32): void {
  if (start == 0) piecesLeft = 0;
  if (sizeof<T>() >= 4 && runLength(n) == 1) {
    if (n == 1 || !eachFromWords<T>(n)) oneByOne<T>(n);
    return;
  }
  for (let i = 0, run = runLength(n); i < n; i += run) {
    const low = u64(integerParameter(0, i));
    const span = spanOf(i);
    const to = OUT + usize(i) * sizeof<T>();
    const end = to + usize(run) * sizeof<T>();
    if (span == 0) repeat<T>(to, end, low);
    else if (sizeof<T>() < 4) inline.always(fromPieces<T>(to, end, u32(low), u32(span), bits));
    else if (span >> 32 == 0) fromWords<T>(to, end, low, u32(span));
    else fromPairs(to, end, low, span);
  }
}

export function randint1(n: i32, start: i32): void {
  inline.always(draw<u8>(n, start, 1));
}

export function randint8(n: i32, start: i32): void {
  inline.always(draw<u8>(n, start, 8));
}

export function randint16(n: i32, start: i32): void {
  draw<u16>(n, start, 16);
}

export function randint32(n: i32, start: i32): void {
  draw<u32>(n, start, 32);
}

function singleRandint64(low: f64, high: f64): f64 {
  const span = u64(i64(high) - i64(low) - 1);
  if (span == 0) return low + 0;
  const mask = u64.MAX_VALUE >> clz(span);
  while (true) {
    const value = (span >> 32 ? next64() : u64(inline.always(next32()))) & mask;
    if (value <= span) return f64(i64(low) + i64(value));
  }
}

export function randint64One(slot: usize, low: f64, high: f64): f64 {
  begin(slot);
  return commit(slot, singleRandint64(low, high));
}

export function randint64(n: i32, start: i32): void {
  draw<u64>(n, start, 64);
}

/** The upper 63 of 64 bits. */
export function tomaxint(n: i32): void {
  fromPairs(OUT, outAt(n), 0, u64.MAX_VALUE);
  for (let i = 0; i < n; i++) store<u64>(outAt(i), load<u64>(outAt(i)) >> 1);
}
