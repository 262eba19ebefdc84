/** What is behind a `GpuSampler`: its place in its stream, and the way from a call's arguments to its values. */
import { checkCount, conform, isRecord, readCheckpoint, show, writeCheckpoint } from "@nprand/core/internal";
import type { ISeedSequence, ISpawnableSeedSequence } from "@nprand/seedsequence";
import { soleArgument } from "@nprand/seedsequence/internal";
import { Context, type Lease } from "../context.js";
import type { BufferArray } from "../gpu-array.js";
import { planCall, type MethodName } from "./plan.js";
import { Recorder } from "./recorder.js";

export const NAME = "GpuSampler";
/** Of one `spawn`, so that a slip cannot exhaust the memory. */
const MOST_CHILDREN = 2 ** 16;

export class Engine {
  readonly context: Context;
  readonly #recorder: Recorder;
  #seedSeq: ISeedSequence;
  #key: Uint32Array;
  #calls = 0;

  constructor(seedSeq: ISeedSequence, lease: Lease) {
    this.#seedSeq = seedSeq;
    this.#key = conform(
      `${NAME}.create`,
      "generateState(2)",
      seedSeq.generateState(2, "uint32"),
      new Uint32Array(2),
    );
    this.context = new Context(NAME, lease);
    this.#recorder = new Recorder(this.context);
  }

  draw(method: MethodName, args: readonly unknown[]): BufferArray {
    this.context.checkAlive(method);
    const plan = planCall(method, args, this.context.device);
    // The arguments' getters have run by now, and may have drawn or destroyed.
    this.context.checkAlive(method);
    const calls = checkCount(method, "the number of calls", this.#calls, Number.MAX_SAFE_INTEGER);
    const array = this.#recorder.record(method, plan, [
      ...this.#key,
      calls % 2 ** 32,
      Math.floor(calls / 2 ** 32),
    ]);
    this.#calls = calls + 1;
    return array;
  }

  spawn(nChildren: unknown): Engine[] {
    this.context.checkAlive("spawn");
    const count = checkCount(
      "spawn",
      "nChildren",
      soleArgument("spawn", "nChildren", nChildren),
      MOST_CHILDREN,
    );
    const seedSeq = this.#seedSeq as Partial<ISpawnableSeedSequence> & { seedless?: true };
    if (typeof seedSeq.spawn !== "function" || seedSeq.seedless) {
      throw new TypeError(`spawn: this ${NAME} was not seeded by a seed sequence that can spawn`);
    }
    return seedSeq.spawn(count).map((child) => new Engine(child, this.context.lease));
  }

  checkpoint(): string {
    return writeCheckpoint(
      { bit_generator: NAME, state: { key: this.#key, calls: this.#calls } },
      this.#seedSeq,
    );
  }

  restore(text: string): void {
    const { state: saved, seedSeq } = readCheckpoint(text);
    const { bit_generator, state } = isRecord(saved) ? saved : ({} as Record<string, unknown>);
    if (bit_generator !== NAME) {
      throw new RangeError(
        `restore: text must be a checkpoint of a ${NAME}, got one of ${show(bit_generator)}`,
      );
    }
    const { key, calls } = conform("restore", "state", state, { key: this.#key, calls: 0 });
    this.#calls = checkCount("restore", "state.calls", calls);
    this.#key = key;
    this.#seedSeq = seedSeq ?? this.#seedSeq;
  }
}
