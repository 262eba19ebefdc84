import { readFileSync } from "node:fs";
import { wasmImports, type BitGenerator } from "nprand";

const module = new WebAssembly.Module(readFileSync(new URL("dist/sampler.wasm", import.meta.url)));
const PAGE_BYTES = 65536;

export interface Sampler {
  exponential: () => number;
  /** The number of heads in so many tosses of a fair coin. */
  heads: (tosses: number) => number;
  /** `n` points in the unit ball, as x, y, z, x, y, z and so on. */
  ball: (n: number) => Float64Array;
}

type Exports = Omit<Sampler, "ball"> & {
  memory: WebAssembly.Memory;
  heap: () => number;
  ball: (address: number, n: number) => void;
};

/** The samplers of sampler.c, drawing from `bits`. */
export function samplerOn(bits: BitGenerator): Sampler {
  const nprand = wasmImports(bits);
  const c = new WebAssembly.Instance(module, { nprand }).exports as Exports;
  nprand.attach(c.memory);

  function ball(n: number): Float64Array {
    const missing = c.heap() + 24 * n - c.memory.buffer.byteLength;
    if (missing > 0) c.memory.grow(Math.ceil(missing / PAGE_BYTES));
    c.ball(c.heap(), n);
    return new Float64Array(c.memory.buffer, c.heap(), 3 * n).slice();
  }
  return { exponential: c.exponential, heads: c.heads, ball };
}
