/**
 * How nprand's own bit generators use their kernels. Each keeps its state in JavaScript, and copies it to its package's
 * kernel for the length of a fill. So a generator owns no WebAssembly memory.
 */
import { Address, Count } from "../assembly/memory-map.js";
import { loadModule, type CompiledModule, type Memory } from "./kernel/memory.js";
import type { StateWords } from "./native-state.js";
import { copyWords } from "./stream/buffer.js";

/** Writes `count` words at an address, and moves `state` past them. */
type Write<State> = (state: State, address: number, count: number) => void;

interface Loaded<Exports> {
  exports: Exports;
  memory: Memory;
  /** The memory from the kernel's `STATE` onwards. */
  state: Int32Array<ArrayBuffer>;
  output: Uint32Array;
}

/** A bit generator's module, which starts at its first use. */
export class NativeModule<Exports> {
  #loaded: Loaded<Exports> | undefined;

  constructor(readonly module: CompiledModule) {}

  get kernel(): Loaded<Exports> {
    return (this.#loaded ??= this.#load());
  }

  #load(): Loaded<Exports> {
    const { exports, memory } = loadModule<Exports & { STATE: { value: number } }>(this.module);
    const { buffer } = memory.wasm;
    const output = new Uint32Array(buffer, Address.Output, Count.WindowWords);
    return { exports, memory, state: new Int32Array(buffer, exports.STATE.value), output };
  }

  /** Copies `words` to the kernel's state, calls one of its functions, and copies the state back. */
  call(run: (a: number, b: number) => void, words: StateWords, a = 0, b = 0): StateWords {
    const { state } = this.kernel;
    for (let i = 0; i < words.length; i++) state[i] = words[i];
    run(a, b);
    for (let i = 0; i < words.length; i++) words[i] = state[i];
    return words;
  }

  /** Fills any array, by way of a copy. */
  fill<State>(target: Uint32Array, write: Write<State>, state: State): void {
    const { output } = this.kernel;
    for (let at = 0; at < target.length; at += output.length) {
      const count = Math.min(target.length - at, output.length);
      write(state, Address.Output, count);
      copyWords(output, 0, count, target, at);
    }
  }

  /** Fills a part of a memory, if that is the kernel's. */
  fillIn<State>(memory: Memory, address: number, count: number, write: Write<State>, state: State): boolean {
    if (memory !== this.kernel.memory) return false;
    write(state, address, count);
    return true;
  }
}
