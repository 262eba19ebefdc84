import { show } from "@nprand/core/internal";
import type { Integer } from "./integers.js";
import { itemOf, toProgression, type Progression } from "./progression.js";

/** Marks a range, also across two copies of this package. */
const PROGRESSION: unique symbol = Symbol.for("nprand.python.range.1");

/** What {@link range} returns. It holds no items, whatever its length. */
export interface Range<Item extends number | bigint = number> extends Iterable<Item> {
  readonly start: Item;
  readonly stop: Item;
  readonly step: Item;
  /** Python's `len`. It is rounded if it passes 2^53. */
  readonly length: number;
}

class LazyRange implements Range<Integer> {
  readonly start: Integer;
  readonly stop: Integer;
  readonly step: Integer;
  readonly length: number;
  readonly [PROGRESSION]: Progression;

  constructor(progression: Progression) {
    ({ start: this.start, stop: this.stop, step: this.step } = progression);
    this.length = Number(progression.count);
    this[PROGRESSION] = progression;
    Object.freeze(this);
  }

  *[Symbol.iterator](): Iterator<Integer> {
    const progression = this[PROGRESSION];
    for (let i = 0; i < progression.count; i++) yield itemOf(progression, i);
  }
}

export function progressionOf(value: unknown): Progression | undefined {
  return (value as { [PROGRESSION]?: Progression } | null | undefined)?.[PROGRESSION];
}

/**
 * Python's `range`: the integers from `start` (or 0) up to but not including `stop`, as a lazy sequence for `choice`,
 * `choices` and `sample`. With a `bigint` argument its items are `bigint`s.
 *
 * @throws `RangeError` if `step` is 0.
 * @example
 * ```ts
 * import { Random, range } from "nprand/python";
 *
 * [...range(10, 0, -3)]; // => [10, 7, 4, 1]
 * new Random(42).sample(range(1e9), 2); // => [686579303, 119540831]
 * ```
 */
export function range(stop: number): Range<number>;
export function range(start: number, stop: number, step?: number): Range<number>;
export function range(stop: bigint): Range<bigint>;
export function range(start: number | bigint, stop: number | bigint, step?: number | bigint): Range<bigint>;
export function range(first: unknown, second?: unknown, third?: unknown, ...more: unknown[]): Range<Integer> {
  const extra = more.find((value) => value !== undefined);
  if (extra !== undefined)
    throw new TypeError(`range: takes only (start, stop, step), got ${show(extra)} too`);
  return new LazyRange(toProgression("range", first, second, third));
}
