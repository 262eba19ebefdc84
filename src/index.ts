// Each name is listed: the build reads some of these packages through `/internal`, all of which `export *` would pass on.
export { MT19937, type MT19937State } from "@nprand/bitgen-mt19937";
export { PCG64, PCG64DXSM, type PCG64State } from "@nprand/bitgen-pcg64";
export { Philox, type PhiloxOptions, type PhiloxState } from "@nprand/bitgen-philox";
export { SFC64, type SFC64State } from "@nprand/bitgen-sfc64";
export {
  BitGenerator,
  defineBitGenerator,
  toList,
  type Advanceable,
  type BitGeneratorClass,
  type BitGeneratorDefinition,
  type BitGeneratorLike,
  type BitGeneratorOptions,
  type BitGeneratorState,
  type Copy,
  type DefinedBitGenerator,
  type DefineDistribution,
  type Distribution,
  type Jumpable,
  type NDArray,
  type ParameterRule,
  type WasmImports,
} from "@nprand/core";
export { defaultRng, Generator, prepareChoice, type PreparedChoice } from "@nprand/generator";
export {
  randomEntropy,
  SeedlessSeedSequence,
  SeedSequence,
  type Entropy,
  type ISeedSequence,
  type ISpawnableSeedSequence,
  type Seed,
  type SeedSequenceOptions,
  type SeedSequenceState,
} from "@nprand/seedsequence";
export { revive, type ReviveOptions } from "./revive.js";
export { defineDistribution, wasmImports } from "./custom.js";
export type { Rng } from "./rng.js";
// The names in the methods' signatures, which the declarations of a program that exports a method must be able to say.
export type {
  AnyArray,
  ArgumentList,
  ArgumentsOf,
  ComplexNumbers,
  CopyOf,
  NumberArray,
  Numbers,
  OptionsOf,
  OutOf,
  Population,
  ResultOf,
  Shuffleable,
  Size,
} from "@nprand/generator";
export type { ArrayOfDType, Copyable } from "@nprand/core/internal";
