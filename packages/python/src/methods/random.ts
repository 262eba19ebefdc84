import { nextDouble, WORDS, type Sampler } from "@nprand/core/internal";
import { method } from "../method.js";

export interface RandomMethod {
  /**
   * Returns a number from 0 up to but not including 1, with 53 random bits.
   *
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).random(); // => 0.6394267984578837
   * ```
   */
  random(): number;
}

const general = method({ name: "random", positional: [], required: 0 }, (stream) =>
  nextDouble(stream, "random"),
);

export function random(this: Sampler, ...args: unknown[]): number {
  const stream = this?.[WORDS];
  return stream !== undefined && args.length === 0
    ? nextDouble(stream, "random")
    : +(general.apply(this, args) as number);
}
