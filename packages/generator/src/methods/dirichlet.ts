import {
  areWithin,
  checkRank,
  copyOf,
  method,
  planResult,
  present,
  resultData,
  rule,
  warnOfBreakdown,
  withPlainRow,
  type Machine,
  type Method,
  type Operand,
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

function fromGammas(machine: Machine, alpha: Operand, data: Float64Array): void {
  const width = alpha.data.length;
  const shape = [data.length / width, width];
  machine.fill("dirichlet", { kernel: "standardGamma", operands: [alpha], shape, dtype: "float64" }, data);
  normalise(data, width);
}

/** Small gammas would all underflow, so each component breaks a beta's share off what the earlier ones left. */
function byStickBreaking(machine: Machine, alpha: Float64Array, data: Float64Array): void {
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
  const shares = machine.view<Float64Array>("float64");
  let row = 0;
  let i = 0;
  let stick = 1;
  machine.blocks(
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

const general = method(
  {
    name: "dirichlet",
    positional: ["alpha", "size"],
    required: 1,
    result: "float64",
    ranks: { alpha: 1 },
    divisible: true,
  },
  (stream, args) => {
    const alpha = checkRank("dirichlet", "alpha", args.alpha, CONCENTRATION, 1);
    const plan = planResult("dirichlet", [], args, "float64", alpha.data.length);
    const data = resultData<Float64Array>("dirichlet", plan);
    const total = alpha.data.reduce((sum, value) => sum + value, 0);
    if (alpha.data.length > 0 && (total === 0 || total === Infinity)) {
      warnOfBreakdown("Generator.dirichlet", "dirichlet", `alpha sums to ${total}`);
    }
    return kernels.run("dirichlet", stream, (machine) => {
      if (data.length > 0 && total !== 0) {
        if (alpha.data.every((value) => value < 0.1)) byStickBreaking(machine, alpha.data, data);
        else fromGammas(machine, alpha, data);
      }
      return present(plan, data);
    });
  },
);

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
export const dirichlet: Method = withPlainRow(
  kernels,
  general,
  (alpha, width) => alpha[0] >= 0.1 && areWithin(alpha, width, 0, 1e300),
  (machine, alpha, width) => {
    machine.row("standardGamma", width, alpha, 0);
    return normalise(copyOf(machine.view("float64"), width), width);
  },
);
