/** The checks on vectors of probabilities. Their tolerances are NumPy's. */
import { checkCount } from "@nprand/seedsequence/internal";
import { MAX_LENGTH, showShape, typedArrayName } from "../arrays.js";
import { showIndex, type Operand } from "./operand.js";
import { checkOperand, checkRank, PROBABILITY, rule } from "./rules.js";

const WEIGHT = /* @__PURE__ */ rule(">= 0", 0, Infinity);

/** What all but the last of a multinomial's probabilities may sum to. */
const GREATEST_SUM = 1.000000000001;

export function kahanSum(values: Float64Array, start: number, end: number): number {
  let sum = 0;
  let lost = 0;
  for (let i = start; i < end; i++) {
    const term = values[i] - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }
  return sum;
}

/** `p` of `choice`: one probability for each of `length` items. */
export function checkWeights(method: string, p: unknown, length: number): Float64Array {
  checkCount(method, "the length of a, with p,", length, MAX_LENGTH);
  const { data } = checkRank(method, "p", p, WEIGHT, 1);
  if (data.length !== length) {
    throw new RangeError(
      `${method}: p must have one value for each of the ${length} items of a, got ${data.length}`,
    );
  }
  const single = typedArrayName((p as { data?: unknown }).data ?? p) === "Float32Array";
  const tolerance = single ? Math.fround(Math.sqrt(2 ** -23)) : 2 ** -26;
  const sum = kahanSum(data, 0, length);
  if (!(Math.abs(sum - 1) <= tolerance))
    throw new RangeError(`${method}: p must sum to 1, got a sum of ${sum}; prepareChoice takes any weights`);
  return data;
}

/** `pvals` of `multinomial`: along its last axis, probabilities of which all but the last sum to at most 1. */
export function checkOutcomes(method: string, pvals: unknown): Operand {
  const operand = checkOperand(method, "pvals", pvals, PROBABILITY);
  const { data, shape } = operand;
  const outcomes = shape[shape.length - 1];
  if (!outcomes)
    throw new RangeError(
      `${method}: pvals must have a last axis that is not empty, got the shape ${showShape(shape)}`,
    );
  for (let start = 0; start < data.length; start += outcomes) {
    const sum = kahanSum(data, start, start + outcomes - 1);
    if (sum > GREATEST_SUM) {
      const label = `pvals${showIndex(shape.slice(0, -1), start / outcomes)}`;
      throw new RangeError(
        `${method}: ${label} must sum to at most 1 without its last value, got a sum of ${sum}`,
      );
    }
  }
  return operand;
}
