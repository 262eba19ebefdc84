/** NumPy's `bitgen_t`, as the imports of a WebAssembly module. */
import { checkCount, show } from "@nprand/seedsequence/internal";
import type { BitGeneratorLike } from "../bit-generator.js";
import { next32, nextDouble } from "../stream/draws.js";
import { bitGeneratorOf, streamOf } from "../stream/stream-of.js";
import type { WordStream } from "../stream/word-stream.js";

/** A `WebAssembly.Memory`, in terms that need no DOM types. */
interface Memory {
  readonly buffer: ArrayBufferLike;
}

/** What {@link wasmImports} returns. All but `attach` are for the module to import. */
export type WasmImports = {
  /**
   * `() -> i32`. A 64-bit generator gives the low half of an output, and keeps the other for the next such draw.
   */
  next_uint32: () => number;
  /**
   * `() -> i64`. A 32-bit generator joins two outputs, the high half first.
   */
  next_uint64: () => bigint;
  /**
   * `() -> f64`, uniform on [0, 1) with 53 bits.
   */
  next_double: () => number;
  /**
   * `() -> i64`: one output, as `randomRaw` gives it.
   */
  next_raw: () => bigint;
  /**
   * `(i32, i32) -> ()`. Writes the values of `count` calls of `next_double` to the attached memory.
   */
  fill_double: (address: number, count: number) => void;
  /**
   * `(i32, i32) -> ()`. Writes the values of `count` calls of `next_uint64` to the attached memory.
   */
  fill_uint64: (address: number, count: number) => void;
  /**
   * Names the `WebAssembly.Memory` to which `fill_double` and `fill_uint64` write. It may grow afterwards.
   */
  attach: (memory: Memory) => void;
};

/** The integers that are read at once, which stay in the first-level cache. */
const CHUNK = 2048;
/** From so many doubles, a kernel gains more than its call costs. */
const MANY = 256;

/** A 32-bit generator's first output of a pair is the high half of a 64-bit draw. */
function swapHalves(words: Uint32Array): void {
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
  const hint = bitGeneratorOf(bitGenerator) ? "; pass its bit generator" : "";
  throw new TypeError(`wasmImports: bitGenerator must be a BitGenerator, got ${show(bitGenerator)}${hint}`);
}

/** @param fillMany - Fills a long array with the bit generator's uniforms, by a kernel. This package has none. */
export function importsOn(
  bitGenerator: BitGeneratorLike,
  fillMany?: (out: Float64Array) => void,
): WasmImports {
  const stream = checkStream(bitGenerator);
  const { wide } = stream.buffer;
  const joined = new BigUint64Array(1);
  const halves = new Uint32Array(joined.buffer);
  let memory: Memory | undefined;
  let view: DataView | undefined;
  let chunk: Uint32Array | undefined;

  function read64(method: string, words: Uint32Array): void {
    stream.read(method, words);
    if (!wide) swapHalves(words);
  }

  function next64(method: string): bigint {
    read64(method, halves);
    return joined[0];
  }

  /** The memory as it is now, which must reach to the end of `count` values. */
  function viewFor(method: string, start: number, count: number): DataView {
    if (!memory)
      throw new Error(`${method}: no memory is attached; call attach(instance.exports.memory) first`);
    const { buffer } = memory;
    if (start + 8 * count > buffer.byteLength) {
      throw new RangeError(
        `${method}: address + 8 * count must be within the memory's ${buffer.byteLength} bytes, got ${start} + 8 * ${count}`,
      );
    }
    return view?.buffer === buffer ? view : (view = new DataView(buffer));
  }

  function fillDoubles(target: DataView, start: number, count: number): void {
    if (fillMany && count >= MANY && start % 8 === 0) fillMany(new Float64Array(target.buffer, start, count));
    else
      for (let i = 0; i < count; i++)
        target.setFloat64(start + 8 * i, nextDouble(stream, "fill_double"), true);
  }

  function fillIntegers(target: DataView, start: number, count: number): void {
    chunk ??= new Uint32Array(2 * CHUNK);
    for (let done = 0; done < count; done += CHUNK) {
      const words = chunk.subarray(0, 2 * (count - done));
      read64("fill_uint64", words);
      new Uint8Array(target.buffer, start + 8 * done).set(new Uint8Array(words.buffer, 0, words.byteLength));
    }
  }

  function fill(method: string, write: typeof fillDoubles, address: number, count: number): void {
    const start = unsigned(method, "address", address);
    const values = unsigned(method, "count", count);
    stream.attempt(method, write, undefined, viewFor(method, start, values), start, values);
  }

  return {
    next_uint32: () => next32(stream, "next_uint32"),
    next_uint64: () => next64("next_uint64"),
    next_double: () => nextDouble(stream, "next_double"),
    next_raw: () => (wide ? next64("next_raw") : BigInt(next32(stream, "next_raw"))),
    fill_double: (address, count) => fill("fill_double", fillDoubles, address, count),
    fill_uint64: (address, count) => fill("fill_uint64", fillIntegers, address, count),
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
export function wasmImports(bitGenerator: BitGeneratorLike): WasmImports {
  return importsOn(bitGenerator);
}
