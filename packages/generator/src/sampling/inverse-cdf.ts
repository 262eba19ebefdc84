/** Turns a uniform into a weighted index, as NumPy's `choice` does: the first whose cumulative share exceeds it. */

/** Writes the running sums of the weights, divided by their total. */
export function accumulate(weights: Float64Array, cumulative: Float64Array): Float64Array {
  let total = 0;
  for (let i = 0; i < weights.length; i++) cumulative[i] = total += weights[i];
  for (let i = 0; i < weights.length; i++) cumulative[i] /= total;
  return cumulative;
}

/**
 * A guide table (Chen and Asau, 1974): [0, 1) is cut into more than `cells` equal parts, and entry i is the index for
 * the start of part i. All parts are equally likely, so whatever the weights, a search passes on average at most
 * `cumulative.length / cells` of them. The count of parts is a power of two, so that finding a uniform's part is exact.
 */
export function guideTable(cumulative: Float64Array, cells: number): Uint32Array {
  const parts = 1 << (32 - Math.clz32(cells));
  const guide = new Uint32Array(parts + 1);
  for (let i = 0, index = 0; i < parts; i++) {
    while (cumulative[index] <= i / parts) index++;
    guide[i] = index;
  }
  guide[parts] = cumulative.length - 1;
  return guide;
}

/** The index for the uniform `u`, by bisection within its part. */
export function indexAt(cumulative: Float64Array, guide: Uint32Array, u: number): number {
  const part = (u * (guide.length - 1)) | 0;
  let low = guide[part];
  for (let high = guide[part + 1]; low < high;) {
    const middle = low + ((high - low) >>> 1);
    if (cumulative[middle] > u) high = middle;
    else low = middle + 1;
  }
  return low;
}
