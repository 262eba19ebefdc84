/** The methods. Each reads and checks all of its arguments, in the order that `nprand` does, and only then draws. */
import {
  bind,
  checkAbsent,
  checkBoolean,
  checkCount,
  checkList,
  checkNumber,
  isList,
  needsBinding,
  soleArgument,
  wrongKind,
  wrongValue,
} from "./arguments.js";
import { BitGenerator } from "./bit-generator.js";
import { checkWeights, indicesOf } from "./choice.js";
import { Copyable, type Copy } from "./copyable.js";
import { between, checkBound, refuseRange } from "./integers.js";
import { standardNormal } from "./normal.js";
import { PCG64 } from "./pcg64.js";
import { checkLength, checkPopulation, checkSize, drawMany, newArrayLike } from "./results.js";
import { checkEntropy, type Seed } from "./seed-sequence.js";
import { shuffle } from "./shuffle.js";
import type { Stream } from "./stream.js";
import type {
  ArrayOf,
  ChoiceCall,
  IntegersCall,
  ItemOf,
  NoParameters,
  None,
  NormalCall,
  Population,
  TypedArray,
  UniformCall,
} from "./types.js";

/** A proxy of a generator reaches a field under a symbol, and would not reach a private one. */
const BITS = Symbol();

/** `generator` is missing where a method was passed as a callback, as `Math.random` can be. */
function bitsOf(method: string, generator: Generator | undefined): BitGenerator {
  return (
    generator?.[BITS] ?? wrongKind(method, "this", `a generator, as in () => rng.${method}()`, generator)
  );
}

type Numbers = Float64Array<ArrayBuffer>;

const drawDouble = (stream: Stream): number => stream.nextDouble();
const drawUniform = (stream: Stream, low: number, width: number): number => low + width * stream.nextDouble();
const drawNormal = (stream: Stream, loc: number, scale: number): number =>
  loc + scale * standardNormal(stream);

/**
 * Draws with the values of `numpy.random.Generator`.
 *
 * A method takes its arguments by position, and keywords as one last object. With a `size` it returns an array of that
 * length, and without one a single value. A call that throws leaves the generator where it was.
 */
export class Generator extends Copyable {
  /** @internal */
  readonly [BITS]: BitGenerator;

  /** @param bitGenerator - The source of random bits, such as `new PCG64(seed)`. */
  constructor(bitGenerator: BitGenerator | { bitGenerator: BitGenerator }) {
    super();
    const bits = soleArgument("Generator", "bitGenerator", bitGenerator);
    if (!(bits instanceof BitGenerator))
      wrongKind("Generator", "bitGenerator", "one made by this copy of nprand/mini", bits);
    this[BITS] = bits;
  }

  /** Draws uniformly from [0, 1), with 53 random bits. To stand in for `Math.random`, pass `() => rng.random()`. */
  random(...args: [] | NoParameters<None>): number;
  random(...args: NoParameters<number>): Numbers;
  random(...args: NoParameters<number | None>): number | Numbers;
  random(size?: unknown): unknown {
    if (needsBinding(arguments, 1)) ({ size } = bind("random", ["size"], arguments));
    const { stream } = bitsOf("random", this);
    return size == null ? stream.nextDouble() : drawMany("random", stream, size, drawDouble);
  }

  /**
   * Draws uniformly from [low, high), by default [0, 1). Rounding may give `high` itself.
   *
   * @throws `RangeError` if `high - low` is negative or not finite.
   */
  uniform(low?: number | null, high?: number | null): number;
  uniform(...args: UniformCall<None>): number;
  uniform(...args: UniformCall<number>): Numbers;
  uniform(...args: UniformCall<number | None>): number | Numbers;
  uniform(low?: unknown, high?: unknown, size?: unknown): unknown {
    if (needsBinding(arguments, 3))
      ({ low, high, size } = bind("uniform", ["low", "high", "size"], arguments));
    const from = checkNumber("uniform", "low", low ?? 0);
    const width = checkNumber("uniform", "high", high ?? 1) - from;
    checkSize("uniform", size);
    // NumPy tests the sign bit, and so refuses -0.
    if (!(width < Infinity && 1 / width > 0)) wrongValue("uniform", "high - low", "finite and >= 0", width);
    const { stream } = bitsOf("uniform", this);
    return size == null
      ? drawUniform(stream, from, width)
      : drawMany("uniform", stream, size, drawUniform, from, width);
  }

  /**
   * Draws integers uniformly from [low, high), or from [0, low) without `high`. With `endpoint: true`, the upper bound
   * may be drawn too.
   *
   * @throws `TypeError` if a bound is not an integer, and `RangeError` if the range is empty or exceeds ±2^53.
   */
  integers(low: number, high?: number | null): number;
  integers(...args: IntegersCall<None>): number;
  integers(...args: IntegersCall<number>): Numbers;
  integers(...args: IntegersCall<number | None>): number | Numbers;
  integers(low?: unknown, high?: unknown, size?: unknown, dtype?: unknown, endpoint?: unknown): unknown {
    if (needsBinding(arguments, 5))
      ({ low, high, size, dtype, endpoint } = bind(
        "integers",
        ["low", "high", "size", "dtype", "endpoint"],
        arguments,
      ));
    checkAbsent("integers", "dtype", dtype);
    const excess = checkBoolean("integers", "endpoint", endpoint ?? false) ? 0 : 1;
    const min = high == null ? 0 : checkBound("low", low);
    const limit = high == null ? checkBound("low", low) : checkBound("high", high);
    // NumPy does not look at the bounds of an empty draw.
    if (checkSize("integers", size) === 0) return new Float64Array(0);
    if (!(limit - min >= excess && limit - min < Infinity))
      refuseRange(high == null ? 0 : low, high ?? low, excess);
    const { stream } = bitsOf("integers", this);
    const max = limit - excess;
    return size == null
      ? stream.attempt(between, min, max)
      : drawMany("integers", stream, size, between, min, max);
  }

  /**
   * Draws from the normal distribution of mean `loc` and standard deviation `scale`, by default 0 and 1.
   *
   * @throws `RangeError` if `scale` is negative.
   */
  normal(loc?: number | null, scale?: number | null): number;
  normal(...args: NormalCall<None>): number;
  normal(...args: NormalCall<number>): Numbers;
  normal(...args: NormalCall<number | None>): number | Numbers;
  normal(loc?: unknown, scale?: unknown, size?: unknown): unknown {
    if (needsBinding(arguments, 3))
      ({ loc, scale, size } = bind("normal", ["loc", "scale", "size"], arguments));
    const mean = checkNumber("normal", "loc", loc ?? 0);
    const deviation = checkNumber("normal", "scale", scale ?? 1);
    // NumPy tests the sign bit, and so refuses -0 and takes NaN.
    if (deviation < 0 || Object.is(deviation, -0)) wrongValue("normal", "scale", ">= 0", deviation);
    const { stream } = bitsOf("normal", this);
    return size == null
      ? stream.attempt(drawNormal, mean, deviation)
      : drawMany("normal", stream, size, drawNormal, mean, deviation);
  }

  /** Draws from the normal distribution of mean 0 and standard deviation 1. */
  standardNormal(...args: [] | NoParameters<None>): number;
  standardNormal(...args: NoParameters<number>): Numbers;
  standardNormal(...args: NoParameters<number | None>): number | Numbers;
  standardNormal(size?: unknown): unknown {
    if (needsBinding(arguments, 1)) ({ size } = bind("standardNormal", ["size"], arguments));
    const { stream } = bitsOf("standardNormal", this);
    return size == null
      ? stream.attempt(standardNormal)
      : drawMany("standardNormal", stream, size, standardNormal);
  }

  /**
   * Draws items of the array `a`, or integers below the integer `a`. With `replace: false` none is drawn twice. `p` holds
   * the probability of each item, and sums to 1; without it all are equal.
   *
   * @throws `RangeError` if there are too few items for `size`, or `p` is not a distribution over them.
   */
  choice<const A extends Population>(a: A): ItemOf<A>;
  choice<const A extends Population>(...args: ChoiceCall<A, None>): ItemOf<A>;
  choice<const A extends Population>(...args: ChoiceCall<A, number>): ArrayOf<A>;
  choice<const A extends Population>(...args: ChoiceCall<A, number | None>): ItemOf<A> | ArrayOf<A>;
  choice(a?: unknown, size?: unknown, replace?: unknown, p?: unknown): unknown {
    if (needsBinding(arguments, 4))
      ({ a, size, replace, p } = bind("choice", ["a", "size", "replace", "p"], arguments));
    if (a == null) wrongKind("choice", "a", "given", a);
    const count = checkSize("choice", size) ?? 1;
    const [population, items] = checkPopulation("choice", "a", a);
    const replaces = checkBoolean("choice", "replace", replace ?? true);
    if (count > 0 && population === 0) wrongValue("choice", "the number of items in a", "> 0", population);
    const weights = p == null ? undefined : checkWeights(p, population);
    if (!replaces) {
      const possible = weights?.filter((weight) => weight > 0).length ?? population;
      if (count > possible)
        wrongValue("choice", "size", `at most the ${possible} items that can be drawn`, count);
    }
    const result = size == null ? [] : newArrayLike("choice", "size", items, count);
    return bitsOf("choice", this).stream.attempt((stream) => {
      const indexOf = indicesOf(stream, population, count, replaces, weights);
      for (let i = 0; i < count; i++) result[i] = items ? items[indexOf(i)] : indexOf(i);
      return size == null ? result[0] : result;
    });
  }

  /**
   * Puts the items of `x` in a uniformly random order, in place.
   *
   * @throws `TypeError` if `x` is no array or is frozen.
   */
  shuffle(x: unknown[] | TypedArray | { x: unknown[] | TypedArray }): void;
  shuffle(...args: unknown[]): void {
    const items = checkList("shuffle", "x", bind("shuffle", ["x"], args).x);
    if (items.length > 0 && Object.isFrozen(items))
      throw new TypeError("shuffle: x must be writable, got a frozen array");
    checkLength("shuffle", "the length of x", items, items.length);
    bitsOf("shuffle", this).stream.attempt(shuffle, items);
  }

  /** Returns a copy of the array `x`, or the integers below the integer `x`, in a uniformly random order. */
  permutation<X extends Population>(x: X | { x: X }): ArrayOf<X>;
  permutation(...args: unknown[]): unknown {
    const [length, items] = checkPopulation("permutation", "x", bind("permutation", ["x"], args).x);
    const result = newArrayLike("permutation", "the length of x", items, length);
    for (let i = 0; i < length; i++) result[i] = items ? items[i] : i;
    bitsOf("permutation", this).stream.attempt(shuffle, result);
    return result;
  }

  /** Returns `nChildren` generators that are independent of this one, of each other and of its earlier children. It draws nothing. */
  spawn(nChildren: number | { nChildren: number }): this[] {
    const count = checkCount("spawn", "nChildren", soleArgument("spawn", "nChildren", nChildren));
    return bitsOf("spawn", this)
      .spawn(count)
      .map((child) => new (this.constructor as typeof Generator)(child) as this);
  }

  /** Returns an independent copy at the same position, which spawns the same children. */
  clone(): this {
    return new (this.constructor as typeof Generator)(bitsOf("clone", this).clone()) as this;
  }

  /** Returns the whole state as JSON text, for `restore` here or in `nprand`. Keep it as text: `JSON.parse` rounds its integers. */
  checkpoint(): string {
    return bitsOf("checkpoint", this).checkpoint();
  }

  /**
   * Takes the state from a checkpoint, or from what `JSON.stringify` or `structuredClone` made of a generator.
   *
   * @throws `RangeError` or `TypeError` with the cause, having changed nothing, if it is neither.
   */
  restore(text: string | Copy | Generator): void {
    bitsOf("restore", this).restore(text);
  }

  /** Returns plain data that holds the whole state, for `restore`. `JSON.stringify` calls it. */
  toJSON(): Copy {
    return { nprandCopy: { class: "Generator", checkpoint: this.checkpoint() } };
  }
}

/** A `Generator` of any release of `nprand/mini` or of `nprand`. Each has all the methods here, with the same values. */
type AnyGenerator = Record<keyof Generator & string, (...args: never) => unknown>;

/**
 * Returns a `Generator`, as `numpy.random.default_rng` does.
 *
 * @param seed - A non-negative integer or a list of them seeds a new `PCG64`; without one, 128 bits are taken from the
 *   system. A bit generator is used as it is, and a `Generator` is returned, even one of `nprand`.
 * @example
 * ```ts
 * import { defaultRng } from "nprand/mini";
 *
 * defaultRng(42).random(); // => 0.7739560485559633
 * ```
 */
export function defaultRng(
  seed?: Seed | BitGenerator | AnyGenerator | { seed?: Seed | BitGenerator | AnyGenerator },
): Generator {
  const source = soleArgument("defaultRng", "seed", seed);
  if (typeof (source as Generator | None)?.integers === "function") return source as Generator;
  if (source instanceof BitGenerator) return new Generator(source);
  if (Object(source) === source && !isList(source))
    wrongKind("defaultRng", "seed", "integers, a Generator, or a bit generator of nprand/mini", source);
  return new Generator(new PCG64(source == null ? null : checkEntropy("defaultRng", source)));
}
