/** The values of `dtype` that each method of `GpuGenerator` has. */
export const DTYPES = {
  random: ["float64", "float32"],
  integers: ["int32", "uint32"],
  choice: ["int32", "uint32"],
  standardNormal: ["float32"],
  standardExponential: ["float32"],
  uniform: ["float32"],
  normal: ["float32"],
  exponential: ["float32"],
} as const;
