import { nextDouble } from "@nprand/core/internal";
import { method } from "../method.js";
import { toReal } from "../variate.js";

/** The parameters of `triangular`, as keywords. */
export interface TriangularOptions {
  low?: number;
  high?: number;
  mode?: number | null;
}

export interface TriangularMethod {
  /**
   * Draws from the triangular distribution between `low` (0) and `high` (1), with its peak at `mode` (midway). NumPy's
   * order is `left, mode, right`.
   *
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).triangular(0, 10, 2); // => 4.6291661612586354
   * ```
   */
  triangular(low?: number, high?: number, mode?: number | null | Pick<TriangularOptions, "mode">): number;
  triangular(low: number, keywords: Omit<TriangularOptions, "low">): number;
  triangular(keywords: TriangularOptions): number;
}

const NAME = "triangular";

export const triangular = method(
  { name: NAME, positional: ["low", "high", "mode"], required: 0, defaults: { low: 0, high: 1 } },
  (stream, args) => {
    const low = toReal(NAME, "low", args.low);
    const high = toReal(NAME, "high", args.high);
    const hasMode = args.mode !== undefined;
    const peak = hasMode ? (toReal(NAME, "mode", args.mode) - low) / (high - low) : 0.5;
    const u = nextDouble(stream, NAME);
    if (hasMode && high - low === 0) return low;
    return u > peak
      ? high + (low - high) * Math.sqrt((1 - u) * (1 - peak))
      : low + (high - low) * Math.sqrt(u * peak);
  },
);
