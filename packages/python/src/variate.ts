/** What the methods with real parameters share. */
import {
  bind,
  conform,
  show,
  wordsOf,
  type Sampler,
  type Signature,
  type WordStream,
} from "@nprand/core/internal";
import { pow } from "./maths.js";

export const TAU = 2 * Math.PI;

/** Reads a real parameter. A `bigint` must be one that a double holds, since Python would calculate with all of it. */
export function toReal(method: string, name: string, value: unknown): number {
  return conform(method, name, value, 0) as number;
}

export function refuse(method: string, name: string, rule: string, value: unknown): never {
  throw new RangeError(`${method}: ${name} must ${rule}, got ${show(value)}`);
}

/** Python's `base ** exponent`, which raises an error where C's `pow` overflows. The parameter `name` is blamed. */
export function power(method: string, base: number, exponent: number, name: string, value: number): number {
  const result = pow(base, exponent);
  if (Math.abs(result) !== Infinity || !Number.isFinite(exponent)) return result;
  throw new RangeError(`${method}: the value overflows with ${name} ${value}`);
}

export type Draw = (stream: WordStream, first: number, second: number) => number;

/** Makes a method of one or two real parameters. If `draw` throws, the generator stays where it was. */
export function variate(signature: Signature, draw: Draw): (this: Sampler, ...args: unknown[]) => number {
  const { name, positional, defaults } = signature;
  const [firstName, secondName] = positional;
  const [firstDefault, secondDefault] = [defaults?.[firstName], secondName ? defaults?.[secondName] : 0];
  return function (...args) {
    const stream = wordsOf(name, this);
    let first = args[0] ?? firstDefault;
    let second = args[1] ?? secondDefault;
    if (typeof first !== "number" || typeof second !== "number" || args.length > positional.length) {
      const bound = bind(signature, args);
      first = toReal(name, firstName, bound[firstName]);
      second = secondName ? toReal(name, secondName, bound[secondName]) : 0;
    }
    return stream.attempt(name, draw, undefined, stream, first as number, second as number);
  };
}
