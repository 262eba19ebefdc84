export { BitGenerator, defineDistribution, toList, wasmImports } from "./internal.js";
export type { Copy, Seed } from "@nprand/seedsequence";
export type { BitGeneratorOptions, BitGeneratorState } from "./bit-generator.js";
export type { NDArray } from "./arrays.js";
export type { DefineDistribution, Distribution, ParameterRule } from "./custom/types.js";
export type { WasmImports } from "./custom/wasm-imports.js";
