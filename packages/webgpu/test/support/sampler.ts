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

export { PARAMETERS, VECTOR_PARAMETERS } from "../../../../docs/site/gpu-check/independence.js";

/** The array that holds a method's `i`th parameter on the GPU. */
export const arrayClassOf = (method: string, i: number) =>
  method === "integers" || (method === "binomial" && i === 0) ? Int32Array : Float32Array;

/** The device, with some of its members replaced. */
export const withMembers = (device: GPUDevice, members: object): GPUDevice =>
  new Proxy(device, {
    get: (target: any, key) => (members as any)[key] ?? target[key]?.bind?.(target) ?? target[key],
  });

/** The sampler divides its work by the limits that the device reports. */
export function withSmallBindings(device: GPUDevice): GPUDevice {
  const { maxBufferSize, minStorageBufferOffsetAlignment } = device.limits;
  return withMembers(device, {
    limits: { maxBufferSize, minStorageBufferOffsetAlignment, maxStorageBufferBindingSize: 2048 },
  });
}
