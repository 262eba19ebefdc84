export * from "./functions.js";
export { getBitGenerator, seed, setBitGenerator } from "./global.js";
export { RandomState } from "./random-state.js";
export type { LegacySeed } from "./seeding.js";
export type { LegacyStateDict, LegacyStateTuple } from "./state.js";
// The names in the methods' signatures, which the declarations of a program that exports a method must be able to say.
export type {
  AnyArray,
  CopyOf,
  NDArray,
  NumberArray,
  Numbers,
  OutOf,
  Population,
  Shuffleable,
  Size,
} from "@nprand/core";
export type { ArgumentList, ArgumentsOf, OptionsOf, ResultOf } from "../generated/methods.js";
