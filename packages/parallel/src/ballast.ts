/**
 * V8 collects garbage when ordinary buffers pile up, but does not count shared ones. A loop of calls makes little other
 * garbage, so every thread would keep dozens of dead results alive. A loop that drops fifty results of 40 MB peaks
 * at under half the memory with ballast; `npm run bench -- pool` measures both.
 */
import { Buffer } from "node:buffer";

/** More than the 64 MiB of new buffers after which V8 collects. */
const MAX_BYTES = 2 ** 26 + 2 ** 20;

const ballast = new WeakMap<ArrayBufferLike, Buffer>();

/** Makes a shared buffer weigh on this thread's collector, by an ordinary one that dies with it and is never touched. */
export function weigh(buffer: ArrayBufferLike): void {
  ballast.set(buffer, Buffer.allocUnsafeSlow(Math.min(buffer.byteLength, MAX_BYTES)));
}
