/** The WebAssembly memory that `assembly/memory-map.ts` lays out, and the loading of modules into it. */
import { Layout, Page } from "../../assembly/memory-map.js";

/** What a package imports from `#kernel`: its `assembly/` folder, as `config/build-kernel.mjs` compiles it. */
export interface CompiledModule {
  /** The version of the memory map that it was compiled for, and its first page there. */
  readonly layout: number;
  readonly page: number;
  createMemory(pages: number): { readonly buffer: ArrayBuffer };
  instantiate(imports: object): unknown;
}

/** A place in the memory for one stream's buffer. */
export interface Slot {
  readonly memory: Memory;
  readonly cells: Int32Array;
  /** The indices of the header and of the first word. */
  readonly head: number;
  readonly base: number;
  owner: { leaveSlot(): void } | undefined;
}

export class Memory {
  /** The stream that kernels are reading now. */
  busyWith: object | undefined = undefined;
  /** The first pages of the modules that are loaded. */
  readonly pages: number[] = [];
  readonly cells: Int32Array;
  readonly slots: Slot[] = [];

  constructor(readonly wasm: { readonly buffer: ArrayBuffer }) {
    this.cells = new Int32Array(wasm.buffer);
  }
}

/** Explains what to do where the engine will not start WebAssembly. */
export function explained<T>(start: () => T): T {
  try {
    return start();
  } catch (cause) {
    const remedy = /out of memory|allocate/i.test(String(cause))
      ? "It needs up to 10 GiB of address space: raise ulimit -v, start fewer workers, run Node with --disable-wasm-trap-handler"
      : "Add 'wasm-unsafe-eval' to the Content Security Policy";
    throw new Error(
      `nprand: cannot start its WebAssembly kernels here (${String(cause)}). ${remedy}, or resolve packages with the ` +
        'export condition "nprand-no-wasm" ("workerd" on Cloudflare Workers); the values are the same.',
      { cause },
    );
  }
}

/** Nearly every program has one. A second is for a module that is loaded twice. */
const memories: Memory[] = [];

/** Starts an instance of a module, in the first memory where its pages are free. */
export function loadModule<Exports>(
  module: CompiledModule,
  imports?: object,
): { exports: Exports; memory: Memory } {
  if (module.layout !== (Layout.Version as number)) {
    throw new Error("nprand: this package needs its own version of @nprand/core");
  }
  return explained(() => {
    let memory = memories.find(({ pages }) => !pages.includes(module.page));
    if (!memory) memories.push((memory = new Memory(module.createMemory(Page.End))));
    const exports = module.instantiate({ ...imports, env: { memory: memory.wasm } }) as Exports;
    memory.pages.push(module.page);
    return { exports, memory };
  });
}
