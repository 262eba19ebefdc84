/** What every function does around its draws. */
import {
  binderByName,
  NORMAL,
  show,
  WORDS,
  type CachedNormal,
  type Signature,
  type WordStream,
} from "@nprand/core/internal";
import { defaultGenerator } from "./default-generator.js";
import { Generator, isGenerator } from "./generator.js";

type Work<T> = (stream: WordStream, normal: CachedNormal) => T;

export interface Call {
  /** The arguments, by name. */
  given: Record<string, unknown>;
  /**
   * Runs the draws, and gives back their words if they throw. The arguments are read and checked before it, so no code
   * of the user's runs inside.
   */
  draw<T>(work: Work<T>): T;
}

/** To make one costs as much as a short call. They are kept by name and by length, since `randint` has two signatures. */
const binders: Record<string, ReturnType<typeof binderByName>[]> = {};

/** Binds a function's arguments, with the keyword `generator` added to its signature. */
export function startCall(signature: Signature, args: readonly unknown[]): Call {
  const { name, positional, keywords = [] } = signature;
  const bind = ((binders[name] ??= [])[positional.length] ??= binderByName({
    ...signature,
    keywords: [...keywords, "generator"],
  }));
  const given = bind(args);
  const generator = given.generator ?? defaultGenerator();
  if (!isGenerator(generator)) {
    throw new TypeError(`${name}: generator must be a Generator of nprand/torch, got ${show(generator)}`);
  }
  const drawFrom = <T>({ [WORDS]: stream, [NORMAL]: normal }: Generator, work: Work<T>): T =>
    stream.attempt(name, () => work(stream, normal), normal);
  if (WORDS in generator) return { given, draw: (work) => drawFrom(generator, work) };
  // A generator of another release is drawn from by way of its state.
  const other = generator as Generator;
  function draw<T>(work: Work<T>): T {
    const copy = new Generator().setState(other.getState());
    const result = drawFrom(copy, work);
    other.setState(copy.getState());
    return result;
  }
  return { given, draw };
}
