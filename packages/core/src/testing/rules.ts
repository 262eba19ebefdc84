/** What a bit generator must do. Each rule returns the fault that it finds and its remedy, or nothing. */
import type { Seed } from "@nprand/seedsequence";
import type { BitGenerator } from "../bit-generator.js";
import { conform, copyState, isRecord, streamOf, type WordSource } from "../internal.js";
import { smokeTest } from "./statistics.js";

export type Make = (seed: Seed) => BitGenerator;
export type Rule = (make: Make) => string | undefined;

/** Counts of outputs: none, odd ones, and some beyond the block sizes that generators commonly have. */
const COUNTS = [0, 1, 2, 3, 5, 8, 17, 64, 311, 1, 2049];
const TOTAL = COUNTS.reduce((sum, count) => sum + count);

/** The members that a subclass writes or calls. They are the same in every release. */
type Authored = WordSource & { sync(): void };

const authored = (generator: unknown): Authored => generator as Authored;
const wordsPerOutput = (generator: BitGenerator): number => ("has_uint32" in generator.state ? 2 : 1);

/** Calls the author's `fill` directly, so that a fault elsewhere is not laid to it. */
function fill(generator: BitGenerator, outputs: number): Uint32Array {
  const words = new Uint32Array(outputs * wordsPerOutput(generator));
  // The constructor may have drawn, to warm up.
  authored(generator).sync();
  if (outputs > 0) authored(generator).fill(words);
  return words;
}

function equal(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  const [left, right] = [Object.values(a), Object.values(b)];
  return left.length === right.length && left.every((item, i) => equal(item, right[i]));
}

const sameOutputs = (a: BitGenerator, b: BitGenerator): boolean => equal(a.randomRaw(700), b.randomRaw(700));
const allDiffer = (generators: BitGenerator[]): boolean =>
  new Set(generators.map((generator) => fill(generator, 8).join())).size === generators.length;

/** The objects of which a state is built. */
function parts(state: unknown): unknown[] {
  if (Array.isArray(state) || isRecord(state)) return [state, ...Object.values(state).flatMap(parts)];
  return ArrayBuffer.isView(state) ? [state.buffer] : [];
}

export const determinism: Rule = (make) => {
  const alone = fill(make(1), 64);
  const [first, second] = [make(1), make(1)];
  // This would overwrite a state that instances share.
  make(2);
  if (equal(fill(first, 64), alone) && equal(fill(second, 64), alone)) return undefined;
  return (
    "two generators of one seed gave different words. Pass the seed to super(), take the state from " +
    "this.seedSeq alone, and keep it in the instance."
  );
};

const seeding: Rule = (make) =>
  allDiffer([0, 1, 2, 1n << 32n, 1n << 64n, 1n << 127n, [1, 2], [2, 1]].map((seed) => make(seed)))
    ? undefined
    : "different seeds gave the same words. Take the state from this.seedSeq.generateState().";

const bounds: Rule = (make) => {
  const GUARD = 0x5a5a5a5a;
  for (const count of [1, 3, 311]) {
    const generator = make(1);
    const memory = new Uint32Array(count * wordsPerOutput(generator) + 16).fill(GUARD);
    authored(generator).sync();
    authored(generator).fill(memory.subarray(8, -8));
    if (![...memory.subarray(0, 8), ...memory.subarray(-8)].every((word) => word === GUARD)) {
      return "fill wrote outside its array, which is a view of a larger buffer. Mind words.byteOffset and words.length.";
    }
    if (!equal(memory.subarray(8, -8), fill(make(1), count))) {
      return `what a fill of ${count} outputs left in the array depends on what was there. Write every word.`;
    }
  }
  return undefined;
};

const split: Rule = (make) => {
  const generator = make(1);
  const pieces = COUNTS.flatMap((count) => [...fill(generator, count)]);
  return equal(pieces, fill(make(1), TOTAL))
    ? undefined
    : "several short fills gave other words than one long fill. fill must carry on exactly where it stopped.";
};

const saveState: Rule = (make) => {
  const generator = make(1);
  const source = authored(generator);
  const first = copyState(source.saveState());
  for (const count of COUNTS) {
    const saved = source.saveState();
    const copy = copyState(saved);
    fill(generator, count);
    // What `state` hands to the user may be changed by the user, even if `fill` never writes to it.
    const shown = new Set(parts(generator.state));
    if (!equal(saved, copy) || parts(generator.state).some((part) => shown.has(part))) {
      return "the saved state shares memory with the generator. Return a fresh copy, as from slice().";
    }
    try {
      conform("saveState", "state", saved, first);
    } catch (error) {
      return `the saved state must always have the same shape (${(error as Error).message}).`;
    }
  }
  return undefined;
};

/** Whether a generator that `move` takes to another's position goes on as the stream does. */
function resumes(make: Make, move: (from: BitGenerator, to: BitGenerator) => void): boolean {
  const whole = make(1).randomRaw(TOTAL + 700);
  const from = make(1);
  let position = 0;
  return COUNTS.every((count) => {
    from.randomRaw(count);
    position += count;
    const to = make(2);
    to.randomRaw(3);
    move(from, to);
    return equal(to.randomRaw(700), whole.subarray(position, position + 700));
  });
}

const state: Rule = (make) =>
  resumes(make, (from, to) => (to.state = copyState(from.state)))
    ? undefined
    : "a generator that was given another's state did not go on as that one does. saveState and restoreState must " +
      "cover every field that fill reads, buffered outputs too.";

const checkpoint: Rule = (make) =>
  resumes(make, (from, to) => to.restore(from.checkpoint()))
    ? undefined
    : "a generator restored from a checkpoint did not go on as the original does. A state may hold bigints, finite " +
      "numbers, strings and booleans, in plain objects, arrays and typed arrays.";

const sync: Rule = (make) => {
  for (const name of ["advance", "jumped"]) {
    type Mover = BitGenerator & Record<string, (distance: number) => unknown>;
    const [ahead, level] = [make(1), make(1)] as Mover[];
    if (typeof ahead[name] !== "function") continue;
    // Both have consumed one output, but only the first has read ahead.
    ahead.randomRaw();
    fill(level, 1);
    const [a, b] = [ahead[name](1), level[name](1)] as BitGenerator[];
    if (!sameOutputs(ahead, level) || (streamOf(a) && !sameOutputs(a, b))) {
      return `${name} started from the words read ahead, not from those consumed. Call this.sync() first.`;
    }
  }
  return undefined;
};

const spawn: Rule = (make) => {
  const parent = make(1);
  const children = [...parent.spawn(3), ...parent.spawn(2)];
  if (!allDiffer([parent, ...children, ...children[0].spawn(2)])) {
    return "children gave the words of their parent or of each other. create(seed) must use its seed.";
  }
  const [child] = make(1).spawn(1);
  return equal(fill(child, 64), fill(make(child.seedSeq), 64))
    ? undefined
    : "a child differs from a generator made from the child's seed. Override create(seed) to pass on your options.";
};

const statistics: Rule = (make) => {
  const generator = make(1);
  return smokeTest(fill(generator, 2 ** 15), wordsPerOutput(generator));
};

/** In order: a fault may also break the rules after its own. */
export const RULES = { seeding, bounds, split, saveState, state, checkpoint, sync, spawn, statistics };
