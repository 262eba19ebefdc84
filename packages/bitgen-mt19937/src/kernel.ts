import { compiled } from "#kernel";
import { NativeModule } from "@nprand/core/internal";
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

/** Its state is a key, followed by the words that the recurrence makes of it. */
export const native: NativeModule<Exports> = new NativeModule(compiled);

const keys: Uint32Array<ArrayBuffer>[] = [];

/** A view of the key after so many twists, for as far as the sequence was extended. */
export function keyAfter(twists: number): Uint32Array<ArrayBuffer> {
  const { state } = native.kernel;
  return (keys[twists] ??= new Uint32Array(state.buffer, state.byteOffset + 4 * N * twists, N));
}
