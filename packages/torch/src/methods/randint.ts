import type { NDArray } from "@nprand/core";
import { checkInteger, isPlainObject, show } from "@nprand/core/internal";
import { startCall } from "../call.js";
import { fill } from "../kernel.js";
import { integerDType, newTensor, type IntegerOptions, type Integers } from "../tensors.js";

const NAME = "randint";
/** From this range on, a value takes two words. */
const WIDE_RANGE = 2 ** 28;

/** The first parameter is `low` only if all three are given. */
function hasLow(args: readonly unknown[]): boolean {
  const last = args.at(-1);
  const byPosition = args.map((value) => value !== undefined && !isPlainObject(value)).lastIndexOf(true) + 1;
  const byName = isPlainObject(last) ? ["low", "high", "size"].filter((key) => key in last) : [];
  return byName.includes("low") || byPosition + byName.length >= 3;
}

function checkBound(name: string, value: unknown, dtype: string): bigint {
  const bound = BigInt(checkInteger(NAME, name, value));
  if (BigInt.asIntN(64, bound) !== bound)
    throw new RangeError(`${NAME}: ${name} must fit in an int64, got ${show(value)}`);
  if (dtype !== "int64" && (bound > 2 ** 53 || bound < -(2 ** 53))) {
    throw new RangeError(`${NAME}: with ${name} ${bound} a value could pass 2^53; pass { dtype: "int64" }`);
  }
  return bound;
}

/**
 * Returns `size` integers from `low` up to but not including `high`. `randint(high, size)` starts from 0.
 *
 * A number as `size` gives a typed array, and a list gives an `NDArray`.
 *
 * @throws `RangeError` unless `low < high`, or if a bound passes 2^53 without `dtype: "int64"`.
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.manualSeed(42);
 * torch.randint(10, 4); // => [2, 7, 6, 4]
 * torch.randint(1, 7, [2, 2]).data; // => [1, 6, 5, 3]
 * ```
 */
export function randint<D extends "int64" | undefined = undefined>(
  low: number | bigint,
  high: number | bigint,
  size: number,
  options?: IntegerOptions<D>,
): Integers<D>;
/** Returns `size` integers from `low` (0) up to but not including `high`. */
export function randint<D extends "int64" | undefined = undefined>(
  ...args:
    | [high: number | bigint, size: number, options?: IntegerOptions<D>]
    | [low: number | bigint, high: number | bigint, size: number, options?: IntegerOptions<D>]
    | [
        ...bounds: (number | bigint)[],
        options: IntegerOptions<D> & { low?: number | bigint; high?: number | bigint; size: number },
      ]
): Integers<D>;
/** Returns integers from `low` (0) up to but not including `high`, in an `NDArray` of shape `size`. */
export function randint<D extends "int64" | undefined = undefined>(
  ...args:
    | [high: number | bigint, size: readonly number[], options?: IntegerOptions<D>]
    | [low: number | bigint, high: number | bigint, size: readonly number[], options?: IntegerOptions<D>]
    | [
        ...bounds: (number | bigint)[],
        options: IntegerOptions<D> & {
          low?: number | bigint;
          high?: number | bigint;
          size: readonly number[];
        },
      ]
): NDArray<Integers<D>>;
export function randint(...args: unknown[]): unknown {
  const positional = hasLow(args) ? ["low", "high", "size"] : ["high", "size"];
  const { given, draw } = startCall(
    { name: NAME, positional, required: positional.length, keywords: ["dtype"], defaults: { low: 0 } },
    args,
  );
  const dtype = integerDType(NAME, given.dtype);
  const [low, high] = [checkBound("low", given.low, dtype), checkBound("high", given.high, dtype)];
  if (low >= high) throw new RangeError(`${NAME}: low must be < high, got low ${low} and high ${high}`);
  const { data, result } = newTensor<Float64Array | BigInt64Array>(NAME, given.size, dtype);
  const isWide = high - low >= WIDE_RANGE;
  draw((stream) =>
    fill(NAME, stream, data, isWide ? 2 : 1, (kernel, n) => {
      new BigInt64Array(kernel.memory.buffer, kernel.BOUNDS.value, 2).set([low, high - low]);
      (isWide ? kernel.wideIntegers : kernel.narrowIntegers)(n, dtype !== "int64");
    }),
  );
  return result;
}
