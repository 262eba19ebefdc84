/**
 * What the other nprand packages need of this one. It promises nothing to users. The public values pass through it
 * too, so that the package loads as one module.
 */
export {
  checkCount,
  checkInteger,
  checkKeywords,
  checkNotText,
  COPY,
  isCopy,
  isList,
  isPlainObject,
  show,
  soleArgument,
} from "./checks.js";
export { Copyable, DESCRIBE, type Copy, type Description } from "./copyable.js";
export { ENTROPY_HOOK, randomEntropy } from "./entropy.js";
export { MAX_SPAWN } from "./limits.js";
export { checkEntropy, SeedSequence } from "./seed-sequence.js";
export { SeedlessSeedSequence } from "./seedless.js";
export * from "./warn.js";
