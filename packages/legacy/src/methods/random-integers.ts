import {
  bind,
  checkChoice,
  deprecate,
  elementwise,
  integerKernels,
  kernelMethod,
  planIntegers,
  show,
  withShortcut,
  type Method,
  type MethodSignature,
} from "@nprand/core/internal";
import { kernels } from "../kernels.js";

const name = "randomIntegers";
const signature: MethodSignature = {
  name,
  positional: ["low", "high", "size"],
  required: 1,
  keywords: ["dtype", "out"],
  ...elementwise("int64", ["low", "high"], ["int64"]),
  whole: ["low", "high"],
  deprecated: true,
};
const KERNELS = integerKernels("randint");
const DEPRECATION = { code: "NPRAND_DEP0001", feature: name, since: "@nprand/legacy 1.0.0" };

function withBothBounds(args: Record<string, unknown>): Record<string, unknown> {
  return args.high === undefined ? { ...args, low: 1, high: args.low } : args;
}

const general = kernelMethod(kernels, signature, ([low, high, size, dtype, out]) => {
  if (dtype !== undefined) checkChoice(name, "dtype", dtype, ["int64"]);
  return planIntegers(name, KERNELS, withBothBounds({ low, high, size, dtype, endpoint: true, out }));
});

function equalCall({ low, high, size, dtype }: Record<string, unknown>): string {
  const limit =
    typeof high === "bigint" ? high + 1n : Number.isSafeInteger(high) ? (high as number) + 1 : undefined;
  const args = [show(low), limit === undefined ? "high + 1" : show(limit)];
  if (size !== undefined) args.push(show(size));
  if (dtype !== undefined) args.push(`{ dtype: ${show(dtype)} }`);
  return `randint(${args.join(", ")})`;
}

/** Warns about a call of `entry`, which is the method or the global function. */
export function warnOfRandomIntegers(args: readonly unknown[], entry: (...args: never[]) => unknown): void {
  const bound = withBothBounds(bind(signature, args));
  deprecate(DEPRECATION, () => equalCall(bound), entry);
}

/**
 * Draws integers from `low` to `high`, both included. With one bound, they are from 1 to that.
 *
 * - `low`: the least value; or, without `high`, the greatest.
 * - `high`: the greatest value.
 *
 * @deprecated Since 1.0.0, as in NumPy. `randint(low, high + 1)` gives the same values.
 * @example
 * ```ts
 * new RandomState(0).randomIntegers(1, 6, 3); // => [5, 6, 1]
 * ```
 */
export const randomIntegers: Method = withShortcut(general, function entry(...args) {
  warnOfRandomIntegers(args, entry);
  return general.apply(this, args);
});
