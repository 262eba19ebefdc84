/**
 * Checks `@nprand/math` against `fixtures/answers.json`, which scripts/record/maths.py took from glibc and MPFR. It needs
 * no more than ES2022, so any engine can run it.
 */
import { digestOf } from "../../../test/known-answers/runner.js";

/** A list of one number stands for that number. */
function expand(operand) {
  if (Array.isArray(operand))
    return operand.length === 1 ? Number(operand[0]) : Float64Array.from(operand, Number);
  const [first, step] = [BigInt(operand.first), BigInt(operand.step)];
  return new Float64Array(new BigUint64Array(operand.count).map((_, i) => first + step * BigInt(i)).buffer);
}

/** Returns a line for each way in which one case differs from its reference. */
export function faultsOf(math, { name, title, operands, digest }) {
  const args = operands.map(expand);
  const together = math[name](...args);
  const singly = args[0].map((_, i) => math[name](...args.map((x) => x[i] ?? x)));
  const at = singly.findIndex((value, i) => !Object.is(value, together[i]));
  return [
    ...(digestOf(together) === digest ? [] : [`${name} ${title}: the digest is not the reference's`]),
    ...(at < 0
      ? []
      : [`${name} ${title}: value ${at} is ${together[at]} in an array, and ${singly[at]} alone`]),
  ];
}
