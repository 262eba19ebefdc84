/**
 * The sampling methods of both classes. A method takes its first arguments by position and the rest as one object of
 * keywords, so its type has an overload for each number of positions. They all follow from the type of its keywords.
 */
import type { Drawn, DrawnVectors, None, Or, Sizing } from "./gpu-array.js";
import type { GpuDType } from "./layout.js";
import type { IntegersOptions } from "./sampler/options.js";

/** The keywords `O`, with the types of a call's own `size` and `dtype`. */
type With<O, Own> = { [K in keyof O]: K extends keyof Own ? Own[K] : O[K] };

/** The parameters named in `Given` by position, and then the others as keywords, which may be optional. */
type Arguments<O, Given extends unknown[], Rest = Omit<O, Given[number] & string>> = [
  ...{ [I in keyof Given]: O[Given[I] & keyof O] },
  ...(Partial<Rest> extends Rest ? [options?: Rest] : [options: Rest]),
];

type DTypeOf<O> = O["dtype" & keyof O] & GpuDType;

/** One overload, for each kind of method: `GpuSampler`'s, and then `GpuGenerator`'s. */
interface Overload<O, Given extends unknown[], T extends GpuDType> {
  values<S extends Sizing = undefined>(...args: Arguments<With<O, { size: S }>, Given>): Drawn<S, T>;
  vectors<S extends Sizing = undefined>(...args: Arguments<With<O, { size: S }>, Given>): DrawnVectors<S, T>;
  integers<S extends Sizing = undefined, D extends "int32" | "uint32" | None = undefined>(
    ...args: Arguments<IntegersOptions<S, D>, Given>
  ): Drawn<S, Or<D, "int32">>;
  promise<S extends Sizing = undefined>(
    ...args: Arguments<With<O, { size: S }>, Given>
  ): Promise<Drawn<S, T>>;
  promiseOfDType<S extends Sizing = undefined, D extends DTypeOf<O> | None = undefined>(
    ...args: Arguments<With<O, { size: S; dtype: D }>, Given>
  ): Promise<Drawn<S, Or<D, T>>>;
  promiseOfIntegers<D extends "int32" | "uint32", S extends Sizing = undefined>(
    ...args: Arguments<With<O, { size: S; dtype: D }>, Given>
  ): Promise<Drawn<S, D>>;
}

/**
 * The overloads of a method that take one or more arguments by position.
 *
 * @typeParam O - Its keywords.
 * @typeParam Positions - Those that may go by position, in order. An editor shows the labels.
 * @typeParam T - The type of its values, unless `dtype` chooses another.
 */
export type Positional<
  O,
  Positions extends unknown[],
  T extends GpuDType = "float32",
  Kind extends keyof Overload<O, [], T> = "values",
> = Positions extends [...infer Fewer, unknown]
  ? Positional<O, Fewer, T, Kind> & Overload<O, Positions, T>[Kind]
  : unknown;

/** Returns a base class whose methods call `draw`. Unlike a loop over a prototype, a bundler can drop it if unused. */
export function withMethods<Signatures>(
  names: () => readonly (keyof Signatures & string)[],
  draw: (owner: unknown, method: keyof Signatures, args: readonly unknown[]) => unknown,
): new () => Signatures {
  class Methods {}
  for (const name of names()) {
    // In a literal, so that a stack trace shows its name.
    const { [name as string]: value } = {
      [name](this: unknown, ...args: unknown[]): unknown {
        return draw(this, name, args);
      },
    };
    Object.defineProperty(Methods.prototype, name, { value, writable: true, configurable: true });
  }
  return Methods as new () => Signatures;
}
