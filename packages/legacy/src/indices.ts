/** The draws behind `choice`, but for those of a shuffle. */
import { indexJob, type Items, type Instance } from "@nprand/core/internal";
import { pickItems } from "./items.js";

/** Fills `indices` with integers below `length`, as `randint` would. */
export function uniformIndices(
  method: string,
  instance: Instance,
  length: number,
  indices: Float64Array,
): void {
  instance.fill(method, indexJob("randint64", indices.length, 0, length), indices);
}

/** Writes `count` of at most 2^32 items, at the indices that `uniformIndices` would give but without keeping them. */
export function uniformItems(instance: Instance, items: Items, count: number, target: Items): void {
  const indices = instance.view<Uint32Array>("uint32");
  instance.blocks(indexJob("randint32", count, 0, items.length), (some, start) =>
    pickItems(items, indices, some, target, start),
  );
}

function cumulate(weights: Float64Array): Float64Array {
  const cdf = new Float64Array(weights.length);
  let sum = 0;
  for (let i = 0; i < cdf.length; i++) cdf[i] = sum += weights[i];
  for (let i = 0; i < cdf.length; i++) cdf[i] /= sum;
  return cdf;
}

/** Replaces each uniform draw by the index of the first value of `cdf` above it. The last value is 1. */
function invert(cdf: Float64Array, draws: Float64Array): void {
  // A guide table narrows each search to the values within one cell. With a power of two, `u * cells` is exact.
  const cells =
    draws.length < cdf.length / 16
      ? 1
      : 1 << (31 - Math.clz32(Math.min(draws.length, 16 * cdf.length, 2 ** 20)));
  const guide = new Uint32Array(cells + 1);
  for (let cell = 0, index = 0; cell < cells; cell++) {
    while (cdf[index] * cells <= cell) index++;
    guide[cell] = index;
  }
  guide[cells] = cdf.length - 1;
  for (let i = 0; i < draws.length; i++) {
    const u = draws[i];
    const cell = (u * cells) | 0;
    let low = guide[cell];
    for (let high = guide[cell + 1]; low < high;) {
      const middle = low + ((high - low) >>> 1);
      if (cdf[middle] > u) high = middle;
      else low = middle + 1;
    }
    draws[i] = low;
  }
}

/** Fills `indices` by the weights, with one double for each. */
export function weightedIndices(instance: Instance, weights: Float64Array, indices: Float64Array): void {
  instance.fill(
    "choice",
    { kernel: "randomSample", operands: [], shape: [indices.length], dtype: "float64" },
    indices,
  );
  invert(cumulate(weights), indices);
}

/** The same without repeats: each round draws as many as are missing from those not yet taken, and keeps the new ones. */
export function distinctWeightedIndices(
  instance: Instance,
  weights: Float64Array,
  indices: Float64Array,
): void {
  const left = weights.slice();
  for (let found = 0; found < indices.length;) {
    weightedIndices(instance, left, indices.subarray(found));
    for (let i = found; i < indices.length; i++) {
      const index = indices[i];
      if (left[index] === 0) continue;
      left[index] = 0;
      indices[found++] = index;
    }
  }
}
