/**
 * Uniform integers, by Lemire's multiplication (2019). A draw times `count` spreads the draws over `count` equal
 * intervals, and the upper half of the product tells which one. The few draws that would make some intervals likelier
 * than others are known by the lower half, and are drawn again.
 */
import { checkInteger, show, wrongValue } from "./arguments.js";
import { retry, type Stream } from "./stream.js";

function below32(stream: Stream, count: number): number {
  for (let tries = 0; ; tries = retry(tries)) {
    const draw = stream.next32();
    const lower = Math.imul(draw, count) >>> 0;
    // The remainder is below `count`, so the first test nearly always saves the division.
    // The product as a double is off by at most 2^10, which rounding removes.
    if (lower >= count || lower >= 2 ** 32 % count) return Math.floor((draw * count - lower) / 2 ** 32 + 0.5);
  }
}

function below64(stream: Stream, count: bigint): bigint {
  for (let tries = 0; ; tries = retry(tries)) {
    const [low, high] = stream.next64();
    const product = ((BigInt(high) << 32n) | BigInt(low)) * count;
    if (BigInt.asUintN(64, product) >= (1n << 64n) % count) return product >> 64n;
  }
}

/** An integer from `min` to `max`, both included and within ±2^53. A range of one value draws nothing. */
export function between(stream: Stream, min: number, max: number): number {
  if (max - min < 2 ** 32) return min + (min < max ? below32(stream, max - min + 1) : 0);
  return Number(BigInt(min) + below64(stream, BigInt(max) - BigInt(min) + 1n));
}

/** Returns a bound of `integers`. A `bigint` that no number holds becomes an infinity, which no range may have. */
export function checkBound(name: string, value: unknown): number {
  if (Number.isSafeInteger(value)) return value as number;
  const bound = checkInteger("integers", name, value);
  if (Math.abs(Number(bound)) > 2 ** 64) wrongValue("integers", name, "within ±2^53", bound);
  return bound > 2 ** 53 || bound < -(2 ** 53) ? Infinity : Number(bound);
}

export function refuseRange(low: unknown, high: unknown, excess: number): never {
  const rule = `high must be ${excess ? ">" : ">="} low, and both within ±2^53`;
  throw new RangeError(`integers: ${rule}, got low ${show(low)} and high ${show(high)}`);
}
