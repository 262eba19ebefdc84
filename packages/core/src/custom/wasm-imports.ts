/** NumPy's `bitgen_t`, as the imports of a WebAssembly module. */
import { checkCount, show } from "@nprand/seedsequence/internal";
import type { BitGenerator } from "../bit-generator.js";
import { WORDS, type Sampler } from "../methods/method.js";
import { streamOf, type WordStream } from "../stream/word-stream.js";

/** A `WebAssembly.Memory`, in terms that need no DOM types. */
interface Memory {
  readonly buffer: ArrayBufferLike;
}

/** What {@link wasmImports} returns. All but `attach` are for the module to import. */
export type WasmImports = {
  /** `() -> i32`. A 64-bit generator gives the low half of an output, and keeps the other for the next such draw. */
  next_uint32: () => number;
  /** `() -> i64`. A 32-bit generator joins two outputs, the high half first. */
  next_uint64: () => bigint;
  /** `() -> f64`, uniform on [0, 1) with 53 bits. */
  next_double: () => number;
  /** `() -> i64`: one output, as `randomRaw` gives it. */
  next_raw: () => bigint;
  /** `(i32, i32) -> ()`. Writes the values of `count` calls of `next_double` to the attached memory. */
  fill_double: (address: number, count: number) => void;
  /** `(i32, i32) -> ()`. Writes the values of `count` calls of `next_uint64` to the attached memory. */
  fill_uint64: (address: number, count: number) => void;
  /** Names the `WebAssembly.Memory` to which `fill_double` and `fill_uint64` write. It may grow afterwards. */
  attach: (memory: Memory) => void;
};

/** Turns pairs of words into values of 8 bytes, in place. */
type Convert = (words: Uint32Array, wide: boolean) => void;

/** The values that are read at once, which stay in the first-level cache. */
const CHUNK = 2048;
/** From so many values, a kernel gains more than its call costs. */
const MANY = 256;

function toDoubles(words: Uint32Array, wide: boolean): void {
  const doubles = new Float64Array(words.buffer, 0, words.length / 2);
  // Literals for 2^-32, 2^-53 and 2^-27, since V8 would load a named constant.
  for (let i = 0; i < doubles.length; i++) {
    const first = words[2 * i];
    const second = words[2 * i + 1];
    doubles[i] = wide
      ? second * 2.3283064365386963e-10 + (first >>> 11) * 1.1102230246251565e-16
      : (first >>> 5) * 7.450580596923828e-9 + (second >>> 6) * 1.1102230246251565e-16;
  }
}

function toIntegers(words: Uint32Array, wide: boolean): void {
  if (wide) return;
  for (let i = 0; i < words.length; i += 2) {
    const high = words[i];
    words[i] = words[i + 1];
    words[i + 1] = high;
  }
}

/** WebAssembly passes an `i32` as signed, so an address in the upper 2 GB arrives negative. */
function unsigned(method: string, name: string, value: number): number {
  return (value | 0) === value ? value >>> 0 : checkCount(method, name, value);
}

function checkStream(bitGenerator: unknown): WordStream {
  const stream = streamOf(bitGenerator);
  if (stream) return stream;
  const hint = (bitGenerator as Sampler | undefined)?.[WORDS] ? "; pass its bit generator" : "";
  throw new TypeError(`wasmImports: bitGenerator must be a BitGenerator, got ${show(bitGenerator)}${hint}`);
}

/** @param fillMany - Fills a long array with the bit generator's uniforms, by a kernel. This package has none. */
export function importsOn(bitGenerator: BitGenerator, fillMany?: (out: Float64Array) => void): WasmImports {
  const stream = checkStream(bitGenerator);
  const { wide } = stream;
  const joined = new BigUint64Array(1);
  const halves = new Uint32Array(joined.buffer);
  let memory: Memory | undefined;
  let chunk: ArrayBuffer | undefined;

  function next64(method: string): bigint {
    stream.read(method, halves);
    toIntegers(halves, wide);
    return joined[0];
  }

  /** The bytes of `count` values at an address. */
  function place(method: string, address: number, count: number): Uint8Array {
    if (!memory)
      throw new Error(`${method}: no memory is attached; call attach(instance.exports.memory) first`);
    const start = unsigned(method, "address", address);
    const values = unsigned(method, "count", count);
    const { buffer } = memory;
    if (start + 8 * values <= buffer.byteLength) return new Uint8Array(buffer, start, 8 * values);
    throw new RangeError(
      `${method}: address + 8 * count must be within the memory's ${buffer.byteLength} bytes, got ${start} + 8 * ${values}`,
    );
  }

  function fill(method: string, convert: Convert, target: Uint8Array): void {
    const buffer = (chunk ??= new ArrayBuffer(8 * CHUNK));
    for (let at = 0; at < target.length; at += 8 * CHUNK) {
      const bytes = Math.min(8 * CHUNK, target.length - at);
      const words = new Uint32Array(buffer, 0, bytes / 4);
      stream.read(method, words);
      convert(words, wide);
      target.set(new Uint8Array(buffer, 0, bytes), at);
    }
  }

  function fillDoubles(address: number, count: number): void {
    const target = place("fill_double", address, count);
    const { buffer, byteOffset, length } = target;
    if (fillMany && length >= 8 * MANY && byteOffset % 8 === 0)
      fillMany(new Float64Array(buffer, byteOffset, length / 8));
    else fill("fill_double", toDoubles, target);
  }

  function fillIntegers(address: number, count: number): void {
    fill("fill_uint64", toIntegers, place("fill_uint64", address, count));
  }

  return {
    next_uint32: () => stream.next32("next_uint32"),
    next_uint64: () => next64("next_uint64"),
    next_double: () => stream.nextDouble("next_double"),
    next_raw: () => (wide ? next64("next_raw") : BigInt(stream.next32("next_raw"))),
    fill_double: (address, count) => stream.attempt("fill_double", fillDoubles, undefined, address, count),
    fill_uint64: (address, count) => stream.attempt("fill_uint64", fillIntegers, undefined, address, count),
    attach(given) {
      if (Object.prototype.toString.call(given) !== "[object WebAssembly.Memory]") {
        throw new TypeError(`attach: memory must be a WebAssembly.Memory, got ${show(given)}`);
      }
      memory = given;
    },
  };
}

/**
 * Gives WebAssembly code, from any language, what NumPy's `bitgen_t` gives C. Its draws interleave with those of the bit
 * generator's other users. Pass the result as one module of the imports, and `attach` the memory before any fill.
 *
 * @example
 * ```ts
 * const nprand = wasmImports(new PCG64(42));
 * const memory = new WebAssembly.Memory({ initial: 1 });
 * nprand.attach(memory);
 * nprand.fill_double(0, 2);
 * new Float64Array(memory.buffer, 0, 2); // => [0.7739560485559633, 0.4388784397520523]
 * ```
 */
export function wasmImports(bitGenerator: BitGenerator): WasmImports {
  return importsOn(bitGenerator);
}
