/**
 * How a kernel reads a bit generator: from a cursor up to the end of its words, which JavaScript refills. A kernel never
 * learns which bit generator it is, only whether its outputs have 64 bits or 32.
 */
import { Address, Cell, Mode } from "./memory-map";

/** Replaces the words, all consumed, with at least one more output. */
declare function refill(): void;

/** The header of the stream in use, and the byte offsets of its cells. */
export const HEADER: usize = usize(Address.Header);
export const CURSOR = 4 * Cell.Cursor;
export const END = 4 * Cell.End;
export const HAS_SPARE = 4 * Cell.HasSpare;
export const SPARE = 4 * Cell.Spare;
export const ROTATION = 4 * Cell.Rotation;
const MANTISSA_MASK = 4 * Cell.MantissaMask;
const MANTISSA_SHIFT = 4 * Cell.MantissaShift;
export const MODE = 4 * Cell.Mode;

let filler: u64 = 0;

/** A scalar kernel does not call JavaScript. It runs to its end on dummy words from SplitMix64, and then fails. */
function replenish(): void {
  if (load<i32>(HEADER, MODE) == Mode.Blocks) return refill();
  filler += 0x9e3779b97f4a7c15;
  const mixed = (filler ^ (filler >> 30)) * 0xbf58476d1ce4e5b9;
  store<u64>(Address.Window, mixed ^ (mixed >> 27));
  store<usize>(HEADER, Address.Window, CURSOR);
  store<usize>(HEADER, Address.Window + 8, END);
  store<i32>(HEADER, Mode.OutOfWords, MODE);
}

/** The address of the next word. */
export function cursor(): usize {
  return load<usize>(HEADER, CURSOR);
}

export function setCursor(at: usize): void {
  store<usize>(HEADER, at, CURSOR);
}

export function windowEnd(): usize {
  return load<usize>(HEADER, END);
}

/** Whether outputs have 32 bits. */
export function isNarrow(): bool {
  return load<i32>(HEADER, ROTATION) != 0;
}

/*
 * A "pair" is two words as they lie in the window. A 64-bit generator wrote it low half first. Of a 32-bit generator
 * NumPy takes the first word as the high half, and builds a double from 27 bits of the first and 26 of the second.
 * The values below let a loop serve both kinds without a branch. JavaScript sets them, since V8 would work them out
 * anew each time round a loop.
 */

/** `rotl(pair, pairRotation())` is the 64-bit draw. */
export function pairRotation(): u64 {
  return u64(load<u32>(HEADER, ROTATION));
}

export function mantissaMask(): u64 {
  return u64(load<u32>(HEADER, MANTISSA_MASK));
}

export function mantissaShift(): u64 {
  return u64(load<u32>(HEADER, MANTISSA_SHIFT));
}

/** The 53 bits of a pair that make a double. */
export function mantissa(pair: u64, mask: u64, shift: u64): i64 {
  return i64(((pair & mask) << 21) | (pair >> shift));
}

/** The offset in a pair of the word whose upper 27 bits lead its double. */
export function topOfUniform(): usize {
  return isNarrow() ? 0 : 4;
}

export const TWO_TO_MINUS_53: f64 = 1.1102230246251565e-16;

/**
 * The pairs in the window, at most `wanted`; perhaps none. A hot loop reads that many from `cursor()`, calls
 * `setCursor`, and leaves the next draw to the functions below. It then holds no call, so nothing is spilled.
 */
export function pairsReady(wanted: i32): i32 {
  return min(wanted, i32((windowEnd() - cursor()) >> 3));
}

function pairAcrossRefill(): u64 {
  const first = u64(nextWord());
  return first | (u64(nextWord()) << 32);
}

function nextWord(): u32 {
  if (cursor() == windowEnd()) replenish();
  const at = cursor();
  setCursor(at + 4);
  return load<u32>(at);
}

function nextPair(): u64 {
  const at = cursor();
  if (at + 8 > windowEnd()) return pairAcrossRefill();
  setCursor(at + 8);
  return load<u64>(at);
}

export function next64(): u64 {
  return rotl(inline.always(nextPair()), pairRotation());
}

/** Uniform on [0, 1), with 53 bits. */
export function nextDouble(): f64 {
  const pair = inline.always(nextPair());
  // For a single draw a branch, which is always predicted, costs less than the mask and the shift.
  return f64(isNarrow() ? mantissa(pair, 0xffffffe0, 38) : i64(pair >> 11)) * TWO_TO_MINUS_53;
}

/** The same without zero, which is drawn again. */
export function nextPositiveDouble(): f64 {
  while (true) {
    const u = inline.always(nextDouble());
    if (u > 0) return u;
  }
}

/**
 * Starts a run of 32-bit draws, and returns the address of the first. There is at least one before `windowEnd()`. The
 * caller takes one or more and calls `close32`. It overwrites the last word consumed, so in a scalar kernel no 64-bit draw may
 * come before it.
 */
export function open32(): usize {
  if (load<i32>(HEADER, HAS_SPARE)) {
    const at = cursor() - 4;
    store<u32>(at, load<u32>(HEADER, SPARE));
    return at;
  }
  if (cursor() == windowEnd()) replenish();
  return cursor();
}

/** Ends a run of 32-bit draws before `at`. An output cut in two leaves its upper half as the spare. */
export function close32(at: usize): void {
  if (!isNarrow()) {
    const cut = at & 4;
    at += cut;
    store<usize>(HEADER, cut >> 2, HAS_SPARE);
    // NumPy's state goes on showing the last spare after it is used.
    store<u32>(HEADER, load<u32>(at - 4), SPARE);
  }
  setCursor(at);
}

export function next32(): u32 {
  if (load<i32>(HEADER, HAS_SPARE)) {
    store<i32>(HEADER, 0, HAS_SPARE);
    return load<u32>(HEADER, SPARE);
  }
  if (cursor() == windowEnd()) replenish();
  const at = cursor();
  inline.always(close32(at + 4));
  return load<u32>(at);
}
