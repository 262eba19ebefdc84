/** Python's integers, as a `number` where that is exact and a `bigint` beyond, and its ways of drawing them. */
import { checkInteger, next32, type WordStream } from "@nprand/core/internal";

export type Integer = number | bigint;

/** Firefox and Safari have no longer `bigint`. */
export const MAX_BITS = 2 ** 20;

/** A `number` if that is exact. */
export function narrow(integer: bigint): Integer {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

/** Whether a value is an integer so small that a range between two such takes one word for each try. */
export function isSmall(value: unknown): value is number {
  return Number.isInteger(value) && Math.abs(value as number) < 2 ** 31;
}

/** Checks an integer argument, and makes a zero positive. */
export function toInteger(method: string, name: string, value: unknown): Integer {
  const integer = checkInteger(method, name, value);
  return integer === 0 ? 0 : integer;
}

/** From 1 to 53 bits. The first word is the low one, and the last gives its high bits. */
export function bits(method: string, stream: WordStream, count: number): number {
  if (count <= 32) return next32(stream, method) >>> (32 - count);
  return next32(stream, method) + (next32(stream, method) >>> (64 - count)) * 2 ** 32;
}

/** As `bits`, for any count. */
export function longBits(method: string, stream: WordStream, count: number): bigint {
  const digits = [];
  for (let left = count; left > 0; left -= 32) {
    digits.push(bits(method, stream, Math.min(left, 32)).toString(16).padStart(8, "0"));
  }
  return BigInt(`0x0${digits.reverse().join("")}`);
}

/**
 * An integer below `n`, for `n` from 1 to 2^32 − 1. Python draws as many bits as `n` has, not `n − 1`, and rejects. So
 * even `n = 1` takes words.
 */
export function belowWord(method: string, stream: WordStream, n: number): number {
  const unused = Math.clz32(n);
  let value;
  do value = next32(stream, method) >>> unused;
  while (value >= n);
  return value;
}

/** As `belowWord`, for any positive `n` that `narrow` could return. The result has the type of `n`. */
export function below(method: string, stream: WordStream, n: Integer): Integer {
  if (typeof n === "number" && n < 2 ** 32) return belowWord(method, stream, n);
  const count = typeof n === "number" ? 64 - Math.clz32(n / 2 ** 32) : n.toString(2).length;
  if (count > MAX_BITS) {
    throw new RangeError(
      `${method}: the width of the range must have at most ${MAX_BITS} bits, got ${count}`,
    );
  }
  for (;;) {
    const value = typeof n === "number" ? bits(method, stream, count) : longBits(method, stream, count);
    if (value < n) return value;
  }
}
