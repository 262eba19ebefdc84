/** The arithmetic that `range` and `randrange` share. */
import { narrow, toInteger, type Integer } from "./integers.js";

/** If one of the first three was given as a `bigint`, they all are one, and so are the items. */
export interface Progression {
  start: Integer;
  stop: Integer;
  step: Integer;
  /** A `bigint` only from 2^53. */
  count: Integer;
}

/** Reads Python's `(stop)` or `(start, stop, step = 1)`. */
export function toProgression(method: string, first: unknown, second: unknown, third: unknown): Progression {
  if (second == null && third != null) throw new TypeError(`${method}: stop is required with a step`);
  const start = second == null ? 0 : toInteger(method, "start", first);
  const stop = toInteger(method, "stop", second ?? first);
  const step = toInteger(method, "step", third ?? 1);
  if (step === 0 || step === 0n) throw new RangeError(`${method}: step must not be 0`);
  const areNumbers = typeof start === "number" && typeof stop === "number" && typeof step === "number";
  if (areNumbers && Number.isSafeInteger(stop - start)) {
    // A quotient of safe integers never rounds to a whole number that it is not.
    return { start, stop, step, count: Math.max(0, Math.ceil((stop - start) / step)) };
  }
  const [from, to, by] = [BigInt(start), BigInt(stop), BigInt(step)];
  const quotient = (to - from + by - (by > 0n ? 1n : -1n)) / by;
  const count = quotient > 0n ? narrow(quotient) : 0;
  return areNumbers ? { start, stop, step, count } : { start: from, stop: to, step: by, count };
}

export function itemOf({ start, step }: Progression, index: Integer): Integer {
  if (typeof start === "number") {
    const offset = Number(index) * Number(step);
    if (Number.isSafeInteger(offset)) return start + offset;
  }
  const item = BigInt(start) + BigInt(index) * BigInt(step);
  return typeof start === "number" ? Number(item) : item;
}
