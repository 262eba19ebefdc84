/** The sequences that `choice`, `choices` and `sample` draw from, and their weights. */
import { checkAttached, checkInteger, isList, show } from "@nprand/core/internal";
import { narrow, type Integer } from "./integers.js";
import { itemOf } from "./progression.js";
import { progressionOf, type Range } from "./range.js";

/** An array, a typed array, a string or a {@link Range}. */
export type Sequence<Item> = ArrayLike<Item> | (Range<number | bigint> & Iterable<Item>);

export interface Population {
  /** A `bigint` only from 2^53. */
  count: Integer;
  at(index: Integer): unknown;
}

/** The most items in a plain array that we make. V8's `Set` holds no more, and it ends the process on a full heap. */
export const MAX_ITEMS = 2 ** 24;
/** Python's `len` ends here. */
const MAX_COUNT = 0x7fffffffffffffffn;

export function checkItemCount(method: string, name: string, count: Integer): number {
  if (count > MAX_ITEMS)
    throw new RangeError(`${method}: ${name} must be <= ${MAX_ITEMS}, got ${show(count)}`);
  return Number(count);
}

function codePoints(method: string, name: string, text: string): ArrayLike<string> {
  if (!/[\ud800-\udfff]/.test(text)) return text;
  checkItemCount(method, `the length of ${name}`, text.length);
  return Array.from(text);
}

export function toPopulation(method: string, name: string, value: unknown): Population {
  const items =
    typeof value === "string" ? codePoints(method, name, value) : isList(value) ? value : undefined;
  if (items !== undefined) {
    checkAttached(method, name, items);
    return { count: items.length, at: (index) => items[index as number] };
  }
  const progression = progressionOf(value);
  if (!progression) {
    const hint = Symbol.iterator in Object(value) ? "; spread it into an array" : "";
    throw new TypeError(
      `${method}: ${name} must be an array, a string or a range, got ${show(value)}${hint}`,
    );
  }
  if (progression.count > MAX_COUNT) {
    throw new RangeError(`${method}: ${name} must have under 2^63 items, got ${show(progression.count)}`);
  }
  return { count: progression.count, at: (index) => itemOf(progression, index) };
}

/** Reads one number for each item of a population, from any iterable. An endless one is not read to its end. */
export function toWeights(method: string, name: string, value: unknown, count: Integer): Integer[] {
  if (typeof value !== "object" || !(Symbol.iterator in Object(value))) {
    throw new TypeError(`${method}: ${name} must be an array of numbers, got ${show(value)}`);
  }
  const mismatch = (got: number | string): RangeError =>
    new RangeError(`${method}: ${name} must have as many items as population, ${count}, got ${got}`);
  if (isList(value) && value.length !== count) throw mismatch(value.length);
  checkItemCount(method, `the length of a population with ${name}`, count);
  const weights: Integer[] = [];
  for (const weight of value as Iterable<unknown>) {
    if (weights.length === count) throw mismatch("more");
    if (typeof weight !== "number" && typeof weight !== "bigint") {
      throw new TypeError(`${method}: ${name}[${weights.length}] must be a number, got ${show(weight)}`);
    }
    weights.push(weight);
  }
  if (weights.length !== count) throw mismatch(weights.length);
  return weights;
}

/** Replaces weights by their running sums. As with Python's integers, `bigint`s add exactly until they meet a float. */
export function accumulateWeights(weights: Integer[]): Integer[] {
  for (let i = 1; i < weights.length; i++) {
    const [sum, weight] = [weights[i - 1], weights[i]];
    weights[i] =
      typeof sum === "bigint" && typeof weight === "bigint" ? sum + weight : Number(sum) + Number(weight);
  }
  return weights;
}

/** Replaces counts by their exact running sums. */
export function accumulateCounts(method: string, counts: Integer[]): Integer[] {
  let sum = 0n;
  for (let i = 0; i < counts.length; i++) {
    counts[i] = narrow((sum += BigInt(checkInteger(method, `counts[${i}]`, counts[i]))));
  }
  if (sum < 0n || sum > MAX_COUNT) {
    throw new RangeError(`${method}: the total of counts must be from 0 to 2^63 - 1, got ${sum}`);
  }
  return counts;
}

/**
 * The first of the running sums that is above `x`, or the last. Python lets a weight be negative, and then the answer
 * depends on these very probes.
 */
export function bisect(sums: readonly Integer[], x: Integer): number {
  let low = 0;
  for (let high = sums.length - 1; low < high;) {
    const middle = (low + high) >>> 1;
    if (x < sums[middle]) high = middle;
    else low = middle + 1;
  }
  return low;
}
