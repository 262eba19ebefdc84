/** The route of a call for one value, whose parameters are plain numbers. All other calls are drawn in blocks. */
import type { Kernels } from "../kernel/kernels.js";
import type { Memory } from "../kernel/memory.js";
import { copyNormal, drawFromCopy, slotAddress, type ScalarKernel } from "../kernel/reader.js";
import { nextDouble, tryDouble } from "../stream/draws.js";
import type { CachedNormal, WordStream } from "../stream/word-stream.js";
import { NORMAL, outOfLine, withShortcut, WORDS, type Method, type Sampler } from "./method.js";

/** Takes parameters that the caller has checked. */
export type DrawOne = (sampler: Sampler | undefined, a: number, b: number, c: number) => number;

const readAhead = (stream: WordStream): void => stream.refill();

/**
 * @param kernel - The name of the kernel, whose scalar kernel is tried first.
 * @param asBlock - Draws the value where that fails, as it does when the words run out in the middle of it.
 */
export function oneValue(kernels: Kernels, kernel: string, discrete: boolean, asBlock: DrawOne): DrawOne {
  /** Filled in at the first call. V8 takes a field that is written once for a constant, and so calls `scalar` directly. */
  const loaded = {} as { scalar: ScalarKernel; normal: CachedNormal; memory?: Memory };

  const retry = outOfLine<DrawOne>((sampler, a, b, c) => {
    if (loaded.memory === undefined) {
      loaded.scalar = kernels.first.scalarKernel(kernel, discrete);
      loaded.normal = kernels.first.cachedNormal;
      loaded.memory = kernels.first.memory;
    }
    const stream = sampler?.[WORDS];
    if (stream === undefined || loaded.memory.busyWith !== undefined) return asBlock(sampler, a, b, c);
    if (slotAddress(stream, loaded.memory) > 0 && stream.buffer.unread === 0) {
      stream.withBuffer(kernel, readAhead, undefined, stream, 0, 0);
      return (kernels.cachesNormals ? oneWithNormal : one)(sampler, a, b, c);
    }
    copyNormal(sampler?.[NORMAL], loaded.normal);
    const value = drawFromCopy(stream, loaded.memory, loaded.scalar, a, b, c);
    if (value !== value) return asBlock(sampler, a, b, c);
    copyNormal(loaded.normal, sampler?.[NORMAL]);
    return value;
  });

  // A unary plus tells V8 that both ways give a number, which it then need not box.

  const one: DrawOne = (sampler, a, b, c) => {
    const slot = slotAddress(sampler?.[WORDS], loaded.memory);
    if (slot > 0) {
      const value = loaded.scalar(slot, a, b, c);
      if (value === value) return value;
    }
    return +retry(sampler, a, b, c);
  };

  const oneWithNormal: DrawOne = (sampler, a, b, c) => {
    const slot = slotAddress(sampler?.[WORDS], loaded.memory);
    if (slot > 0) {
      const own = (sampler as Sampler)[NORMAL] as CachedNormal;
      const shared = loaded.normal;
      shared[0] = own[0];
      shared[1] = own[1];
      const value = loaded.scalar(slot, a, b, c);
      if (value === value) {
        own[0] = shared[0];
        own[1] = shared[1];
        return value;
      }
    }
    return +retry(sampler, a, b, c);
  };

  return kernels.cachesNormals ? oneWithNormal : one;
}

/** Reads a single uniform straight from the buffer, which takes half the time of a scalar kernel. */
export function withQuickUniform(kernels: Kernels, method: Method, arity: number): Method {
  const slow = outOfLine(method.general ?? method);
  // A slot is the better place for the words, but is not worth compiling the samplers for.
  const refill = outOfLine((sampler: Sampler, low: number, high: number): unknown =>
    kernels.isCompiled && sampler[WORDS].buffer.slot === undefined
      ? Reflect.apply(method, sampler, arity ? [low, high] : [])
      : low + (high - low) * nextDouble(sampler[WORDS], method.signature.name),
  );
  return withShortcut(method, function (low = 0, high = 1) {
    if (arguments.length > arity || typeof low !== "number" || typeof high !== "number")
      return Reflect.apply(slow, this, arguments);
    const stream = this?.[WORDS];
    const range = high - low;
    if (range > 0 && range < Infinity && stream !== undefined && stream.lock === undefined) {
      const u = tryDouble(stream.buffer);
      return u === u ? low + range * u : +(refill(this, low, high) as number);
    }
    return +(Reflect.apply(slow, this, arguments) as number);
  });
}
