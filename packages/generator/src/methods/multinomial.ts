import {
  checkChoice,
  checkOperand,
  checkOutcomes,
  COUNT,
  findFault,
  method,
  planResult,
  present,
  warnOfBreakdown,
  type Job,
  type Method,
} from "@nprand/core/internal";
import { kernels } from "../kernels.js";
import { doubtOfTrials } from "./binomial.js";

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
    const isOneRow = n.shape.length === 0 && pvals.shape.length === 1;
    const rows = isOneRow ? [] : [n, { name: "the rows of pvals", shape: pvals.shape.slice(0, -1) }];
    const plan = planResult("multinomial", rows, { size }, dtype, width);

    const trials = isOneRow ? n : { name: "n", data: n.data, shape: [...n.shape, 1], residues: n.residues };
    // Only an `n` from 2^53 has residues.
    const doubt = n.residues && findFault("multinomial", [trials, pvals], doubtOfTrials);
    if (doubt) warnOfBreakdown("Generator.multinomial", "multinomial", doubt);
    const operands = [trials, pvals, width];
    const job: Job = { kernel: "multinomial", operands, shape: plan.shape, dtype: "int64", wordsPerValue: 1 };
    return kernels.run("multinomial", stream, (instance) =>
      present(plan, instance.values("multinomial", job, dtype)),
    );
  },
);
