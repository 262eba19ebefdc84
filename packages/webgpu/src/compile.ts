/** What the shaders of both classes need to be compiled. */
import { COMPUTE_STAGE } from "./flags.js";

export function declareConstants(constants: Record<string, number>): string[] {
  return Object.entries(constants).map(([name, n]) => `const ${name} = ${n}u;`);
}

/** The layout of bindings 0 and up. */
export function layoutOf(device: GPUDevice, types: readonly GPUBufferBindingType[]): GPUBindGroupLayout {
  const entries = types.map((type, binding) => ({ binding, visibility: COMPUTE_STAGE, buffer: { type } }));
  return device.createBindGroupLayout({ entries });
}

/** Returns the cache's value for `key`, which `make` gives the first time. */
export function cached<Key, Value>(
  cache: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}
