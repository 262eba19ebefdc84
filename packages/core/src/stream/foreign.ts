/**
 * The stream of a bit generator from another release of nprand, which is used through its public members alone. Its own
 * release may draw from it between any two of our calls. So each call starts from its `state`, reads ahead with
 * `randomRaw`, and at its end sets the state to the position consumed.
 */
import type { ISeedSequence } from "@nprand/seedsequence";
import type { BitGenerator, BitGeneratorState } from "../bit-generator.js";
import { writeCheckpoint } from "../state/checkpoint.js";
import type { WordSource } from "./rollback.js";
import { WordStream, type CachedNormal, type Work } from "./word-stream.js";

function sourceOf(bits: BitGenerator, wide: boolean): WordSource {
  return {
    fill(words) {
      const halves = new Uint32Array(bits.randomRaw(wide ? words.length / 2 : words.length).buffer);
      if (wide) words.set(halves);
      else for (let i = 0; i < words.length; i++) words[i] = halves[2 * i];
    },
    saveState: () => bits.state,
    restoreState: (state) => void (bits.state = state as BitGeneratorState),
  };
}

export class ForeignStream extends WordStream<BitGenerator> {
  constructor(bits: BitGenerator) {
    const { bit_generator, has_uint32 } = bits.state;
    const wide = has_uint32 !== undefined;
    super(bit_generator, bits, wide, bits.seedSeq, sourceOf(bits, wide));
  }

  override get seedSeq(): ISeedSequence {
    return this.bitGenerator.seedSeq;
  }

  override set seedSeq(seedSeq: ISeedSequence) {
    this.bitGenerator.restore(writeCheckpoint(this.bitGenerator.state, seedSeq));
  }

  override attempt<T, A, B, C>(
    method: string,
    work: Work<A, B, C, T>,
    normal?: CachedNormal,
    a?: A,
    b?: B,
    c?: C,
  ): T {
    this.checkFree(method);
    const { state } = this.bitGenerator;
    const cached = normal?.slice();
    try {
      return work(a as A, b as B, c as C);
    } catch (error) {
      this.bitGenerator.state = state;
      if (cached) normal?.set(cached);
      throw error;
    }
  }

  override withBuffer<T, A, B, C>(
    method: string,
    work: Work<A, B, C, T>,
    normal: CachedNormal | undefined,
    a: A,
    b: B,
    c: C,
  ): T {
    const { bitGenerator, buffer } = this;
    const { snapshot } = this.save(method) as { snapshot: BitGeneratorState };
    buffer.setSpare(snapshot.has_uint32 ?? 0, (snapshot.uinteger ?? 0) | 0);
    try {
      return super.attempt(method, work, normal, a, b, c);
    } finally {
      const { snapshot: state, hasSpare, spare } = this.save(method);
      buffer.setSpare(0, 0);
      buffer.leaveSlot();
      if (buffer.wide)
        bitGenerator.state = { ...(state as BitGeneratorState), has_uint32: hasSpare, uinteger: spare >>> 0 };
    }
  }
}
