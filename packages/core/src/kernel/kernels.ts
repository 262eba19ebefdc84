import type { Instantiate } from "../instantiate.js";
import type { Carry, WordStream } from "../stream/word-stream.js";
import { Machine } from "./machine.js";

/** Copies a carry to the kernels, or back. */
export function passCarry(from: Carry | undefined, to: Carry | undefined): void {
  if (from === undefined || to === undefined) return;
  to[0] = from[0];
  to[1] = from[1];
}

function workAndFinish<T>(machine: Machine, work: (machine: Machine) => T, carry: Carry | undefined): T {
  passCarry(carry, machine.carry);
  const result = work(machine);
  machine.feed.finish();
  passCarry(machine.carry, carry);
  return result;
}

/** A package's module of samplers. Nothing is compiled before the first draw. */
export class Kernels {
  readonly #instantiate: Instantiate;
  /** The user's code may run within a call, and itself draw. Each depth of such calls gets an instance of its own. */
  readonly #machines: Machine[] = [];

  /** @param carries - Whether the kernels make normals in pairs, and so take their sampler's carry. */
  constructor(
    instantiate: Instantiate,
    readonly carries = false,
  ) {
    this.#instantiate = instantiate;
  }

  get isCompiled(): boolean {
    return this.#machines.length > 0;
  }

  /** The instance that serves all calls but nested ones. */
  get first(): Machine {
    return (this.#machines[0] ??= new Machine(this.#instantiate));
  }

  /**
   * Lets `work` draw from a stream, and refuses any other use of it meanwhile. If `work` throws, the stream and `carry`
   * are left as they were.
   */
  run<T>(method: string, stream: WordStream, work: (machine: Machine) => T, carry?: Carry): T {
    stream.checkFree(method);
    let depth = 0;
    while (this.#machines[depth]?.feed.current) depth++;
    const machine = (this.#machines[depth] ??= new Machine(this.#instantiate));
    stream.enter(machine.feed);
    return stream.run(machine.feed, workAndFinish<T>, machine, work, carry);
  }
}
