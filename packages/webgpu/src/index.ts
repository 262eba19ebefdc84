export type { GpuArray } from "./gpu-array.js";
export { GpuGenerator } from "./gpu-generator.js";
export { GpuSampler } from "./gpu-sampler.js";
export { philoxWgsl } from "./philox-wgsl.js";
export { samplersWgsl } from "./sampler/samplers-wgsl.js";
