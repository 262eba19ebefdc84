/** The short way for a call whose parameters are plain numbers: one value, or a block at most. */
import { isPlainObject } from "@nprand/seedsequence/internal";
import type { Feed } from "../kernel/feed.js";
import { BLOCK, Overflow, type Kernel } from "../kernel/instance.js";
import { passCarry, type Kernels } from "../kernel/kernels.js";
import type { Machine } from "../kernel/machine.js";
import { nextDouble } from "../stream/next-double.js";
import type { Carry, Trial } from "../stream/word-stream.js";
import { CARRY, outOfLine, withShortcut, WORDS, type Method, type Sampler } from "./method.js";

/** Each takes parameters that the caller has checked, and leaves to the general method whatever is amiss. */
export interface PlainDraw {
  one(sampler: Sampler | undefined, a: number, b: number, c: number): number;
  few(sampler: Sampler | undefined, a: number, b: number, c: number, size: number): unknown;
}

/** Returns the length that an argument such as `10` or `{ size: 10 }` asks for, if `few` can draw it; or else 0. */
export function shortSize(given: unknown): number {
  let size = given;
  if (typeof given === "object") {
    if (!isPlainObject(given)) return 0;
    for (const key in given) if (key !== "size") return 0;
    ({ size } = given);
  }
  return typeof size === "number" && size > 0 && size <= BLOCK && (size | 0) === size ? size : 0;
}

/**
 * @param kernel - The name of the kernel. If the module also exports it with `One` at its end, single draws try that.
 * @param wordsPerValue - As in a `Job`.
 */
export function plainDraw(kernels: Kernels, general: Method, kernel: string, wordsPerValue = 2): PlainDraw {
  const { name, positional, result } = general.signature;
  const discrete = result === "int64";
  /** Filled in at the first call. V8 takes a field that is written once for a constant, and so calls `trial` directly. */
  const loaded = {} as { block: Kernel; trial: Trial; carry: Carry; feed?: Feed };
  const parameters = new Float64Array(3);

  function load(): Feed {
    const machine = kernels.first;
    const block = (loaded.block = machine.exported(kernel));
    loaded.trial =
      machine.exported<Trial | undefined>(`${kernel}One`) ??
      ((seat, a, b, c) => machine.trial(block, discrete, seat, a, b, c));
    loaded.carry = machine.carry as Carry;
    return (loaded.feed = machine.feed);
  }

  /** A `size` of 0 asks for a single value. */
  function drawBlock(machine: Machine, size: number, carry: Carry | undefined): Float64Array | number {
    const count = size || 1;
    passCarry(carry, machine.carry);
    machine.feed.expect(count * wordsPerValue);
    const results = machine.plain(loaded.block, count, parameters[0], parameters[1], parameters[2]);
    const values = discrete ? machine.numbers(name, count) : results;
    const drawn = size ? copyOf(values, size) : values[0];
    machine.feed.finish();
    passCarry(machine.carry, carry);
    return drawn;
  }

  function few(sampler: Sampler | undefined, a: number, b: number, c: number, size: number): unknown {
    const stream = sampler?.[WORDS];
    const feed = loaded.feed ?? load();
    if (stream?.enter(feed)) {
      parameters[0] = a;
      parameters[1] = b;
      parameters[2] = c;
      try {
        return stream.run(feed, drawBlock, kernels.first, size, (sampler as Sampler)[CARRY]);
      } catch (error) {
        if (!(error instanceof Overflow)) throw error;
      }
    }
    return general.call(
      sampler as Sampler,
      ...[a, b, c].slice(0, positional.indexOf("size")),
      size || undefined,
    );
  }

  /** For a single draw that a trial in the stream's own seat did not give. */
  const retry = outOfLine((sampler: Sampler | undefined, a: number, b: number, c: number): unknown => {
    const stream = sampler?.[WORDS];
    const own = sampler?.[CARRY];
    if (stream !== undefined && loaded.feed !== undefined && loaded.feed.current === undefined) {
      passCarry(own, loaded.carry);
      const value = stream.visit(loaded.feed, loaded.trial, a, b, c);
      if (value === value) {
        passCarry(loaded.carry, own);
        return value;
      }
    }
    return few(sampler, a, b, c, 0);
  });

  function seatOf(sampler: Sampler | undefined): number {
    const stream = sampler?.[WORDS];
    return stream === undefined || loaded.feed === undefined ? 0 : stream.seatWith(loaded.feed);
  }

  // A unary plus tells V8 that both ways give a number, which it then need not box.

  function one(sampler: Sampler | undefined, a: number, b: number, c: number): number {
    const seat = seatOf(sampler);
    if (seat > 0) {
      const value = loaded.trial(seat, a, b, c);
      if (value === value) return value;
    }
    return +(retry(sampler, a, b, c) as number);
  }

  function oneWithCarry(sampler: Sampler | undefined, a: number, b: number, c: number): number {
    const seat = seatOf(sampler);
    if (seat > 0) {
      const own = (sampler as Sampler)[CARRY] as Carry;
      const lent = loaded.carry;
      lent[0] = own[0];
      lent[1] = own[1];
      const value = loaded.trial(seat, a, b, c);
      if (value === value) {
        own[0] = lent[0];
        own[1] = lent[1];
        return value;
      }
    }
    return +(retry(sampler, a, b, c) as number);
  }

  return { one: kernels.carries ? oneWithCarry : one, few };
}

/** Reads a single uniform straight from the stream, which takes half the time of a trial. */
export function withQuickUniform(kernels: Kernels, method: Method, arity: number): Method {
  const slow = outOfLine(method);
  // A seat is the better place for the words, but is not worth compiling the samplers for.
  const refill = outOfLine((sampler: Sampler, low: number, high: number): unknown =>
    kernels.isCompiled
      ? Reflect.apply(method, sampler, arity ? [low, high] : [])
      : low + (high - low) * nextDouble(sampler[WORDS], method.signature.name),
  );
  return withShortcut(method, function (low = 0, high = 1) {
    if (arguments.length > arity || typeof low !== "number" || typeof high !== "number")
      return Reflect.apply(slow, this, arguments);
    const stream = this?.[WORDS];
    const range = high - low;
    if (range > 0 && range < Infinity && stream !== undefined) {
      const u = stream.tryDouble();
      return u === u ? low + range * u : +(refill(this, low, high) as number);
    }
    return +(Reflect.apply(slow, this, arguments) as number);
  });
}

/** Up to 64 bytes V8 keeps an array on its heap, and a loop is the quickest; beyond, `slice` saves making a view. */
export function copyOf(block: Float64Array, size: number): Float64Array {
  if (size > 8) return block.slice(0, size);
  const values = new Float64Array(size);
  for (let i = 0; i < size; i++) values[i] = block[i];
  return values;
}
