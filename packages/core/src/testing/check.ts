import { show } from "@nprand/seedsequence/internal";
import type { Seed } from "@nprand/seedsequence";
import type { BitGeneratorLike } from "../bit-generator.js";
import { streamOf } from "../internal.js";
import { determinism, RULES, type Make, type Rule } from "./rules.js";

function faultOf(rule: Rule, make: (seed: Seed) => BitGeneratorLike): string | undefined {
  try {
    return rule(make as Make);
  } catch (error) {
    return `the check threw ${String(error)}`;
  }
}

/**
 * Checks a bit generator against the rules on which `Generator` and `RandomState` rely. It works under any test runner,
 * and gives the same verdict on every run. It cannot tell whether the algorithm is the one you meant: test known
 * answers too.
 *
 * @param make - Returns a new generator for a seed.
 * @throws `Error` with a line for each broken rule. Mend the first one first, since it may cause the others.
 *
 * @example
 * ```ts
 * import { checkBitGenerator } from "nprand/testing";
 *
 * checkBitGenerator((seed) => new PCG64(seed));
 * ```
 */
export function checkBitGenerator(make: (seed: Seed) => BitGeneratorLike): void {
  if (typeof make !== "function" || make.prototype?.randomRaw) {
    const given = typeof make === "function" ? "a class" : show(make);
    throw new TypeError(
      `checkBitGenerator: make must be a function of a seed, as (seed) => new Mine(seed), got ${given}`,
    );
  }
  const sample = make(0);
  if (!streamOf(sample)) {
    throw new TypeError(`checkBitGenerator: make must return a BitGenerator, got ${show(sample)}`);
  }
  // Every other rule compares two generators of one seed, and means nothing if they differ anyway.
  const rules = faultOf(determinism, make) ? { determinism } : RULES;
  const faults = Object.entries(rules).flatMap(([name, rule]) => {
    const fault = faultOf(rule, make);
    return fault ? [`\n- ${name}: ${fault}`] : [];
  });
  if (faults.length > 0) {
    const count = faults.length === 1 ? "a rule" : `${faults.length} rules`;
    throw new Error(`checkBitGenerator: ${sample.constructor.name} breaks ${count}:${faults.join("")}`);
  }
}
