/** What `Generator` declares of its distributions, whose parameters the GPU's share. rolldown.config.ts copies it in. */
import { show, type Rule, type Signature } from "@nprand/core/internal";

export interface Declared extends Pick<Signature, "positional" | "required" | "defaults"> {
  /** The rule of each parameter, in order. */
  rules: Readonly<Record<string, Rule>>;
  /** The values of `method`, if there is such a parameter. */
  algorithms?: readonly string[];
}

declare const GENERATOR_DECLARATIONS: Readonly<Record<string, Declared>>;

export function declarationOf(method: string): Declared {
  return GENERATOR_DECLARATIONS[method];
}

/** The rule on `low` and `high` together, which `holds` or not. */
export function checkOrder(method: string, low: number, high: number, holds: boolean, rule: string): void {
  if (!holds) throw new RangeError(`${method}: ${rule}, got low ${show(low)} and high ${show(high)}`);
}
