import {
  allocate,
  checkChoice,
  checkRank,
  COUNT,
  method,
  planResult,
  present,
  resultData,
  type Job,
  type Method,
} from "@nprand/core/internal";
import { kernels } from "../kernels.js";
import { drawFromUrn, MAX_ITEMS } from "../sampling/urn.js";

const NAME = "multivariateHypergeometric";
const ALGORITHMS = ["marginals", "count"] as const;

/**
 * Draws how many items of each colour are in a sample without replacement, with the mass Π C(cᵢ, kᵢ) / C(Σ cᵢ, n).
 * The counts lie along the result's last axis.
 *
 * - `colors`: the number of items of each colour.
 * - `nsample`: the number n of items drawn, from 0 to the sum of `colors`.
 * - `method`: `"marginals"` draws one hypergeometric for each colour, for fewer than 10^9 items. `"count"`
 *   draws item by item, for at most 2^32, and is quicker for a small sample of many colours.
 *
 * @throws `RangeError` if a count is negative or beyond these limits.
 * @example
 * ```ts
 * rng.multivariateHypergeometric([16, 8, 4], 6); // => [6, 0, 0]
 * ```
 */
export const multivariateHypergeometric: Method = method(
  {
    name: NAME,
    positional: ["colors", "nsample", "size", "method"],
    required: 2,
    keywords: ["dtype"],
    defaults: { method: "marginals" },
    result: "int64",
    choices: { method: ALGORITHMS, dtype: ["int64"] },
    ranks: { colors: 1, nsample: 0 },
    whole: ["colors", "nsample"],
    // By "count", each draw finds the urn as the last one left it.
    divisible: (args) => args.method !== "count",
  },
  (stream, [givenColors, nsample, size, givenMethod, givenDtype]) => {
    const algorithm = checkChoice(NAME, "method", givenMethod, ALGORITHMS);
    const colors = checkRank(NAME, "colors", givenColors, COUNT, 1);
    const [sample] = checkRank(NAME, "nsample", nsample, COUNT, 0).data;
    const dtype = givenDtype === undefined ? "float64" : checkChoice(NAME, "dtype", givenDtype, ["int64"]);
    const total = colors.data.reduce((sum, count) => sum + count, 0);
    const most = algorithm === "count" ? MAX_ITEMS : 999_999_999;
    if (total > most) {
      throw new RangeError(
        `${NAME}: colors must sum to at most ${most} for "${algorithm}", got a sum of ${total}`,
      );
    }
    if (sample > total)
      throw new RangeError(`${NAME}: nsample must be <= the sum of colors, ${total}, got ${sample}`);
    const plan = planResult(NAME, [], { size }, dtype, colors.data.length);
    const data = resultData(NAME, plan);

    if (algorithm === "count") {
      const counts = dtype === "int64" ? allocate(NAME, Float64Array, plan.shape) : (data as Float64Array);
      return kernels.run(NAME, stream, (instance) => {
        drawFromUrn(instance, colors.data, total, sample, counts);
        if (counts !== data) counts.forEach((count, i) => (data[i] = BigInt(count)));
        return present(plan, data);
      });
    }
    let left = total;
    const later = { ...colors, data: colors.data.map((count) => (left -= count)).fill(-1, -1) };
    const operands = [colors, later, sample];
    const job: Job = { kernel: "marginals", operands, shape: plan.shape, dtype: "int64", wordsPerValue: 1 };
    return kernels.run(NAME, stream, (instance) => {
      instance.fill(NAME, job, data);
      return present(plan, data);
    });
  },
);
