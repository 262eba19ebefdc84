/**
 * What the other nprand packages need of this one. It promises nothing to users. The public values pass through it
 * too, so that the package loads as one module.
 */
export { isGenerator, Generator } from "./generator.js";
export { kernels } from "./kernels.js";
export { METHODS, type Methods } from "../generated/methods.js";
export type { AllForms, ArgumentsOf, Lists, OptionsOf, ResultOf } from "../generated/methods.js";
export { defaultRng } from "./default-rng.js";
export { prepareChoice, type PreparedChoice } from "./prepare-choice.js";
