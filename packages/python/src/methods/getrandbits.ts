import { checkCount } from "@nprand/core/internal";
import { bits, longBits, MAX_BITS } from "../integers.js";
import { method } from "../method.js";

export interface GetrandbitsMethod {
  /**
   * Returns an integer of `k` random bits: a `number` for up to 53, or a `bigint` if `k` is one.
   *
   * @throws `RangeError` if `k` is negative, a `number` above 53, or above 2^20.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).getrandbits(8); // => 163
   * new Random(42).getrandbits(64n); // => 2053695854357871005n
   * ```
   */
  getrandbits(k: number): number;
  /** Returns a `bigint` of `k` random bits, at most 2^20. */
  getrandbits(k: bigint): bigint;
}

const NAME = "getrandbits";

export const getrandbits = method({ name: NAME, positional: ["k"], required: 1 }, (stream, { k }) => {
  const count = checkCount(NAME, "k", k, MAX_BITS);
  if (typeof k === "number" && count > 53) {
    throw new RangeError(`${NAME}: with k ${k} the result could pass 2^53; pass ${k}n for a bigint`);
  }
  const draw = typeof k === "bigint" ? longBits : bits;
  return k === 0 ? 0 : stream.attempt(NAME, () => draw(NAME, stream, count));
});
