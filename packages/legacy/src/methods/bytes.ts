import { allocate, checkCount, method, type Method } from "@nprand/core/internal";
import { kernels } from "../kernels.js";

export interface BytesMethod {
  /**
   * Draws `length` bytes: those of 32-bit words, lowest first. As in NumPy 2.5, no bytes still consume a word.
   *
   * - `length`: the number of bytes, an integer >= 0.
   *
   * @returns A `Uint8Array` of that length.
   * @example
   * ```ts
   * new RandomState(0).bytes(3); // => [172, 10, 127]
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
    sameAs: { method: "randint", sizeFrom: "length", args: { low: 0, high: 256, dtype: "uint8" } },
  },
  (stream, [given]) => {
    const length = checkCount("bytes", "length", given);
    const result = allocate("bytes", Uint8Array, [length], "length");
    const shape = [Math.max(1, Math.ceil(length / 4))];
    kernels.run("bytes", stream, (instance) => {
      const { buffer, byteOffset, byteLength } = instance.view("uint32");
      const block = new Uint8Array(buffer, byteOffset, byteLength);
      instance.blocks(
        { kernel: "randint32", operands: [0, 2 ** 32, 0], shape, dtype: "uint32", wordsPerValue: 1 },
        (count, start) => result.set(block.subarray(0, Math.min(4 * count, length - 4 * start)), 4 * start),
      );
    });
    return result;
  },
);
