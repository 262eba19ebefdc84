/** The arrays that the methods take and return. */
import { checkCount, checkList, checkWithin, type List } from "./arguments.js";
import type { Stream } from "./stream.js";

/** Returns the length that `size` asks for, or `undefined` for a single value. */
export function checkSize(method: string, size: unknown): number | undefined {
  return size == null ? undefined : checkCount(method, "size", size);
}

/** Returns the number of items, and the items unless an integer n stands for those from 0 to n - 1. */
export function checkPopulation(method: string, name: string, value: unknown): [count: number, items?: List] {
  if (typeof value === "number" || typeof value === "bigint") return [checkCount(method, name, value)];
  const items = checkList(method, name, value, "an integer or an array");
  return [items.length, items];
}

/** Beyond these lengths an engine may take minutes, or end the process, where it should throw. */
export function checkLength(method: string, name: string, kind: List | undefined, length: number): void {
  checkWithin(method, name, length, 0, Array.isArray(kind) ? 2 ** 25 : 2 ** 32);
}

/** A new array of the same kind as `items`, or a `Float64Array` without them. A `Buffer` gives a `Uint8Array`. */
export function newArrayLike(method: string, name: string, items: List | undefined, length: number): List {
  checkLength(method, name, items, length);
  if (Array.isArray(items)) return [];
  return new globalThis[items?.[Symbol.toStringTag] ?? "Float64Array"](length) as Uint8Array;
}

/** Returns an array of `size` values of `draw(stream, a, b)`. */
export function drawMany(
  method: string,
  stream: Stream,
  size: unknown,
  draw: (stream: Stream, a: number, b: number) => number,
  a = 0,
  b = 0,
): List {
  const values = newArrayLike(method, "size", undefined, checkCount(method, "size", size));
  stream.attempt(() => {
    for (let i = 0; i < values.length; i++) values[i] = draw(stream, a, b);
  });
  return values;
}
