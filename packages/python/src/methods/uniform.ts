import { nextDouble } from "@nprand/core/internal";
import { variate } from "../variate.js";

export interface UniformMethod {
  /**
   * Returns a number between `a` and `b`, in either order. Rounding may give `b` itself.
   *
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).uniform(2, 5); // => 3.9182803953736514
   * ```
   */
  uniform(a: number, b: number | { b: number }): number;
  uniform(keywords: { a: number; b: number }): number;
}

export const uniform = variate(
  { name: "uniform", positional: ["a", "b"], required: 2 },
  (stream, a, b) => a + (b - a) * nextDouble(stream, "uniform"),
);
