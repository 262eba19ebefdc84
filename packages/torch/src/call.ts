/** What every function does around its draws. */
import { bind, CARRY, show, WORDS, type Carry, type Signature, type WordStream } from "@nprand/core/internal";
import { defaultGenerator } from "./default-generator.js";
import { isGenerator } from "./generator.js";

export interface Call {
  /** The arguments, by name. */
  given: Record<string, unknown>;
  /**
   * Runs the draws, and gives back their words if they throw. The arguments are read and checked before it, so no code
   * of the user's runs inside.
   */
  draw<T>(work: (stream: WordStream, spare: Carry) => T): T;
}

/** Binds a function's arguments, with the keyword `generator` added to its signature. */
export function startCall(signature: Signature, args: readonly unknown[]): Call {
  const { name, keywords = [] } = signature;
  const given = bind({ ...signature, keywords: [...keywords, "generator"] }, args);
  const generator = given.generator ?? defaultGenerator();
  if (!isGenerator(generator)) {
    throw new TypeError(`${name}: generator must be a Generator of nprand/torch, got ${show(generator)}`);
  }
  const { [WORDS]: stream, [CARRY]: spare } = generator;
  return { given, draw: (work) => stream.attempt(name, () => work(stream, spare), spare) };
}
