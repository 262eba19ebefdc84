/** The short way for a call whose parameters are plain numbers: one value, or a block at most. */
import { isPlainObject } from "@nprand/seedsequence/internal";
import { BLOCK, Overflow, type Kernel } from "../kernel/instance.js";
import { passCarry, type Kernels } from "../kernel/kernels.js";
import type { Machine } from "../kernel/machine.js";
import type { Carry } from "../stream/word-stream.js";
import { CARRY, WORDS, type Method, type Sampler } from "./method.js";

type One = (a: number, b: number, c: number) => number;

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
 * @param kernel - The name of the kernel. If the module also exports it with `One` at its end, single draws use that: a
 *   function of the parameters that returns the value.
 * @param wordsPerValue - As in a `Job`.
 */
export function plainDraw(kernels: Kernels, general: Method, kernel: string, wordsPerValue = 2): PlainDraw {
  const { name, positional, result } = general.signature;
  const discrete = result === "int64";
  /** Filled in at the first call. V8 takes a field that is written once for a constant, and so calls `one` directly. */
  const loaded = {} as { machine: Machine; block: Kernel; one: One };

  function load(): Machine {
    const machine = kernels.first;
    const block = machine.exported(kernel);
    const byBlock: One = (a, b, c) => {
      const results = machine.plain(block, 1, a, b, c);
      return (discrete ? machine.numbers(name, 1) : results)[0];
    };
    loaded.block = block;
    loaded.one = machine.exported<One | undefined>(`${kernel}One`) ?? byBlock;
    return (loaded.machine = machine);
  }

  function inGeneral(sampler: Sampler | undefined, a: number, b: number, c: number, size?: number): unknown {
    return general.call(sampler as Sampler, ...[a, b, c].slice(0, positional.indexOf("size")), size);
  }

  const parameters = new Float64Array(3);
  function drawFew(machine: Machine, size: number, carry: Carry | undefined): Float64Array {
    passCarry(carry, machine.carry);
    machine.feed.expect(size * wordsPerValue);
    const results = machine.plain(loaded.block, size, parameters[0], parameters[1], parameters[2]);
    const values = copyOf(discrete ? machine.numbers(name, size) : results, size);
    machine.feed.finish();
    passCarry(machine.carry, carry);
    return values;
  }

  return {
    one(sampler, a, b, c) {
      const stream = sampler?.[WORDS];
      const machine = loaded.machine ?? load();
      if (stream?.enter(machine.feed)) {
        const carry = machine.carry && (sampler as Sampler)[CARRY];
        try {
          passCarry(carry, machine.carry);
          const value = stream.draw(loaded.one, a, b, c);
          passCarry(machine.carry, carry);
          return value;
        } catch (error) {
          if (!(error instanceof Overflow)) throw error;
        }
      }
      return +(inGeneral(sampler, a, b, c) as number);
    },
    few(sampler, a, b, c, size) {
      const stream = sampler?.[WORDS];
      const machine = loaded.machine ?? load();
      if (stream?.enter(machine.feed)) {
        parameters[0] = a;
        parameters[1] = b;
        parameters[2] = c;
        try {
          return stream.run(machine.feed, drawFew, machine, size, (sampler as Sampler)[CARRY]);
        } catch (error) {
          if (!(error instanceof Overflow)) throw error;
        }
      }
      return inGeneral(sampler, a, b, c, size);
    },
  };
}

/** Up to 64 bytes V8 keeps an array on its heap, and a loop is the quickest; beyond, `slice` saves making a view. */
export function copyOf(block: Float64Array, size: number): Float64Array {
  if (size > 8) return block.slice(0, size);
  const values = new Float64Array(size);
  for (let i = 0; i < size; i++) values[i] = block[i];
  return values;
}
