/** What the other nprand packages need of this one. It promises nothing to users. */
export { kernels } from "./kernels.js";
export { METHODS } from "../generated/methods.js";
