/** Which vectors of probabilities NumPy takes. The sums and their tolerances are frozen with the values. */
import { checkCount, checkRank, MAX_LENGTH, rule, typedArrayName } from "@nprand/core/internal";

const WEIGHT = /* @__PURE__ */ rule(">= 0", 0, Infinity);

/** The square roots of the precisions of float64 and of float32. */
const TOLERANCE = 1.4901161193847656e-8;
const TOLERANCE_OF_FLOATS = 0.0003452669770922512;

/** `pvals` without its last value may sum to this. */
export const MOST_BEFORE_LAST = 1 + 1e-12;

/** Kahan's sum of the first `count` values. */
export function compensatedSum(values: Float64Array, count: number): number {
  let sum = 0;
  for (let i = 0, excess = 0; i < count; i++) {
    const before = sum;
    const term = values[i] - excess;
    sum += term;
    excess = sum - before - term;
  }
  return sum;
}

/** Reads `p` of `choice`, for `length` items. */
export function readWeights(p: unknown, length: number): Float64Array {
  if (length > 0) checkCount("choice", "the length of a, with p,", length, MAX_LENGTH);
  const weights = checkRank("choice", "p", p, WEIGHT, 1).data;
  if (weights.length !== length) {
    throw new RangeError(
      `choice: p must have one value for each of the ${length} items of a, got ${weights.length}`,
    );
  }
  const sum = compensatedSum(weights, length);
  const isFloat = typedArrayName((p as { data?: unknown }).data ?? p) === "Float32Array";
  if (Math.abs(sum - 1) <= (isFloat ? TOLERANCE_OF_FLOATS : TOLERANCE)) return weights;
  throw new RangeError(`choice: p must sum to 1, got a sum of ${sum}; prepareChoice takes any weights`);
}
