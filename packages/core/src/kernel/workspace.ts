import { Bytes, Page } from "../../assembly/memory-map.js";
import { KERNELS } from "./kernels.js";
import { explained, type CompiledModule } from "./memory.js";

/** Stands for every import of an instance that never draws. */
const unused: never = /* @__PURE__ */ new Proxy(() => {}, { get: () => unused }) as never;

/**
 * Returns a module's functions, and `length` zeros from the index `start` of `heap` for them to work on; or `undefined`,
 * beyond 4 GiB. A matrix that outgrows the memory's workspace gets a memory of its own, which the caller drops afterwards.
 */
export function openWorkspace(
  module: CompiledModule,
  length: number,
): { exports: unknown; heap: Float64Array; start: number } | undefined {
  const start = (Page.Workspace * Bytes.Page) / 8;
  const pages = Page.Workspace + Math.ceil((8 * length) / Bytes.Page);
  const shared = pages <= (Page.Slots as number) && KERNELS.get(module)?.first;
  if (shared)
    return {
      exports: shared.exports,
      heap: new Float64Array(shared.memory.wasm.buffer).fill(0, start, start + length),
      start,
    };
  if (pages > 65536) return undefined;
  const memory = explained(() => module.createMemory(Math.max(pages, Page.End)));
  const exports = module.instantiate({
    words: unused,
    block: unused,
    faults: unused,
    env: { memory },
  });
  return { exports, heap: new Float64Array(memory.buffer), start };
}
