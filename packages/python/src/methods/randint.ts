import { WORDS, type Sampler } from "@nprand/core/internal";
import { below, belowWord, isSmall, narrow, toInteger } from "../integers.js";
import { method } from "../method.js";

export interface RandintMethod {
  /**
   * Returns an integer from `a` to `b`, both included. NumPy's `randint` leaves out its upper end.
   *
   * @throws `RangeError` if `b` is below `a`.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).randint(1, 6); // => 6
   * ```
   */
  randint(a: number, b: number | { b: number }): number;
  randint(keywords: { a: number; b: number }): number;
  /** With a `bigint` argument, returns a `bigint` from `a` to `b`, both included. */
  randint(a: number | bigint, b: number | bigint | { b: number | bigint }): bigint;
  randint(keywords: { a: number | bigint; b: number | bigint }): bigint;
}

const NAME = "randint";

const general = method({ name: NAME, positional: ["a", "b"], required: 2 }, (stream, args) => {
  const [a, b] = [toInteger(NAME, "a", args.a), toInteger(NAME, "b", args.b)];
  if (b < a) throw new RangeError(`${NAME}: b must be >= a, got a ${a} and b ${b}`);
  return stream.attempt(NAME, () => {
    const value = BigInt(a) + BigInt(below(NAME, stream, narrow(BigInt(b) - BigInt(a) + 1n)));
    return typeof a === "number" && typeof b === "number" ? Number(value) : value;
  });
});

export function randint(this: Sampler, ...args: unknown[]): unknown {
  const stream = this?.[WORDS];
  const a = args[0];
  const b = args[1];
  return stream !== undefined && args.length === 2 && isSmall(a) && isSmall(b) && a <= b
    ? a + stream.attempt(NAME, belowWord, undefined, NAME, stream, b - a + 1)
    : general.apply(this, args);
}
