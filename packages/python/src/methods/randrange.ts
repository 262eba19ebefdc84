import { WORDS, type Sampler } from "@nprand/core/internal";
import { below, belowWord, isSmall } from "../integers.js";
import { method } from "../method.js";
import { itemOf, toProgression } from "../progression.js";

export interface RandrangeMethod {
  /**
   * Returns an integer from 0 up to but not including `stop`.
   *
   * @throws `RangeError` if the range is empty.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).randrange(100); // => 81
   * ```
   */
  randrange(stop: number): number;
  /**
   * Returns one of `start`, `start + step`, … before `stop`.
   *
   * @throws `RangeError` if the range is empty or `step` is 0.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).randrange(0, 100, 5); // => 15
   * ```
   */
  randrange(start: number, stop: number, step?: number | { step?: number }): number;
  randrange(start: number, keywords: { stop: number; step?: number }): number;
  randrange(keywords: { start: number; stop?: number; step?: number }): number;
  /**
   * With a `bigint` argument, returns a `bigint`.
   *
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).randrange(10n ** 20n); // => 2053695854357871005n
   * ```
   */
  randrange(stop: bigint): bigint;
  randrange(
    start: number | bigint,
    stop: number | bigint,
    step?: number | bigint | { step?: number | bigint },
  ): bigint;
}

const NAME = "randrange";

const general = method({ name: NAME, positional: ["start", "stop", "step"], required: 1 }, (stream, args) => {
  const range = toProgression(NAME, args.start, args.stop, args.step);
  if (range.count === 0) {
    throw new RangeError(
      `${NAME}: the range is empty with start ${range.start}, stop ${range.stop} and step ${range.step}`,
    );
  }
  return stream.attempt(NAME, () => itemOf(range, below(NAME, stream, range.count)));
});

export function randrange(this: Sampler, ...args: unknown[]): unknown {
  const stream = this?.[WORDS];
  const start = args.length === 1 ? 0 : args[0];
  const stop = args.length === 1 ? args[0] : args[1];
  return stream !== undefined && args.length <= 2 && isSmall(start) && isSmall(stop) && start < stop
    ? start + stream.attempt(NAME, belowWord, undefined, NAME, stream, stop - start)
    : general.apply(this, args);
}
