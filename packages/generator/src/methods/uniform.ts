import { REAL, show, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

const { fround } = Math;

function faultOfRange(low: number, high: number, range: number, where: string): string | undefined {
  // NumPy tests the range by its sign bit.
  if (range < Infinity && 1 / range > 0) return undefined;
  const broken = Number.isFinite(range) ? "high must be >= low" : `high - low must be finite${where}`;
  return `${broken}, got low ${show(low)} and high ${show(high)}`;
}

/**
 * Draws uniformly from [low, high), with density 1 / (high - low). Rounding may give `high` itself. With
 * `dtype: "float32"`, which NumPy lacks here, it is `low + (high - low) * u` in float32, for a float32
 * uniform `u`.
 *
 * - `low`: the lower bound.
 * - `high`: the upper bound, >= `low`.
 *
 * @throws `RangeError` if `high - low` is negative or not finite.
 * @example
 * ```ts
 * rng.uniform(-1, 1); // => 0.5479120971119267
 * ```
 */
export const uniform: Method = distribution({
  name: "uniform",
  parameters: [
    ["low", REAL, 0],
    ["high", REAL, 1],
  ],
  float32: true,
  refuse: (low, high) => faultOfRange(low, high, high - low, ""),
  refuseF32: (low, high) => faultOfRange(low, high, fround(fround(high) - fround(low)), " in float32"),
  oneUniform: true,
  pace: "fixed",
});
