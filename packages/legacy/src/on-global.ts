/** Turns a method of `RandomState` into a function on the global instance. */
import { instance } from "./global.js";
import { warnOfRandomIntegers } from "./methods/random-integers.js";
import type { RandomState } from "./random-state.js";

type Untyped = (...args: unknown[]) => unknown;

export function named<T>(name: string, call: Untyped): T {
  return Object.defineProperty(call, "name", { value: name }) as T;
}

export function onGlobal<N extends Extract<keyof RandomState, string>>(name: N): RandomState[N] {
  const call: Untyped = (...args) => (instance()[name] as Untyped)(...args);
  if (name !== "randomIntegers") return named(name, call);
  return named(name, function entry(...args) {
    // The method's own warning would point at this file, not at the user's.
    warnOfRandomIntegers(args, entry);
    return call(...args);
  });
}
