import {
  bind,
  CARRY,
  wordsOf,
  type Carry,
  type Sampler,
  type Signature,
  type WordStream,
} from "@nprand/core/internal";

export type Method = (this: Sampler, ...args: unknown[]) => unknown;

/** Makes a method whose body gets its arguments by name, and the flag and value of the normal that `gauss` keeps. */
export function method(
  signature: Signature,
  body: (stream: WordStream, args: Record<string, unknown>, spare: Carry) => unknown,
): Method {
  return function (...args) {
    return body(wordsOf(signature.name, this), bind(signature, args), this[CARRY] as Carry);
  };
}
