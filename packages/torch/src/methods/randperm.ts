import { checkCount, type WordStream } from "@nprand/core/internal";
import { startCall } from "../call.js";
import { fill } from "../kernel.js";
import { asIntegers, integerDType, newTensor, type IntegerOptions, type Integers } from "../tensors.js";

const NAME = "randperm";
/** From ⌊(2^32 − 1) / 20⌋ items PyTorch takes another algorithm. */
const MAX_ITEMS = 214_748_363;
const BLOCK = 2048;

/**
 * Steps of Fisher and Yates's shuffle, forwards. `waiting[i] + i` is the item at `i`, so all zeros are the items in
 * order. So short a loop lets the processor wait for many misses of the cache at once.
 */
function deal(result: Float64Array, waiting: Int32Array, offsets: Int32Array, start: number): void {
  for (let k = 0, i = start | 0; k < offsets.length; k++, i = (i + 1) | 0) {
    const j = (i + offsets[k]) | 0;
    const item = (waiting[j] + j) | 0;
    waiting[j] = (waiting[i] - offsets[k]) | 0;
    result[i] = item;
  }
}

/**
 * The items wait in the upper half of the result's own bytes, which the result reaches only as they are dealt. That takes
 * a third less time than to list them, swap them and widen them.
 */
function permute(stream: WordStream, result: Float64Array): void {
  const n = result.length;
  const waiting = new Int32Array(result.buffer, 4 * n).fill(0);
  const block = new Int32Array(Math.min(BLOCK, n));
  for (let start = 0; start < n - 1; start += BLOCK) {
    const offsets = block.subarray(0, Math.min(BLOCK, n - 1 - start));
    fill(NAME, stream, offsets, 1, (kernel, count) => kernel.shuffleOffsets(count, n - start));
    deal(result, waiting, offsets, start);
  }
  if (n > 0) result[n - 1] = waiting[n - 1] + n - 1;
}

/**
 * Returns the integers from 0 to `n - 1` in a random order.
 *
 * @throws `RangeError` if `n` is negative or above 214,748,363.
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.manualSeed(42);
 * torch.randperm(5); // => [2, 4, 3, 0, 1]
 * ```
 */
export function randperm<D extends "int64" | undefined = undefined>(
  n: number | bigint,
  options?: IntegerOptions<D>,
): Integers<D>;
export function randperm<D extends "int64" | undefined = undefined>(
  keywords: IntegerOptions<D> & { n: number | bigint },
): Integers<D>;
export function randperm(...args: unknown[]): unknown {
  const { given, draw } = startCall(
    { name: NAME, positional: ["n"], required: 1, keywords: ["dtype"] },
    args,
  );
  const dtype = integerDType(NAME, given.dtype);
  const n = checkCount(NAME, "n", given.n, MAX_ITEMS);
  const { data } = newTensor<Float64Array>(NAME, n, "float64");
  return draw((stream) => {
    permute(stream, data);
    return asIntegers(data, dtype);
  });
}
