/** Philox4x32-10 as its paper states it, on the CPU, and `GpuSampler`'s stream as the manual states it. */
import { SeedSequence } from "@nprand/seedsequence";

/** The high word of a product. Each partial product is exact in a double. */
const high = (a: number, b: number) =>
  Math.floor(((a >>> 16) * b + Math.floor(((a & 0xffff) * b) / 2 ** 16)) / 2 ** 16);

export function philox4x32(counter: ArrayLike<number>, key: ArrayLike<number>): number[] {
  let [a, b, c, d] = Array.from(counter);
  for (let round = 0; round < 10; round++) {
    [a, b, c, d] = [
      (high(c, 0xcd9e8d57) ^ b ^ (key[0] + round * 0x9e3779b9)) >>> 0,
      Math.imul(c, 0xcd9e8d57) >>> 0,
      (high(a, 0xd2511f53) ^ d ^ (key[1] + round * 0xbb67ae85)) >>> 0,
      Math.imul(a, 0xd2511f53) >>> 0,
    ];
  }
  return [a, b, c, d];
}

export function streamOf(seed: number, call: number) {
  const key = new SeedSequence(seed).generateState(2);
  const block = (index: number, number = 0) =>
    philox4x32([index, call % 2 ** 32, number, Math.floor(call / 2 ** 32)], key);
  return { block, word: (i: number) => block(Math.floor(i / 4))[i % 4] };
}
