/** A call of `GpuGenerator` for each of its kernels, and the same call on the CPU. */
import type { Generator } from "@nprand/generator";

/** A method and its keywords, but for `size`. */
export type Call = [method: string, keywords: Record<string, unknown>];

const dtype = "float32";

export const CALLS = {
  randomRaw: ["randomRaw", {}],
  "random, float64": ["random", {}],
  "random, float32": ["random", { dtype }],
  "integers that reject a quarter": ["integers", { low: 5, high: 5 + 3 * 2 ** 30, dtype: "uint32" }],
  "integers that reject none": ["integers", { low: -512, high: 511, endpoint: true, dtype: "int32" }],
  "choice with weights": ["choice", { a: 5, p: [0.1, 0, 0.25, 0.65, 0] }],
  standardNormal: ["standardNormal", { dtype }],
  standardExponential: ["standardExponential", { dtype }],
  "standardExponential by inversion": ["standardExponential", { dtype, method: "inv" }],
  uniform: ["uniform", { low: -0.7, high: 2.1, dtype }],
  normal: ["normal", { loc: 0.3, scale: 1.7, dtype }],
  exponential: ["exponential", { scale: 0.3, dtype }],
} satisfies Record<string, Call>;

export function invoke<Result>(
  target: object,
  [method, keywords]: Call,
  size: unknown,
  more?: object,
): Result {
  return (target as Record<string, (keywords: object) => Result>)[method]({ ...keywords, size, ...more });
}

/** Returns the values in the type that the GPU gives them. */
export function drawOnCpu(cpu: Generator, call: Call, size: unknown): ArrayBufferView {
  const [method, { dtype, ...keywords }] = call;
  if (method !== "choice") return invoke(method === "randomRaw" ? cpu.bitGenerator : cpu, call, size);
  return new (dtype === "uint32" ? Uint32Array : Int32Array)(
    invoke<Float64Array>(cpu, [method, keywords], size),
  );
}
