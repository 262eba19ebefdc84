import {
  checkChoice,
  checkOperand,
  checkOutcomes,
  COUNT,
  findFault,
  method,
  planResult,
  present,
  resultData,
  warnOfBreakdown,
  type Job,
  type Method,
  type Operand,
} from "@nprand/core/internal";
import { kernels } from "../kernels.js";
import { doubtOfTrials } from "./binomial.js";

/** The probability of each outcome, given that no earlier one of its row occurred. */
function conditional(pvals: Operand, width: number): Operand {
  const data = new Float64Array(pvals.data.length);
  for (let row = 0; row < data.length; row += width) {
    for (let i = row, left = 1; i < row + width; left -= pvals.data[i++]) data[i] = pvals.data[i] / left;
  }
  return { ...pvals, data };
}

/**
 * Draws how often each outcome occurs in `n` trials, with the mass n!·Π pᵢ^kᵢ / kᵢ!. The counts lie along the result's
 * last axis. It warns where `binomial` does.
 *
 * - `n`: the number of trials, an integer >= 0. An array broadcasts against the rows of `pvals`.
 * - `pvals`: along its last axis, the probabilities of the outcomes. The last takes whatever the others leave of 1.
 *
 * @throws `RangeError` if `n` is negative, a probability is out of [0, 1], or all but the last sum to more than 1.
 * @example
 * ```ts
 * rng.multinomial(20, [0.2, 0.3, 0.5]); // => [5, 5, 10]
 * ```
 */
export const multinomial: Method = method(
  {
    name: "multinomial",
    positional: ["n", "pvals", "size"],
    required: 2,
    keywords: ["dtype"],
    result: "int64",
    choices: { dtype: ["int64"] },
    ranks: { n: 0, pvals: 1 },
    whole: ["n"],
    broadcasts: ["n", "pvals"],
    divisible: true,
  },
  (stream, [givenN, givenPvals, size, givenDtype]) => {
    const n = checkOperand("multinomial", "n", givenN, COUNT);
    const pvals = checkOutcomes("multinomial", givenPvals);
    const dtype =
      givenDtype === undefined ? "float64" : checkChoice("multinomial", "dtype", givenDtype, ["int64"]);
    const width = pvals.shape[pvals.shape.length - 1];
    const rows = { name: "the rows of pvals", shape: pvals.shape.slice(0, -1) };
    const plan = planResult("multinomial", [n, rows], { size }, dtype, width);
    const data = resultData("multinomial", plan);

    const isLast = { name: "", data: new Float64Array(width).fill(1, -1), shape: [width] };
    const operands = [{ ...n, shape: [...n.shape, 1] }, conditional(pvals, width), isLast];
    // Only an `n` from 2^53 has residues.
    const doubt = n.residues && findFault("multinomial", [operands[0], pvals], doubtOfTrials);
    if (doubt) warnOfBreakdown("Generator.multinomial", "multinomial", doubt);
    const job: Job = { kernel: "multinomial", operands, shape: plan.shape, dtype: "int64", wordsPerValue: 1 };
    return kernels.run("multinomial", stream, (instance) => {
      instance.fill("multinomial", job, data);
      return present(plan, data);
    });
  },
);
