/**
 * What the other nprand packages need of this one. It promises nothing to users. The public values pass through it
 * too, so that the package loads as one module.
 */
export {
  checkCount,
  checkInteger,
  checkKeywords,
  isList,
  isPlainObject,
  SeedlessSeedSequence,
  show,
} from "@nprand/seedsequence/internal";
export * from "./arrays.js";
export { BitGenerator, type LooseState } from "./bit-generator.js";
export { loadKernel } from "./instantiate.js";
export { lend } from "./loan.js";
export * from "./native.js";
export * from "./observer.js";
export { asMethod, readCheckpoint, writeCheckpoint } from "./state/checkpoint.js";
export { conform, copyState, isRecord } from "./state/shape.js";
export { streamOf, type WordStream } from "./word-stream.js";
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
export * from "./methods/distribution.js";
export * from "./methods/method.js";
export type * from "./methods/sequence-types.js";
export * from "./methods/traits.js";
export type * from "./methods/types.js";
export * from "./deprecate.js";
export * from "./warn.js";
export * from "./replay.js";
