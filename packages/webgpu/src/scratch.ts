/** The buffers that a generator's calls share. The GPU runs the calls one at a time. */
import type { Context } from "./context.js";
import { COPY_DST, STORAGE } from "./flags.js";

export class Scratch {
  readonly #context: Context;
  readonly #deferred: boolean;
  readonly #buffers = new Map<string, GPUBuffer>();

  /** @param deferred - Whether commands may wait in an encoder. A buffer that is replaced is then left to the collector. */
  constructor(context: Context, deferred = false) {
    this.#context = context;
    this.#deferred = deferred;
  }

  /** Returns the buffer of this name, grown if need be. */
  buffer(name: string, size: number, usage: GPUBufferUsageFlags): GPUBuffer {
    let buffer = this.#buffers.get(name);
    if (!buffer || buffer.size < size) {
      if (!this.#deferred) buffer?.destroy();
      // A power of two, so that slowly growing calls do not each allocate.
      const capacity = Math.min(2 ** (32 - Math.clz32(size - 1)), this.#context.device.limits.maxBufferSize);
      buffer = this.#context.createBuffer(name, capacity, usage);
      this.#buffers.set(name, buffer);
    }
    return buffer;
  }

  /** Returns the buffer of this name, which holds what `make` returned when it was first asked for. */
  constant(name: string, make: () => Uint32Array<ArrayBuffer>): GPUBuffer {
    let buffer = this.#buffers.get(name);
    if (!buffer) {
      const words = make();
      buffer = this.buffer(name, words.byteLength, STORAGE | COPY_DST);
      this.#context.device.queue.writeBuffer(buffer, 0, words);
    }
    return buffer;
  }

  /** After a failure, any of the buffers may be invalid or still mapped. */
  clear(): void {
    if (!this.#deferred) for (const buffer of this.#buffers.values()) buffer.destroy();
    this.#buffers.clear();
  }
}
