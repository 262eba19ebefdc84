/** NumPy's `w / w.sum()`, to the last bit. */

/** Rounds the result of one operation to the array's precision. */
type Round = (x: number) => number;

/** NumPy's pairwise sum: halves down to 128 values, which it adds in eight interleaved sums. */
function pairwiseSum(values: Float64Array, start: number, end: number, round: Round): number {
  const length = end - start;
  if (length > 128) {
    const middle = start + 8 * Math.floor(length / 16);
    return round(pairwiseSum(values, start, middle, round) + pairwiseSum(values, middle, end, round));
  }
  const rest = end - (length % 8);
  const sums = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let i = start; i < rest; i++) sums[i % 8] = round(sums[i % 8] + values[i]);
  const ofFour = (k: number): number =>
    round(round(sums[k] + sums[k + 1]) + round(sums[k + 2] + sums[k + 3]));
  let sum = round(ofFour(0) + ofFour(4));
  for (let i = rest; i < end; i++) sum = round(sum + values[i]);
  return sum;
}

/** Returns the sum of the weights, and a new array of their shares. NumPy computes both in a float32 array's precision. */
export function normalise(weights: Float64Array, isFloat32: boolean): { sum: number; shares: Float64Array } {
  const round: Round = isFloat32 ? Math.fround : (x) => x;
  const sum = pairwiseSum(weights, 0, weights.length, round);
  return { sum, shares: weights.map((weight) => round(weight / sum)) };
}
