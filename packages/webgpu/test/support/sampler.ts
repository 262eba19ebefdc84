import { GpuSampler } from "@nprand/webgpu";
import { onTestFinished, vi } from "vitest";

/** Untyped, since tests call methods by name and pass what the types forbid. */
export async function samplerOn(device: GPUDevice, seed: any): Promise<any> {
  const sampler = await GpuSampler.create(seed, { device });
  onTestFinished(() => sampler.destroy());
  return sampler;
}

export function upload(device: GPUDevice, values: ArrayBufferView<ArrayBuffer>): GPUBuffer {
  const { STORAGE, COPY_SRC, COPY_DST } = GPUBufferUsage;
  const buffer = device.createBuffer({ size: values.byteLength, usage: STORAGE | COPY_SRC | COPY_DST });
  device.queue.writeBuffer(buffer, 0, values);
  return buffer;
}

export function spyOn<T extends object>(owner: T, method: keyof T) {
  const spy = vi.spyOn(owner as any, method as string);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

/** Ordinary parameters of each method that draws one value for each. */
export const PARAMETERS: Record<string, number[]> = {
  random: [],
  uniform: [-2, 5],
  normal: [10, 3],
  standardNormal: [],
  lognormal: [0.5, 0.8],
  exponential: [3],
  standardExponential: [],
  gamma: [0.7, 3],
  standardGamma: [2],
  beta: [0.5, 4],
  chisquare: [3],
  standardT: [4],
  standardCauchy: [],
  laplace: [1, 2],
  logistic: [1, 2],
  gumbel: [1, 2],
  weibull: [1.5],
  integers: [-5, 2 ** 30 + 1e8],
  poisson: [30],
  binomial: [100, 0.7],
  geometric: [0.001],
};

/** The array that holds a method's `i`th parameter on the GPU. */
export const arrayClassOf = (method: string, i: number) =>
  method === "integers" || (method === "binomial" && i === 0) ? Int32Array : Float32Array;
