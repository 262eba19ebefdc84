/**
 * Where a kernel finds its parameters and puts its results. A kernel is an exported function `(n, start)` that writes
 * `n` values, at most `BLOCK`, to `OUT`; `start` is the index of the first in the whole result. Integers are written as
 * `i64` unless their dtype is narrower.
 */
import { Address, Bytes, Count } from "./memory-map";

/** Ends the call with an error: value `i` is a count beyond 2^63 - 1. */
export declare function overflow(i: i32): void;

export const BLOCK: i32 = Count.Block;
export const OUT: usize = usize(Address.Out);
export const SCRATCH: usize = usize(Address.Scratch);
export const COLUMNS: usize = usize(Address.Columns);
export const COLUMN_BYTES: i32 = Bytes.Block;

/** Whether parameters change from one value to the next. */
export function isBroadcast(): bool {
  return load<i32>(Address.ParameterStride) != 0;
}

/** How many values in a row share their parameters, and so one set-up. */
export function runLength(n: i32): i32 {
  return isBroadcast() ? 1 : n;
}

/** Parameter `k` of value `i`. */
export function parameter(k: i32, i: i32): f64 {
  return load<f64>(COLUMNS + k * COLUMN_BYTES + i * load<i32>(Address.ParameterStride));
}

/** Parameter `k` of value `i` as an exact integer, modulo 2^64. */
export function integerParameter(k: i32, i: i32): i64 {
  const rounded = parameter(k, i);
  if (!load<i32>(Address.HasResidues)) return i64(rounded);
  return (
    i64(rounded >= 9223372036854775808.0 ? rounded - 18446744073709551616.0 : rounded) +
    i64(parameter(k + Count.Parameters, i))
  );
}

/** The address of the 8-byte result `i`. */
export function outAt(i: i32): usize {
  return OUT + (usize(i) << 3);
}

/** Converts `n` integers at `OUT` to doubles at `SCRATCH`. Returns the index of the first that would round, or -1. */
export function toDoubles(n: i32): i32 {
  if (ASC_FEATURE_SIMD) {
    // SIMD cannot convert 64-bit integers, but below 2^51 adding the bits of 1.5·2^52 does it.
    const magic = v128.load64_splat(memory.data<u64>([0x4338000000000000]));
    let stray = i64x2.splat(0);
    store<i64>(outAt(n), 0);
    for (let at: usize = 0; at < usize(8 * n); at += 16) {
      const biased = i64x2.add(v128.load(at, OUT), magic);
      stray = v128.or(stray, v128.xor(biased, magic));
      v128.store(at, f64x2.sub(biased, magic), SCRATCH);
    }
    if (!v128.any_true(i64x2.shr_u(stray, 52))) return -1;
  }
  for (let i = 0; i < n; i++) {
    const value = load<i64>(outAt(i));
    const magnitude = u64(abs(value));
    if (clz(magnitude) + ctz(magnitude) < 11) return i;
    store<f64>(usize(i) << 3, f64(value), SCRATCH);
  }
  return -1;
}
