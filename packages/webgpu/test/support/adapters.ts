/** Finds the adapters that the tests and the benchmark run on, through Dawn. */
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter } from "node:path";

export interface Adapter {
  name: string;
  /** The environment in which Dawn picks this adapter. */
  env: { VK_ICD_FILENAMES?: string };
  gpu: GPU;
}

const CHROMIUM_DRIVERS = ["/usr/lib/chromium", "/usr/lib64/chromium-browser", "/opt/google/chrome"].map(
  (folder) => `${folder}/vk_swiftshader_icd.json`,
);

/** Dawn crashes the process if an instance is collected while a device of it is in use. */
const instances: GPU[] = [];

// Without this variable Mesa makes a folder of its own, and of two processes that are first to do so, one crashes.
process.env.XDG_RUNTIME_DIR ??= tmpdir();

async function open(driver?: string): Promise<Adapter | undefined> {
  const dawn = await import("webgpu").catch(() => undefined);
  if (!dawn) return undefined;
  Object.assign(globalThis, dawn.globals);
  const env = driver ? { VK_ICD_FILENAMES: driver } : {};
  Object.assign(process.env, env);
  const gpu = dawn.create([]);
  instances.push(gpu);
  const adapter = await gpu.requestAdapter({ powerPreference: "high-performance" });
  return adapter ? { name: adapter.info.description || adapter.info.device, env, gpu } : undefined;
}

/**
 * Returns one adapter for each Vulkan driver in `NPRAND_VULKAN_ICDS`. Without that variable, it returns the system's, or
 * else Chromium's software one, or else none, which `NPRAND_REQUIRE_GPU` makes an error.
 */
export async function findAdapters(): Promise<Adapter[]> {
  const adapters: Adapter[] = [];
  const named = process.env.NPRAND_VULKAN_ICDS?.split(delimiter).filter(Boolean) ?? [];
  // SwiftShader goes last: it loads the system's xcb libraries, which may be too old for a driver that brings its own.
  for (const driver of named.sort(
    (a, b) => Number(a.includes("swiftshader")) - Number(b.includes("swiftshader")),
  )) {
    const adapter = await open(driver);
    if (!adapter) throw new Error(`NPRAND_VULKAN_ICDS: ${driver} gives no WebGPU adapter`);
    adapters.push(adapter);
  }
  if (adapters.length > 0) return adapters;
  for (const driver of [undefined, ...CHROMIUM_DRIVERS.filter((path) => existsSync(path))]) {
    const adapter = await open(driver);
    if (adapter) return [adapter];
  }
  reportMissing("WebGPU adapter", "Debian's chromium and libvulkan1 provide a software one");
  return [];
}

export function reportMissing(what: string, advice: string): void {
  if (process.env.NPRAND_REQUIRE_GPU)
    throw new Error(`NPRAND_REQUIRE_GPU is set, but no ${what} was found. ${advice}.`);
  process.stderr.write(`NOT RUN: no ${what} was found. ${advice}.\n`);
}

/** A new device, with WebGPU's default limits unless `requiredLimits` raises them. */
export async function deviceOf(
  { gpu }: Adapter,
  requiredLimits?: Record<string, number>,
): Promise<GPUDevice> {
  const adapter = await gpu.requestAdapter({ powerPreference: "high-performance" });
  return adapter!.requestDevice({ requiredLimits });
}
