export { BitGenerator, defineBitGenerator, defineDistribution, toList, wasmImports } from "./internal.js";
export type { Copy, Seed } from "@nprand/seedsequence";
export type { BitGeneratorLike, BitGeneratorOptions, BitGeneratorState } from "./bit-generator.js";
export type {
  Advanceable,
  BitGeneratorClass,
  BitGeneratorDefinition,
  DefinedBitGenerator,
  Jumpable,
} from "./define-bit-generator.js";
export type { NDArray, Size } from "./arrays.js";
export type { AnyArray, CopyOf, Population, Shuffleable } from "./methods/sequence-types.js";
export type { ComplexNumbers, NumberArray, Numbers, OutOf } from "./methods/types.js";
export type { DefineDistribution, Distribution, ParameterRule } from "./custom/types.js";
export type { WasmImports } from "./custom/wasm-imports.js";
