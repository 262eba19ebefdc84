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
  revivableClasses,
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
export { loadKernel } from "./instantiate.js";
export { allocateToOverwrite } from "./large-arrays.js";
export * from "./moves.js";
export * from "./native.js";
export * from "./observer.js";
export { asMethod, readCheckpoint, readSeedSequence, writeCheckpoint } from "./state/checkpoint.js";
export { parseState } from "./state/parse.js";
export { conform, copyState, isRecord } from "./state/shape.js";
export { lend, type Borrow } from "./stream/loan.js";
export { nextDouble } from "./stream/next-double.js";
export { copyWords, type Host } from "./stream/room.js";
export { FILL_IN_PLACE, SKIP } from "./stream/source.js";
export { streamOf, type Carry, type Position, type WordStream } from "./stream/word-stream.js";
export * from "./arguments/bind.js";
export * from "./arguments/broadcast.js";
export * from "./arguments/ndarray.js";
export * from "./arguments/operand.js";
export * from "./arguments/probabilities.js";
export * from "./arguments/result.js";
export * from "./arguments/rules.js";
export * from "./arguments/sequence.js";
export { Kernels } from "./kernel/kernels.js";
export type { Job, Machine } from "./kernel/machine.js";
export * from "./methods/bounded-integers.js";
export type * from "./methods/calls.js";
export type * from "./methods/declaration.js";
export * from "./methods/distribution.js";
export * from "./methods/method.js";
export * from "./methods/plain-draw.js";
export * from "./methods/plain-row.js";
export type * from "./methods/sequence-types.js";
export * from "./methods/traits.js";
export type * from "./methods/types.js";
export * from "./deprecate.js";
export * from "./replay.js";
export { toList } from "./to-list.js";
export { defineDistribution } from "./custom/define-distribution.js";
export { importsOn, wasmImports } from "./custom/wasm-imports.js";
