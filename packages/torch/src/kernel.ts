/** The compiled kernels, which start at their first use, and the passing of words through them. */
import { compiled } from "#kernel";
import { loadModule, typedArrayName, type WordStream } from "@nprand/core/internal";

/** The exports of `assembly/index.ts`. */
export type Kernel = Record<"BLOCK" | "BLOCK_WORDS" | "BOUNDS", { value: number }> &
  Record<
    "uniform32" | "uniform64" | "exponential64" | "normal32" | "normal64" | "normalPairs",
    (n: number) => void
  > &
  Record<"narrowIntegers" | "wideIntegers", (n: number, asDouble: boolean) => void> & {
    scale32(n: number, factor: number, shift: number): void;
    shuffleOffsets(n: number, remaining: number): void;
    memory: { readonly buffer: ArrayBuffer };
  };

export type Values = Float32Array | Float64Array | BigInt64Array | Int32Array;

let loaded: { kernel: Kernel; words: Uint32Array; views: Record<string, Values> } | undefined;

function load(): NonNullable<typeof loaded> {
  const { exports: kernel, memory } = loadModule<Kernel>(compiled);
  const place = [memory.wasm.buffer, kernel.BLOCK.value, kernel.BLOCK_WORDS.value] as const;
  const views = {
    Int32Array: new Int32Array(...place),
    Float32Array: new Float32Array(...place),
    Float64Array: new Float64Array(...place),
    BigInt64Array: new BigInt64Array(...place),
  };
  return { kernel: { ...kernel, memory: memory.wasm }, words: new Uint32Array(...place), views };
}

/**
 * Fills `target` a block at a time. For each, `convert` turns the words of `n` values into those values, in the
 * kernel's memory, of which `values` is a view.
 */
export function fill<T extends Values>(
  method: string,
  stream: WordStream,
  target: T,
  wordsPerValue: 1 | 2,
  convert: (kernel: Kernel, n: number, values: T) => void,
): T {
  const { kernel, words, views } = (loaded ??= load());
  const block = views[typedArrayName(target) as string];
  const most = words.length / wordsPerValue;
  const { length } = target;
  for (let at = 0; at < length; at += most) {
    const n = Math.min(most, length - at);
    const values = block.subarray(0, n) as T;
    stream.read(method, words.subarray(0, n * wordsPerValue));
    convert(kernel, n, values);
    target.set(values as never, at);
  }
  return target;
}
