export { BitGenerator, toList } from "./internal.js";
export type { Copy, Seed } from "@nprand/seedsequence";
export type { BitGeneratorOptions, BitGeneratorState } from "./bit-generator.js";
export type { NDArray } from "./arrays.js";
