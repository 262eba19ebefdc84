import { allocate, checkCount } from "@nprand/core/internal";
import { bits } from "../integers.js";
import { method } from "../method.js";

export interface RandbytesMethod {
  /**
   * Returns `n` random bytes. They are predictable, so never use them as a key or a token.
   *
   * @throws `RangeError` if `n` is negative or too large to allocate.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).randbytes(3); // => [121, 177, 163]
   * ```
   */
  randbytes(n: number | bigint | { n: number | bigint }): Uint8Array<ArrayBuffer>;
}

const NAME = "randbytes";

export const randbytes = method({ name: NAME, positional: ["n"], required: 1 }, (stream, { n }) => {
  const bytes = allocate(NAME, Uint8Array, [checkCount(NAME, "n", n)], "n");
  const rest = bytes.length % 4;
  return stream.attempt(NAME, () => {
    stream.read(NAME, new Uint32Array(bytes.buffer, 0, (bytes.length - rest) / 4));
    // Of a last word that is not needed whole, Python keeps the high bytes and NumPy the low ones.
    const last = rest && bits(NAME, stream, 8 * rest);
    for (let i = 0; i < rest; i++) bytes[bytes.length - rest + i] = last >>> (8 * i);
    return bytes;
  });
});
