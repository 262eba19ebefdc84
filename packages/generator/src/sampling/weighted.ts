/** The indices of `choice` with `p`: each inverts the cumulative sum at one uniform. */
import { indexJob, type Instance } from "@nprand/core/internal";
import { accumulate, guideTable, indexAt } from "./inverse-cdf.js";

function invert(instance: Instance, cumulative: Float64Array, indices: Float64Array): void {
  const guide = guideTable(cumulative, Math.min(16 * cumulative.length, indices.length >>> 2, 2 ** 22));
  const uniforms = instance.view<Float64Array>("float64");
  instance.blocks(indexJob("random", indices.length, 0, 0), (count, start) => {
    for (let k = 0; k < count; k++) indices[start + k] = indexAt(cumulative, guide, uniforms[k]);
  });
}

export function drawWeightedIndices(instance: Instance, weights: Float64Array, indices: Float64Array): void {
  invert(instance, accumulate(weights, new Float64Array(weights.length)), indices);
}

/** In rounds: draw as many as are missing, keep the first of each, and take their weight away. */
export function drawDistinctWeightedIndices(
  instance: Instance,
  weights: Float64Array,
  indices: Float64Array,
): void {
  const left = weights.slice();
  const cumulative = new Float64Array(left.length);
  for (let found = 0; found < indices.length;) {
    invert(instance, accumulate(left, cumulative), indices.subarray(found));
    for (let k = found; k < indices.length; k++) {
      const index = indices[k];
      if (left[index] === 0) continue;
      left[index] = 0;
      indices[found++] = index;
    }
  }
}
