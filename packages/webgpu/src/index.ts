export type { GpuArray } from "./gpu-array.js";
export { GpuGenerator } from "./gpu-generator.js";
export { GpuSampler } from "./gpu-sampler.js";
export { philoxWgsl } from "./philox-wgsl.js";
export { samplersWgsl } from "./sampler/samplers-wgsl.js";
// The names in the methods' signatures, which the declarations of a program that exports a method must be able to say.
export type * from "./exact/options.js";
export type { CreateOptions } from "./request-device.js";
export type * from "./sampler/options.js";
