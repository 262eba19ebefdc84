/**
 * A run of outputs, none of which waits for the one before it. The state i steps on is x + Gᵢ·d, where d is the change
 * of one step and Gᵢ = 1 + a + … + aⁱ⁻¹ comes from a table.
 *
 * Without a wide multiply, plain stepping takes six or seven narrow ones on a single port. Here the vector
 * unit multiplies the lower halves for two states at once, while the scalar unit does the rest. That is 1.6 times
 * as quick as the best plain loop, and a little quicker than lanes stepped by a power of the multiplier.
 */
import { multiplierHigh, multiplierLow, STATE, upperHalf } from "./lcg";
import { output } from "./output";

/** The bytes of the longest run. */
export const RUN: usize = 8 * 256;
/** A table holds the lower halves of the Gᵢ, and from this offset the upper. */
const HIGH: usize = RUN + 16;
const TABLES = memory.data(i32(4 * HIGH), 16);
/** V8 builds a vector anew in each turn of a loop, unless it was loaded. So the loop's constants pass through here. */
const SPLATS = memory.data(24, 16);

function table(dxsm: bool): usize {
  return dxsm ? TABLES + 2 * HIGH : TABLES;
}

function fillTable(dxsm: bool): void {
  const aLow = multiplierLow(dxsm);
  for (let at = table(dxsm); at < table(dxsm) + RUN; at += 8) {
    store<u64>(at, load<u64>(at) * aLow + 1, 8);
    store<u64>(at, upperHalf(load<u64>(at, HIGH), load<u64>(at), multiplierHigh(dxsm), aLow, 0, 1), HIGH + 8);
  }
}

if (ASC_FEATURE_SIMD) {
  fillTable(false);
  fillTable(true);
}

/** The lower half of d = (a − 1)·x + c. */
function changeLow(dxsm: bool): u64 {
  return load<u64>(STATE) * (multiplierLow(dxsm) - 1) + load<u64>(STATE, 16);
}

function changeHigh(dxsm: bool): u64 {
  return upperHalf(
    load<u64>(STATE, 8),
    load<u64>(STATE),
    multiplierHigh(dxsm),
    multiplierLow(dxsm) - 1,
    load<u64>(STATE, 24),
    load<u64>(STATE, 16),
  );
}

function moveState(bytes: usize, dHigh: u64, dLow: u64, dxsm: bool): void {
  const g = table(dxsm) + bytes;
  const low = load<u64>(STATE);
  store<u64>(STATE, load<u64>(g) * dLow + low);
  store<u64>(STATE, upperHalf(load<u64>(g, HIGH), load<u64>(g), dHigh, dLow, load<u64>(STATE, 8), low), 8);
}

/** Moves the state past `bytes` of outputs. */
export function skipRun(bytes: usize, dxsm: bool): void {
  moveState(bytes, changeHigh(dxsm), changeLow(dxsm), dxsm);
}

/** Writes `bytes` of outputs, rounded up to a pair, and moves the state past those asked for. */
export function writeRun(to: usize, bytes: usize, dxsm: bool): void {
  const dLow = inline.always(changeLow(dxsm));
  const dHigh = inline.always(changeHigh(dxsm));

  store<u64>(SPLATS, dLow);
  store<u64>(SPLATS, 0xffffffff, 8);
  const d0 = v128.load32_splat(SPLATS);
  const d1 = v128.load32_splat(SPLATS, 4);
  const mask = v128.load64_splat(SPLATS, 8);
  const x0 = v128.and(v128.load64_splat(STATE), mask);
  const x1 = i64x2.shr_u(v128.load64_splat(STATE), 32);
  const xHigh = v128.load64_splat(STATE, 8);

  // PCG64 steps before its output, and DXSM after.
  let at = table(dxsm) + (dxsm ? 0 : 8);
  for (const end = to + bytes; to < end; to += 16, at += 16) {
    const pair = v128.load(at, 0, 8);
    const g = v128.shuffle<u32>(pair, pair, 0, 2, 1, 3);
    const first = i64x2.add(i64x2.extmul_low_i32x4_u(g, d0), x0);
    const second = i64x2.add(i64x2.add(i64x2.extmul_high_i32x4_u(g, d0), x1), i64x2.shr_u(first, 32));
    const third = i64x2.add(i64x2.extmul_low_i32x4_u(g, d1), v128.and(second, mask));
    const fourth = i64x2.add(i64x2.add(i64x2.extmul_high_i32x4_u(g, d1), xHigh), i64x2.shr_u(second, 32));
    const uppers = i64x2.add(fourth, i64x2.shr_u(third, 32));
    const lows = v128.shuffle<u32>(first, i64x2.shl(third, 32), 0, 5, 2, 7);
    const high0 = load<u64>(at) * dHigh + load<u64>(at, HIGH) * dLow + i64x2.extract_lane(uppers, 0);
    store<u64>(to, inline.always(output(high0, i64x2.extract_lane(lows, 0), dxsm)));
    const high1 = load<u64>(at, 8) * dHigh + load<u64>(at, HIGH + 8) * dLow + i64x2.extract_lane(uppers, 1);
    store<u64>(to, inline.always(output(high1, i64x2.extract_lane(lows, 1), dxsm)), 8);
  }

  moveState(bytes, dHigh, dLow, dxsm);
}
