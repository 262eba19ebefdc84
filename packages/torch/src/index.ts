/**
 * PyTorch's CPU generator, with the values of PyTorch 2.14 on x86-64 with AVX2.
 *
 * @packageDocumentation
 */
export { getRngState, initialSeed, manualSeed, setRngState } from "./default-generator.js";
export { Generator } from "./generator.js";
export { bernoulli } from "./methods/bernoulli.js";
export { multinomial, type MultinomialOptions } from "./methods/multinomial.js";
export { normal } from "./methods/normal.js";
export { normal_ } from "./methods/normal-in-place.js";
export { rand } from "./methods/rand.js";
export { randint } from "./methods/randint.js";
export { randn } from "./methods/randn.js";
export { randperm } from "./methods/randperm.js";
export { uniform_ } from "./methods/uniform-in-place.js";
export type { NewFloats } from "./new-floats.js";
export type { FloatOptions, GeneratorOption, IntegerOptions } from "./tensors.js";
