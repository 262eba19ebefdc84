import { allocate, checkCount, method, type Method } from "@nprand/core/internal";
import { kernels } from "../kernels.js";

export interface BytesMethod {
  /**
   * Draws `length` random bytes. They are reproducible, and so not for keys or tokens.
   *
   * - `length`: the number of bytes, an integer >= 0.
   *
   * @returns A `Uint8Array` of that length.
   * @throws `RangeError` if `length` is negative.
   * @example
   * ```ts
   * rng.bytes(4); // => [136, 38, 217, 22]
   * ```
   */
  bytes(
    length:
      | number
      | bigint
      | {
          /** The number of bytes. */
          length: number | bigint;
        },
  ): Uint8Array<ArrayBuffer>;
}

export const bytes: Method = method(
  {
    name: "bytes",
    positional: ["length"],
    required: 1,
    result: "uint8",
    whole: ["length"],
    sameAs: { method: "integers", sizeFrom: "length", args: { low: 0, high: 256, dtype: "uint8" } },
  },
  (stream, [given]) => {
    const length = checkCount("bytes", "length", given);
    const result = allocate("bytes", Uint8Array, [length], "length");
    // NumPy takes a word even for no bytes.
    const shape = [Math.max(1, Math.ceil(length / 4))];
    kernels.run("bytes", stream, (instance) => {
      const words = instance.view("uint32");
      const block = new Uint8Array(words.buffer, words.byteOffset);
      instance.blocks(
        { kernel: "integers32", operands: [0, 2 ** 32, 0], shape, dtype: "uint32", wordsPerValue: 1 },
        (count, start) => result.set(block.subarray(0, Math.min(4 * count, length - 4 * start)), 4 * start),
      );
    });
    return result;
  },
);
