import { readFileSync } from "node:fs";
import { BitGenerator, type Seed } from "nprand";

const module = new WebAssembly.Module(readFileSync(new URL("dist/pcg32.wasm", import.meta.url)));
const c = new WebAssembly.Instance(module).exports as {
  memory: WebAssembly.Memory;
  output: () => number;
  generate: (state: bigint, increment: bigint, count: number) => bigint;
};
const output = new Uint32Array(c.memory.buffer, c.output(), 1024);

/** O'Neill's PCG32, computed in C. Its saved state is the LCG's state and its increment. */
export class PCG32 extends BitGenerator<BigUint64Array> {
  #lcg = new BigUint64Array(2);

  constructor(seed?: Seed) {
    super({ name: "PCG32", bits: 32, seed });
    // The reference's `pcg32_srandom_r`, on two words of the seed sequence.
    const [start, stream] = this.seedSeq.generateState(2, "uint64");
    const increment = 2n * stream + 1n;
    this.#lcg.set([c.generate(increment + start, increment, 1), increment]);
  }

  protected fill(words: Uint32Array): void {
    for (let at = 0; at < words.length; at += output.length) {
      const count = Math.min(output.length, words.length - at);
      this.#lcg[0] = c.generate(this.#lcg[0], this.#lcg[1], count);
      words.set(output.subarray(0, count), at);
    }
  }

  protected saveState(): BigUint64Array {
    return this.#lcg.slice();
  }

  protected restoreState(lcg: BigUint64Array): void {
    if (lcg[1] % 2n === 0n) throw new RangeError(`state: the increment of PCG32 must be odd, got ${lcg[1]}`);
    this.#lcg.set(lcg);
  }
}
