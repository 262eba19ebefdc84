import {
  checkRank,
  method,
  planResult,
  present,
  resultData,
  rule,
  warnOfBreakdown,
  type Instance,
  type Method,
} from "@nprand/core/internal";
import { kernels } from "../kernels.js";

const CONCENTRATION = rule(">= 0", 0, Infinity, { allowsNaN: true });

function normalise(data: Float64Array, width: number): Float64Array {
  for (let row = 0; row < data.length; row += width) {
    let total = 0;
    for (let i = row; i < row + width; i++) total += data[i];
    // NumPy multiplies by the reciprocal, which changes the last bit.
    for (let i = row, share = 1 / total; i < row + width; i++) data[i] *= share;
  }
  return data;
}

/** Small gammas would all underflow, so each component breaks a beta's share off what the earlier ones left. */
function byStickBreaking(instance: Instance, alpha: Float64Array, data: Float64Array): void {
  const width = alpha.length;
  const later = new Float64Array(width);
  for (let i = width - 2; i >= 0; i--) later[i] = later[i + 1] + alpha[i + 1];
  const breaks = Math.min(later.indexOf(0) + 1, width - 1);
  if (breaks === 0) return void data.fill(1);

  const operands = [alpha, later].map((values) => ({
    name: "alpha",
    // Adding 0 turns -0 into 0. On -0, the beta's loop never ends.
    data: values.subarray(0, breaks).map((value) => value + 0),
    shape: [breaks],
  }));
  const shares = instance.view<Float64Array>("float64");
  let row = 0;
  let i = 0;
  let stick = 1;
  instance.blocks(
    { kernel: "beta", operands, shape: [data.length / width, breaks], dtype: "float64" },
    (count) => {
      for (let k = 0; k < count; k++) {
        data[row + i] = stick * shares[k];
        stick *= 1 - shares[k];
        if (++i < breaks) continue;
        row += width;
        data[row - 1] = stick;
        i = 0;
        stick = 1;
      }
    },
  );
}

/**
 * Draws vectors that sum to 1, with a density in proportion to Π xᵢ^(αᵢ-1). They lie along the result's last axis.
 *
 * - `alpha`: the concentrations, one for each component, >= 0. It warns if all are 0.
 *
 * @throws `RangeError` if `alpha` has a negative value, or not one dimension.
 * @example
 * ```ts
 * rng.dirichlet([2, 5]); // => [0.2439546437644309, 0.7560453562355689]
 * ```
 */
export const dirichlet: Method = method(
  {
    name: "dirichlet",
    positional: ["alpha", "size"],
    required: 1,
    result: "float64",
    ranks: { alpha: 1 },
    divisible: true,
  },
  (stream, [givenAlpha, size]) => {
    const alpha = checkRank("dirichlet", "alpha", givenAlpha, CONCENTRATION, 1);
    const plan = planResult("dirichlet", [], { size }, "float64", alpha.data.length);
    let total = 0;
    let allSmall = true;
    for (let i = 0; i < alpha.data.length; i++) {
      total += alpha.data[i];
      allSmall &&= alpha.data[i] < 0.1;
    }
    if (alpha.data.length > 0 && (total === 0 || total === Infinity)) {
      warnOfBreakdown("Generator.dirichlet", "dirichlet", `alpha sums to ${total}`);
    }
    return kernels.run("dirichlet", stream, (instance) => {
      if (!allSmall) {
        const job = {
          kernel: "standardGamma",
          operands: [alpha],
          shape: plan.shape,
          dtype: "float64",
        } as const;
        return present(plan, normalise(instance.values("dirichlet", job), alpha.data.length));
      }
      const data = resultData<Float64Array>("dirichlet", plan);
      if (data.length > 0 && total !== 0) byStickBreaking(instance, alpha.data, data);
      return present(plan, data);
    });
  },
);
