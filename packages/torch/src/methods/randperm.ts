import { checkCount, type WordStream } from "@nprand/core/internal";
import { startCall } from "../call.js";
import { fill } from "../kernel.js";
import { asIntegers, integerDType, newTensor, type IntegerOptions, type Integers } from "../tensors.js";

const NAME = "randperm";
/** From ⌊(2^32 − 1) / 20⌋ items PyTorch takes another algorithm. */
const MAX_ITEMS = 214_748_363;
const BLOCK = 2048;

/** Fisher and Yates's shuffle, forwards. So short a loop lets the processor wait for many misses of the cache at once. */
function shuffle(stream: WordStream, items: Uint32Array): void {
  const { length } = items;
  const block = new Uint32Array(Math.min(BLOCK, length));
  for (let start = 0; start < length - 1; start += BLOCK) {
    const offsets = block.subarray(0, Math.min(BLOCK, length - 1 - start));
    fill(NAME, stream, offsets, 1, (kernel, n) => kernel.shuffleOffsets(n, length - start));
    for (let k = 0, i = start; k < offsets.length; k++, i++) {
      const j = i + offsets[k];
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }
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
  // In half of the result's bytes the shuffle misses the cache less. Widening goes backwards, so that it overwrites
  // no item before reading it.
  const items = new Uint32Array(data.buffer, 0, n);
  for (let i = 0; i < n; i++) items[i] = i;
  return draw((stream) => {
    shuffle(stream, items);
    for (let i = n - 1; i >= 0; i--) data[i] = items[i];
    return asIntegers(data, dtype);
  });
}
