/** What the other nprand packages need of this one. It promises nothing to users. */
export { GLOBAL, type GlobalSlot } from "./global.js";
export { kernels } from "./kernels.js";
export { METHODS } from "../generated/methods.js";
