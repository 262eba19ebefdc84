import {
  binderByName,
  NORMAL,
  wordsOf,
  type CachedNormal,
  type Sampler,
  type Signature,
  type WordStream,
} from "@nprand/core/internal";

export type Method = (this: Sampler, ...args: unknown[]) => unknown;

/** Makes a method whose body gets its arguments by name, and the flag and value of the normal that `gauss` keeps. */
export function method(
  signature: Signature,
  body: (stream: WordStream, args: Record<string, unknown>, spare: CachedNormal) => unknown,
): Method {
  const bind = binderByName(signature);
  return function (...args) {
    return body(wordsOf(signature.name, this), bind(args), this[NORMAL] as CachedNormal);
  };
}
