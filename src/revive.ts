/** Makes a generator again from plain data. It stands in the root package, which alone knows every class. */
import { MT19937 } from "@nprand/bitgen-mt19937";
import { PCG64, PCG64DXSM } from "@nprand/bitgen-pcg64";
import { Philox } from "@nprand/bitgen-philox";
import { SFC64 } from "@nprand/bitgen-sfc64";
import type { BitGenerator, BitGeneratorLike, Copy } from "@nprand/core";
import {
  asMethod,
  checkKeywords,
  isCopy,
  isRecord,
  parseState,
  readCheckpoint,
  readSeedSequence,
  revivableClasses,
  SeedlessSeedSequence,
  show,
  streamOf,
  subclassHash,
  type Copyable,
  type WordStream,
} from "@nprand/core/internal";
import { Generator } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";

type BitGeneratorClass = new (seed: number) => BitGeneratorLike;

export interface ReviveOptions {
  /** Classes of your own, each of which takes a seed. They come before ours. */
  bitGenerators?: readonly BitGeneratorClass[];
}

const BUILT_IN: Record<string, new (seed: number) => BitGenerator> = {
  MT19937,
  PCG64,
  PCG64DXSM,
  Philox,
  SFC64,
};

/** One of each listed class that has the name. */
function listedWith(name: unknown, plugIns: unknown): BitGenerator[] {
  if (!Array.isArray(plugIns))
    throw new TypeError(`revive: bitGenerators must be a list of classes, got ${show(plugIns)}`);
  return plugIns.flatMap((Class, i) => {
    const made: unknown = typeof Class === "function" && new (Class as BitGeneratorClass)(0);
    const stream = streamOf(made);
    if (stream) return stream.name === name ? [stream.bitGenerator] : [];
    throw new TypeError(`revive: bitGenerators[${i}] must be a class of bit generator, got ${show(Class)}`);
  });
}

/** @param isOurs - Whether the state is from a checkpoint, which says if it is of a subclass with other words. */
function newBitGenerator(state: unknown, isOurs: boolean, plugIns: unknown): BitGenerator {
  const name = isRecord(state) ? state.bit_generator : (state as unknown[] | null)?.[0];
  const listed = listedWith(name, plugIns);
  const hash = isRecord(state) && state.subclass !== undefined ? Number(state.subclass) : undefined;
  const found = listed.find((bits) => {
    if (!isOurs) return true;
    bits.state = state as BitGenerator["state"];
    return subclassHash(bits) === hash;
  });
  if (found) return found;
  if (hash !== undefined) {
    throw new RangeError(
      `revive: copy is of a subclass of ${show(name)} with a fill of its own; pass that subclass in { bitGenerators }`,
    );
  }
  if (listed.length > 0) {
    // Releases before 0.2 did not mark a subclass's checkpoint.
    throw new RangeError(
      `revive: cannot tell whether copy is of ${show(name)} or of its subclass ${listed[0].constructor.name}; ` +
        "list the base class in { bitGenerators } too, or make the subclass and call its restore(copy)",
    );
  }
  if (typeof name === "string" && Object.hasOwn(BUILT_IN, name)) return new BUILT_IN[name](0);
  throw new RangeError(
    `revive: copy must name a known bit generator, got ${show(name)}; pass its class in { bitGenerators }`,
  );
}

/** `className` is that of a copy. A checkpoint is a `RandomState`'s if it has a place for a cached normal. */
function reviveSampler(className: unknown, text: unknown, plugIns: unknown): unknown {
  const { state, seedSeq } = readCheckpoint(text);
  const bits = newBitGenerator(state, seedSeq !== undefined, plugIns);
  // A state from Python brings no seed sequence, and must not spawn the children of the seed 0.
  if (!seedSeq) (streamOf(bits) as WordStream).seedSeq = new SeedlessSeedSequence();
  const isLegacy = className ? className === "RandomState" : !isRecord(state) || "has_gauss" in state;
  const made = isLegacy ? new RandomState(bits) : className === "BitGenerator" ? bits : new Generator(bits);
  made.restore(text as string);
  return made;
}

function reviveAny(given: unknown, plugIns: unknown): unknown {
  const copy = typeof given === "string" ? parseState(given) : given;
  if (!isCopy(copy)) {
    if (typeof given === "string") return reviveSampler(undefined, given, plugIns);
    throw new TypeError(`revive: copy must be a generator's copy or a checkpoint's text, got ${show(given)}`);
  }
  const { class: name, checkpoint } = copy.nprandCopy;
  if (name === "SeedSequence") return readSeedSequence(parseState(checkpoint));
  if (name === "Generator" || name === "RandomState" || name === "BitGenerator")
    return reviveSampler(name, checkpoint, plugIns);
  const made = revivableClasses().get(name as string)?.();
  if (!made) {
    throw new RangeError(
      `revive: copy must be of a class that is loaded, got ${show(name)}; make one, and call its restore(copy)`,
    );
  }
  made.restore(copy as Copy);
  return made;
}

/**
 * Makes an object again from what `structuredClone`, `postMessage` or JSON made of it: a `Generator`, a `RandomState`, a
 * bit generator or a `SeedSequence`. From a checkpoint's text, or a state that Python wrote, it makes a `Generator`, or a
 * `RandomState` for that class's.
 *
 * @throws `TypeError` or `RangeError` with the cause, if `copy` is none of these or its bit generator is unknown.
 * @example
 * ```ts
 * revive(structuredClone(rng)).random(); // => 0.7739560485559633
 * ```
 */
export function revive<T extends Copyable = Generator>(copy: T | Copy | string, options?: ReviveOptions): T;
export function revive<T extends Copyable = Generator>(copy: unknown, options?: ReviveOptions): T;
export function revive(copy: unknown, options?: unknown): unknown {
  // `copies.map(revive)` passes an index.
  const keywords = typeof options === "number" ? {} : checkKeywords("revive", options, ["bitGenerators"]);
  return asMethod("revive", () => reviveAny(copy, keywords.bitGenerators ?? []));
}
