import {
  checkChoice,
  checkRank,
  COUNT,
  kernelMethod,
  planResult,
  PROBABILITY,
  show,
  warnOfBreakdown,
  type Method,
  type Plan,
} from "@nprand/core/internal";
import { doubtBinomial } from "../cautions.js";
import { kernels } from "../kernels.js";
import { compensatedSum, MOST_BEFORE_LAST } from "../weights.js";

const name = "multinomial";

/** Each outcome's share of the probability that the ones before it leave. */
function sharesOf(pvals: Float64Array): Float64Array {
  const shares = new Float64Array(pvals.length);
  for (let i = 0, left = 1; i < pvals.length; left -= pvals[i++]) shares[i] = pvals[i] / left;
  return shares;
}

function plan([givenN, givenPvals, size, givenDtype]: unknown[]): Plan {
  const dtype =
    givenDtype === undefined ? "float64" : checkChoice(name, "dtype", givenDtype, ["int64"] as const);
  const n = checkRank(name, "n", givenN, COUNT, 0);
  if (typeof givenPvals !== "object")
    throw new TypeError(`${name}: pvals must be an array, got ${show(givenPvals)}`);
  const pvals = checkRank(name, "pvals", givenPvals, PROBABILITY, 1);
  const outcomes = pvals.data.length;
  const sum = compensatedSum(pvals.data, outcomes - 1);
  if (sum > MOST_BEFORE_LAST) {
    throw new RangeError(`${name}: pvals must sum to at most 1 without its last value, got a sum of ${sum}`);
  }
  const result = planResult(name, [], { size }, dtype, outcomes);

  const shares = sharesOf(pvals.data);
  for (let i = 0; i < outcomes - 1; i++) {
    if (doubtBinomial(n.data[0], shares[i]))
      warnOfBreakdown(`RandomState.${name}`, name, `n is as large as ${n.data[0]}`);
  }
  const operands = [n, { name: "pvals", data: shares, shape: pvals.shape }, outcomes];
  return { job: { kernel: name, operands, shape: result.shape, dtype: "int64", wordsPerValue: 1 }, result };
}

/**
 * Draws how often each outcome comes up in `n` trials: P(k) = n!·∏ pᵢ^kᵢ / kᵢ!.
 *
 * - `n`: the number of trials, an integer >= 0.
 * - `pvals`: the probability of each outcome. The last is taken to be what the others leave.
 *
 * @throws `RangeError` if `pvals` is not a vector of probabilities, or all but the last sum to more than 1.
 * @example
 * ```ts
 * new RandomState(0).multinomial(10, [0.2, 0.3, 0.5]); // => [2, 4, 4]
 * ```
 */
export const multinomial: Method = kernelMethod(
  kernels,
  {
    name,
    positional: ["n", "pvals", "size"],
    required: 2,
    keywords: ["dtype"],
    result: "int64",
    choices: { dtype: ["int64"] },
    ranks: { n: 0, pvals: 1 },
    whole: ["n"],
    divisible: true,
  },
  plan,
);
