import {
  checkRank,
  method,
  planResult,
  POSITIVE,
  present,
  warnOfBreakdown,
  type Instance,
  type Method,
} from "@nprand/core/internal";
import { kernels } from "../kernels.js";

const name = "dirichlet";

function normalise(data: Float64Array, row: number): Float64Array {
  for (let start = 0; start < data.length; start += row) {
    let sum = 0;
    for (let i = start; i < start + row; i++) sum += data[i];
    // NumPy multiplies by the reciprocal, which rounds differently from dividing.
    const reciprocal = 1 / sum;
    for (let i = start; i < start + row; i++) data[i] *= reciprocal;
  }
  return data;
}

/**
 * Draws vectors that sum to 1 from the Dirichlet distribution, with a density proportional to ∏ xᵢ^(alphaᵢ−1).
 *
 * - `alpha`: a concentration for each component, > 0.
 *
 * @throws `RangeError` if `alpha` is not a vector of positive numbers.
 * @example
 * ```ts
 * new RandomState(0).dirichlet([1, 2]); // => [0.22016184743019118, 0.7798381525698088]
 * ```
 */
export const dirichlet: Method = method(
  {
    name,
    positional: ["alpha", "size"],
    required: 1,
    result: "float64",
    ranks: { alpha: 1 },
    divisible: true,
  },
  (stream, [givenAlpha, size], normal) => {
    const alpha = checkRank(name, "alpha", givenAlpha, POSITIVE, 1);
    const row = alpha.data.length;
    const result = planResult(name, [], { size }, "float64", row);
    let sum = 0;
    for (let i = 0; i < row; i++) sum += alpha.data[i];
    // Below this, all of a row's gammas may underflow, and give 0 / 0.
    if (row > 0 && (sum < 0.025 || sum === Infinity))
      warnOfBreakdown(`RandomState.${name}`, name, `alpha sums to ${sum}`);

    const job = {
      kernel: "standardGamma",
      operands: [alpha],
      shape: result.shape,
      dtype: "float64",
    } as const;
    const draw = (instance: Instance): unknown => present(result, normalise(instance.values(name, job), row));
    return kernels.run(name, stream, draw, normal);
  },
);
