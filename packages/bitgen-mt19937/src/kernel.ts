import { instantiate } from "#kernel";
import { NativeModule, type NativeKernel } from "@nprand/core/internal";
import { N } from "./key.js";

interface Exports {
  extend(count: number): void;
  temper(start: number, count: number, address: number): void;
  startPower(): void;
  appendDigit(digit: number): void;
  powerDegree(): number;
  powerConstant(): number;
  applyPower(constant: number): void;
}

/** The kernel, whose state is a key followed by the words that the recurrence makes of it. */
export type Twister = NativeKernel<Exports> & { keys?: Uint32Array<ArrayBuffer>[] };

export const native: NativeModule<Exports> = new NativeModule(instantiate);

/** A view of the key after so many twists, for as far as the sequence was extended. */
export function keyAfter(kernel: Twister, twists: number): Uint32Array<ArrayBuffer> {
  const { state } = kernel;
  return ((kernel.keys ??= [])[twists] ??= new Uint32Array(
    state.buffer,
    state.byteOffset + 4 * N * twists,
    N,
  ));
}
