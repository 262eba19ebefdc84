/** What `Generator` declares of its distributions, whose parameters the GPU's share. rolldown.config.ts copies it in. */
import type { Rule, Signature } from "@nprand/core/internal";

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
