/** The indices that `choice` draws from a population, with weights or without, and with replacement or without. */
import { checkList, checkNumber, isList, wrongValue } from "./arguments.js";
import { between } from "./integers.js";
import { checkLength } from "./results.js";
import { shuffleEnd } from "./shuffle.js";
import type { Stream } from "./stream.js";

/** Returns a copy of `p`, if it has a probability for each item and they sum to 1 within NumPy's tolerance. */
export function checkWeights(p: unknown, population: number): Float64Array {
  checkLength("choice", "the length of a, with p,", undefined, population);
  const refuseShape = (): never => wrongValue("choice", "p", `a list of ${population} numbers`, p);
  const given = isList(p) ? checkList("choice", "p", p) : [p];
  const weights = new Float64Array(given.length);
  for (let i = 0; i < given.length; i++)
    weights[i] = isList(given[i]) ? refuseShape() : checkNumber("choice", "each p", given[i]);
  if (given !== p || given.length !== population) refuseShape();

  // Kahan's sum, which adds back what rounding lost.
  let sum = 0;
  let lost = 0;
  for (const weight of weights) {
    if (!(weight >= 0)) wrongValue("choice", "each p", ">= 0", weight);
    const next = sum + (weight - lost);
    lost = next - sum - (weight - lost);
    sum = next;
  }
  const isSingle = (p as Float32Array)[Symbol.toStringTag] === "Float32Array";
  const tolerance = isSingle ? Math.fround(Math.sqrt(1 / 2 ** 23)) : 1 / 2 ** 26;
  if (!(Math.abs(sum - 1) <= tolerance)) wrongValue("choice", "the sum of p", "1", sum);
  return weights;
}

/** Returns what draws an index: the first at which the running sum of the weights exceeds a uniform. */
function weighted(stream: Stream, weights: Float64Array): () => number {
  const sums = new Float64Array(weights.length);
  let total = 0;
  for (let i = 0; i < sums.length; i++) sums[i] = total += weights[i];
  return () => {
    const uniform = stream.nextDouble();
    let low = 0;
    for (let high = sums.length - 1; low < high;) {
      const middle = low + ((high - low) >>> 1);
      if (sums[middle] / total > uniform) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}

/** In rounds: draw as many as are missing, keep the new ones, and take their weights away. */
function distinctWeighted(stream: Stream, weights: Float64Array, count: number): number[] {
  const indices: number[] = [];
  while (indices.length < count) {
    const draw = weighted(stream, weights);
    for (let missing = count - indices.length; missing > 0; missing--) {
      const index = draw();
      if (weights[index] > 0) indices.push(index);
      weights[index] = 0;
    }
  }
  return indices;
}

function distinct(stream: Stream, population: number, count: number): ArrayLike<number> {
  const drawIndex = (top: number): number => between(stream, 0, top);
  // A large sample is the end of a shuffle of all the indices. These thresholds are NumPy's, and decide the values.
  if (population > 10000 && count > population / 50) {
    const all = new Float64Array(population);
    for (let i = 0; i < population; i++) all[i] = i;
    shuffleEnd(all, count, drawIndex);
    return all.subarray(population - count);
  }
  // Floyd's algorithm: draw up to each of the last indices in turn, and take that index itself if the draw is not new.
  const taken = new Set<number>();
  for (let top = population - count; top < population; top++) {
    const index = drawIndex(top);
    taken.add(taken.has(index) ? top : index);
  }
  const indices = [...taken];
  shuffleEnd(indices, count, drawIndex);
  return indices;
}

/** Returns what gives the index of each of `count` items. It must be called once for each, in order. */
export function indicesOf(
  stream: Stream,
  population: number,
  count: number,
  replace: boolean,
  weights?: Float64Array,
): (i: number) => number {
  if (replace) return weights ? weighted(stream, weights) : () => between(stream, 0, population - 1);
  const indices = weights ? distinctWeighted(stream, weights, count) : distinct(stream, population, count);
  return (i) => indices[i];
}
