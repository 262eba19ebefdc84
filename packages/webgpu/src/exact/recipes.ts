/** What the shaders must know of a draw, besides where it starts and where its values go. */
import type { Width } from "./stream.js";

/** What transform.wgsl does to a standard draw. */
export type Transform = "scale" | "scale and shift";

interface Common {
  transform?: Transform;
  /** The `offset`, `scale` and `reject_below` of batch.wgsl. */
  parameters?: readonly number[];
}

/** One word of the stream for each word of the output, or two with `thresholds`. */
export interface DirectRecipe extends Common {
  entryPoint: "raw" | "doubles" | "floats" | "inverted" | "integers" | "weighted";
  width: Width;
  /** A range of one integer consumes no words. */
  constant?: boolean;
  /** The table of weighted.wgsl. */
  thresholds?: Uint32Array<ArrayBuffer>;
}

export interface RejectionRecipe extends Common {
  sampler: "normal" | "exponential" | "lemire";
  /** On average, or a little more. It only sizes the batches. */
  wordsPerValue: number;
}

export type Recipe = DirectRecipe | RejectionRecipe;

export const RAW: Recipe = { entryPoint: "raw", width: 64 };
export const DOUBLES: Recipe = { entryPoint: "doubles", width: 64 };
export const FLOATS: Recipe = { entryPoint: "floats", width: 32 };
export const INVERTED: Recipe = { entryPoint: "inverted", width: 32 };
export const NORMAL: Recipe = { sampler: "normal", wordsPerValue: 1.023 };
export const EXPONENTIAL: Recipe = { sampler: "exponential", wordsPerValue: 1.035 };

/** `loc + scale * x` in float32. Without a `loc` nothing is added, since 0 + -0 is not -0. */
export function transformed(standard: Recipe, scale: number, loc?: number): Recipe {
  return {
    ...standard,
    transform: loc === undefined ? "scale" : "scale and shift",
    parameters: [...new Uint32Array(Float32Array.of(loc ?? 0, scale).buffer)],
  };
}

/** One of the `count` integers from `low`, where `count` is from 1 to 2^32. */
export function boundedIntegers(low: number, count: number): Recipe {
  const rejected = 2 ** 32 % count;
  const parameters = [low >>> 0, count >>> 0, rejected];
  return rejected === 0
    ? { entryPoint: "integers", width: 32, constant: count === 1, parameters }
    : { sampler: "lemire", wordsPerValue: 1 / (1 - rejected / 2 ** 32), parameters };
}

/** The CPU takes the first item whose running sum exceeds k / 2^53, which for an integer k is k < ceil(sum * 2^53). */
export function weighted(weights: Float64Array): Recipe {
  // The order of these sums and quotients is NumPy's, and decides their last bits.
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const thresholds = new Uint32Array(2 * weights.length);
  for (let i = 0, sum = 0; i < weights.length; i++) {
    const threshold = Math.ceil(((sum += weights[i]) / total) * 2 ** 53);
    thresholds[2 * i] = threshold % 2 ** 32;
    thresholds[2 * i + 1] = threshold / 2 ** 32;
  }
  return { entryPoint: "weighted", width: 64, thresholds };
}
