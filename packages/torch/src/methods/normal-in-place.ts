import type { NDArray } from "@nprand/core";
import { startCall } from "../call.js";
import { checkNormal, fillNormal } from "../floats.js";
import { targetOf, type FloatArray, type GeneratorOption } from "../tensors.js";

/**
 * Fills `array` with normals of mean `mean` (0) and standard deviation `std` (1), and returns it, as
 * `torch.nn.init.normal_` does.
 *
 * @throws `RangeError` if `std` is negative or NaN.
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.manualSeed(42);
 * torch.normal_(new Float32Array(2), 0, 0.02); // => [0.006733807269483805, 0.0025761881843209267]
 * ```
 */
export function normal_<T extends FloatArray | NDArray<FloatArray>>(
  array: T,
  mean?: number,
  std?: number,
  options?: GeneratorOption,
): T;
export function normal_<T extends FloatArray | NDArray<FloatArray>>(
  array: T,
  mean: number,
  options: GeneratorOption & { std?: number },
): T;
export function normal_<T extends FloatArray | NDArray<FloatArray>>(
  array: T,
  options: GeneratorOption & { mean?: number; std?: number },
): T;
export function normal_(...args: unknown[]): unknown {
  const name = "normal_";
  const { given, draw } = startCall(
    { name, positional: ["array", "mean", "std"], required: 1, defaults: { mean: 0, std: 1 } },
    args,
  );
  const parameters = checkNormal(name, given);
  const data = targetOf(name, given.array);
  draw((stream, spare) => fillNormal(name, stream, spare, data, parameters));
  return given.array;
}
