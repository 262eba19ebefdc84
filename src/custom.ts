/** `core`'s means for distributions of one's own, with what it cannot know: the two classes, and `Generator`'s kernel. */
import {
  defineDistribution as define,
  type BitGeneratorLike,
  type DefineDistribution,
  type WasmImports,
} from "@nprand/core";
import { importsOn } from "@nprand/core/internal";
import { Generator } from "@nprand/generator";
import type { Rng } from "./rng.js";

/** Makes a distribution from a function that draws one value, with the broadcasting, `size` and `out` of a built-in one. */
export const defineDistribution = define as unknown as DefineDistribution<Generator, Rng>;

/**
 * Gives WebAssembly code, from any language, what NumPy's `bitgen_t` gives C. Its draws interleave with those of the bit
 * generator's other users.
 *
 * @example
 * ```ts
 * wasmImports(new PCG64(42)).next_double(); // => 0.7739560485559633
 * ```
 */
export function wasmImports(bitGenerator: BitGeneratorLike): WasmImports {
  let rng: Generator | undefined;
  // Converting words to doubles in JavaScript would take as long again as drawing them from SFC64.
  return importsOn(bitGenerator, (out) => (rng ??= new Generator(bitGenerator)).random({ out }));
}
