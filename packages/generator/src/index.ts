export { defaultRng, Generator, prepareChoice, type PreparedChoice } from "./internal.js";
// The names in the methods' signatures, which the declarations of a program that exports a method must be able to say.
export type {
  AnyArray,
  ComplexNumbers,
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
