/** The device that `create` is given, or else one that it finds. */
import { checkKeywords, show } from "@nprand/core/internal";
import type { Lease } from "./context.js";

export interface CreateOptions {
  /** The device to draw on. Without it, one is requested from `navigator.gpu`, or in Node from the `webgpu` package. */
  device?: GPUDevice | null;
}

/** Dawn crashes the process if its instance is collected while a device of it is in use. */
let dawnInstance: GPU | undefined;

async function findGpu(method: string): Promise<GPU> {
  const builtIn = (globalThis.navigator as Navigator | undefined)?.gpu;
  if (builtIn) return builtIn;
  if (!(globalThis.process as NodeJS.Process | undefined)?.versions?.node) {
    throw new Error(
      `${method}: there is no navigator.gpu; use a browser with WebGPU, on an https or localhost page, or sample on the CPU`,
    );
  }
  // In a variable, so that a bundler does not follow it into a native addon.
  const name = "webgpu";
  try {
    const dawn = (await import(/* webpackIgnore: true */ /* @vite-ignore */ name)) as {
      create(options: string[]): GPU;
    };
    return (dawnInstance ??= dawn.create([]));
  } catch (cause) {
    throw new Error(
      `${method}: in Node, WebGPU comes from the "webgpu" package, which did not load; run "npm install webgpu", or pass a device`,
      { cause },
    );
  }
}

async function requestDevice(method: string): Promise<GPUDevice> {
  const gpu = await findGpu(method);
  const powerPreference = "high-performance";
  const adapter =
    (await gpu.requestAdapter({ powerPreference })) ??
    (await gpu.requestAdapter({ powerPreference, featureLevel: "compatibility" }));
  if (!adapter) {
    throw new Error(
      `${method}: WebGPU found no adapter; install a driver for the GPU or a software one such as SwiftShader, ` +
        "or use a Generator, which samples on the CPU",
    );
  }
  // The defaults would refuse large arrays, and keep the caller's shaders from binding them whole.
  const { maxBufferSize, maxStorageBufferBindingSize } = adapter.limits;
  return adapter.requestDevice({
    label: "nprand",
    requiredLimits: { maxBufferSize, maxStorageBufferBindingSize },
  });
}

export async function leaseDevice(method: string, options: unknown): Promise<Lease> {
  const device = checkKeywords(method, options, ["device"]).device as GPUDevice | null | undefined;
  if (device != null && typeof device.createComputePipelineAsync !== "function") {
    throw new TypeError(`${method}: device must be a GPUDevice, got ${show(device)}`);
  }
  return { device: device ?? (await requestDevice(method)), owned: !device, users: 0 };
}
