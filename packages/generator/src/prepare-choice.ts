/** A weighted `choice` whose weights are checked and summed once. It calls only a generator's public methods. */
import type { NumberArray, Population, Size } from "@nprand/core";
import {
  allocateLike,
  bind,
  checkAxis,
  checkCount,
  checkRank,
  checkSize,
  copyInto,
  elementCount,
  formOf,
  present,
  readSequence,
  rule,
  show,
  take,
  typedArrayName,
  type ChosenSlices,
  type Items,
} from "@nprand/core/internal";
import { accumulate, guideTable, indexAt } from "./sampling/inverse-cdf.js";
import { normalise } from "./sampling/normalise.js";

/** What `prepareChoice` returns. It draws from a `Generator` or a `RandomState`, of any release. */
export interface PreparedChoice<A extends Population> {
  /** Draws one item. */
  (rng: { random(): number; standardNormal(): number }): ChosenSlices<A, undefined>;
  /** Draws an array of items: a flat one for a number as `size`, and an `NDArray` for a list. */
  <const S extends Size | null | undefined = undefined>(
    rng: { random(): number; standardNormal(): number },
    size: S | { size?: S },
  ): ChosenSlices<A, S>;
}

interface Source {
  random(): number;
  random(size: number): Float64Array;
  standardNormal?: unknown;
}

const NAME = "prepareChoice";
const PREPARE = { name: NAME, positional: ["a", "weights"], required: 2 };
const DRAW = { name: NAME, positional: ["size"], required: 0 };
const WEIGHT = /* @__PURE__ */ rule("finite and >= 0", 0, 1.7976931348623157e308);

/** A copy of the items, which lie along the first axis. A count has none. */
function readItems(a: unknown): { items?: Items; shape: number[] } {
  if (typeof a === "number" || typeof a === "bigint") return { shape: [checkCount(NAME, "a", a)] };
  const { data, shape } = readSequence(NAME, "a", a, "an integer or an array");
  if (shape.length === 0) throw new RangeError(`${NAME}: a must have at least one dimension, got ${show(a)}`);
  const items = allocateLike(NAME, data, shape, "a");
  copyInto(items, data);
  return { items, shape: [...shape] };
}

function readShares(weights: unknown, length: number): Float64Array {
  const { data } = checkRank(NAME, "weights", weights, WEIGHT, 1);
  if (data.length !== length) {
    throw new RangeError(
      `${NAME}: weights must have one value for each of the ${length} items of a, got ${data.length}`,
    );
  }
  const isFloat32 = typedArrayName((weights as { data?: unknown }).data ?? weights) === "Float32Array";
  const { sum, shares } = normalise(data, isFloat32);
  if (sum > 0 && sum < Infinity) return shares;
  throw new RangeError(`${NAME}: weights must have a finite sum above 0, got a sum of ${sum}`);
}

/**
 * Prepares many draws from the same weights. The result gives the values of `rng.choice(a, size, { p })`, where `p` is
 * NumPy's `w / w.sum()`, and leaves `rng` where that call would. A draw takes constant expected time.
 *
 * @param a - An array, a typed array or an `NDArray`; or an integer n, for the numbers from 0 to n - 1. It is copied.
 * @param weights - One for each item: finite, not negative and not all zero. They need not sum to 1, and are copied.
 * @throws `RangeError` if the weights are not as above.
 * @example
 * ```ts
 * import { prepareChoice } from "nprand";
 *
 * const loot = prepareChoice(["sword", "shield", "gem"], [70, 25, 5]);
 * loot(rng); // => "shield"
 * loot(rng, 3); // => ["sword", "shield", "sword"]
 * ```
 */
export function prepareChoice<const A extends Population>(
  a: A,
  weights: NumberArray | { weights: NumberArray },
): PreparedChoice<A>;
/** The same with both arguments as keywords. */
export function prepareChoice<const A extends Population>(keywords: {
  a: A;
  weights: NumberArray;
}): PreparedChoice<A>;
export function prepareChoice(...given: unknown[]): unknown {
  const { a, weights } = bind(PREPARE, given);
  const { items, shape } = readItems(a);
  const axis = checkAxis(NAME, { shape, isNDArray: true }, 0);
  const shares = readShares(weights, axis.length);
  const cumulative = accumulate(shares, shares);
  // More parts leave fewer searches to do, but a large table misses the processor's cache.
  const guide = guideTable(cumulative, Math.min(Math.max(axis.length, 1023), 2 ** 30 - 1));
  const isFlat = shape.length === 1;

  function drawArray(rng: Source, rest: unknown[]): unknown {
    const { size } = bind(DRAW, rest);
    const lengths = size === undefined ? [] : checkSize(NAME, size);
    const resultShape = [...lengths, ...shape.slice(1)];
    // Allocated first, so that a size that is refused draws nothing.
    const chosen = items && allocateLike(NAME, items, resultShape);
    const indices = rng.random(elementCount(lengths));
    for (let i = 0; i < indices.length; i++) indices[i] = indexAt(cumulative, guide, indices[i]);
    if (items && chosen) take(items, axis, indices, chosen);
    return present({ shape: resultShape, form: formOf(resultShape, size) }, chosen ?? indices);
  }

  return function draw(rng: Source | undefined, ...rest: unknown[]): unknown {
    // `Math` and Python's `Random` have a `random` too.
    if (typeof rng?.standardNormal !== "function")
      throw new TypeError(`${NAME}: rng must be a Generator or a RandomState, got ${show(rng)}`);
    if (rest.length > 0 || !isFlat) return drawArray(rng, rest);
    const index = indexAt(cumulative, guide, rng.random());
    return items ? items[index] : index;
  };
}
