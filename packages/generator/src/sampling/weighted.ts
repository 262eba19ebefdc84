/** The indices of `choice` with `p`: each inverts the cumulative sum at one uniform. */
import type { Machine } from "@nprand/core/internal";

function accumulate(weights: Float64Array, cumulative: Float64Array): Float64Array {
  let total = 0;
  for (let i = 0; i < weights.length; i++) cumulative[i] = total += weights[i];
  for (let i = 0; i < weights.length; i++) cumulative[i] /= total;
  return cumulative;
}

/** The first place from `low` to `high` whose sum exceeds `u`. */
function bisect(cumulative: Float64Array, u: number, low: number, high: number): number {
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    if (cumulative[middle] > u) high = middle;
    else low = middle + 1;
  }
  return low;
}

function invert(machine: Machine, cumulative: Float64Array, indices: Float64Array): void {
  // A table of where each interval of uniforms starts leaves most searches nothing to do. A power of two makes it exact.
  const intervals = 1 << (32 - Math.clz32(Math.min(16 * cumulative.length, indices.length >>> 2, 2 ** 22)));
  const starts = new Uint32Array(intervals + 1);
  for (let i = 0, place = 0; i < intervals; i++) {
    while (cumulative[place] <= i / intervals) place++;
    starts[i] = place;
  }
  starts[intervals] = cumulative.length - 1;

  const uniforms = machine.view<Float64Array>("float64");
  machine.plainBlocks("random", indices.length, 0, 0, (count, start) => {
    for (let k = 0; k < count; k++) {
      const interval = (uniforms[k] * intervals) | 0;
      indices[start + k] = bisect(cumulative, uniforms[k], starts[interval], starts[interval + 1]);
    }
  });
}

export function drawWeightedIndices(machine: Machine, weights: Float64Array, indices: Float64Array): void {
  invert(machine, accumulate(weights, new Float64Array(weights.length)), indices);
}

/** In rounds: draw as many as are missing, keep the first of each, and take their weight away. */
export function drawDistinctWeightedIndices(
  machine: Machine,
  weights: Float64Array,
  indices: Float64Array,
): void {
  const left = weights.slice();
  const cumulative = new Float64Array(left.length);
  for (let found = 0; found < indices.length;) {
    invert(machine, accumulate(left, cumulative), indices.subarray(found));
    for (let k = found; k < indices.length; k++) {
      const index = indices[k];
      if (left[index] === 0) continue;
      left[index] = 0;
      indices[found++] = index;
    }
  }
}
