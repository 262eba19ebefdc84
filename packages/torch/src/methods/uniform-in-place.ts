import type { NDArray } from "@nprand/core";
import { startCall } from "../call.js";
import { scale64 } from "../fused.js";
import { fill } from "../kernel.js";
import {
  isFloat32,
  MAX_FLOAT32,
  targetOf,
  toReal,
  type FloatArray,
  type GeneratorOption,
} from "../tensors.js";

const NAME = "uniform_";

/** A value that rounds up to the open end takes the closed one. */
function wrap(values: FloatArray, low: number, high: number): void {
  for (let i = 0; i < values.length; i++) if (values[i] === high) values[i] = low;
}

/**
 * Fills `array` with numbers from `a` (0) up to but not including `b` (1), and returns it, as `torch.nn.init.uniform_`
 * does.
 *
 * @throws `RangeError` if `b` is below `a`, or if they or their difference overflow the array's type.
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.manualSeed(42);
 * torch.uniform_(new Float32Array(2), -1, 1); // => [0.7645385265350342, 0.8300079107284546]
 * ```
 */
export function uniform_<T extends FloatArray | NDArray<FloatArray>>(
  array: T,
  a?: number,
  b?: number,
  options?: GeneratorOption,
): T;
export function uniform_<T extends FloatArray | NDArray<FloatArray>>(
  array: T,
  a: number,
  options: GeneratorOption & { b?: number },
): T;
export function uniform_<T extends FloatArray | NDArray<FloatArray>>(
  array: T,
  options: GeneratorOption & { a?: number; b?: number },
): T;
export function uniform_(...args: unknown[]): unknown {
  const { given, draw } = startCall(
    { name: NAME, positional: ["array", "a", "b"], required: 1, defaults: { a: 0, b: 1 } },
    args,
  );
  const [a, b] = [toReal(NAME, "a", given.a), toReal(NAME, "b", given.b)];
  const data = targetOf(NAME, given.array);
  if (!(a <= b)) throw new RangeError(`${NAME}: b must be >= a, got a ${a} and b ${b}`);
  const [low, high] = isFloat32(data) ? [Math.fround(a), Math.fround(b)] : [a, b];
  const width = isFloat32(data) ? Math.fround(high - low) : b - a;
  if (!(Math.max(-a, b, b - a, width) <= (isFloat32(data) ? MAX_FLOAT32 : Number.MAX_VALUE))) {
    throw new RangeError(`${NAME}: a, b and b - a must be finite in the array's type, got a ${a} and b ${b}`);
  }
  draw((stream) => {
    if (isFloat32(data)) {
      fill(NAME, stream, data, 1, (kernel, n, values) => {
        kernel.uniform32(n);
        kernel.scale32(n, width, low);
        wrap(values, low, high);
      });
    } else {
      fill(NAME, stream, data, 2, (kernel, n, values) => {
        kernel.uniform64(n);
        scale64(values, width, low);
        wrap(values, low, high);
      });
    }
  });
  return given.array;
}
