/**
 * What the other nprand packages need of this one. It promises nothing to users. The public values pass through it
 * too, so that the package loads as one module.
 */
export {
  checkCount,
  checkInteger,
  checkKeywords,
  checkNotText,
  Copyable,
  DESCRIBE,
  isCopy,
  isFirstTime,
  isList,
  isPlainObject,
  SeedlessSeedSequence,
  show,
  warn,
  warnOfBreakdown,
  warnOfExtra,
  type Copy,
  type Description,
} from "@nprand/seedsequence/internal";
export * from "./arrays.js";
export { BitGenerator, toSeedSequence, unproxied, type LooseState } from "./bit-generator.js";
export { defineBitGenerator } from "./define-bit-generator.js";
export { allocateToOverwrite } from "./large-arrays.js";
export * from "./moves.js";
export * from "./native.js";
export * from "./native-state.js";
export * from "./observer.js";
export { asMethod, readCheckpoint, readSeedSequence, writeCheckpoint } from "./state/checkpoint.js";
export { parseState } from "./state/parse.js";
export * from "./state/subclass.js";
export { conform, copyState, isRecord } from "./state/shape.js";
export { lend } from "./stream/lend.js";
export { has32, next32, nextDouble, peek32, skip32 } from "./stream/draws.js";
export { copyWords } from "./stream/buffer.js";
export { FILL_IN_PLACE, SKIP, type WordSource } from "./stream/rollback.js";
export { bitGeneratorOf, cloneOf, ownStreamOf, streamOf } from "./stream/stream-of.js";
export type { CachedNormal, Position, WordStream } from "./stream/word-stream.js";
export * from "./arguments/bind.js";
export * from "./arguments/broadcast.js";
export * from "./arguments/ndarray.js";
export * from "./arguments/operand.js";
export * from "./arguments/probabilities.js";
export * from "./arguments/result.js";
export * from "./arguments/rules.js";
export * from "./arguments/sequence.js";
export { Kernels } from "./kernel/kernels.js";
export { indexJob, type Instance, type Job } from "./kernel/instance.js";
export { loadModule, type Memory } from "./kernel/memory.js";
export { openWorkspace } from "./kernel/workspace.js";
export * from "./methods/bounded-integers.js";
export type * from "./methods/calls.js";
export type * from "./methods/declaration.js";
export * from "./methods/distribution.js";
export * from "./methods/method.js";
export type * from "./methods/sequence-types.js";
export * from "./methods/traits.js";
export type * from "./methods/types.js";
export * from "./deprecate.js";
export * from "./replay.js";
export * from "./revivable.js";
export { toList } from "./to-list.js";
export { defineDistribution } from "./custom/define-distribution.js";
export { importsOn, wasmImports } from "./custom/wasm-imports.js";
