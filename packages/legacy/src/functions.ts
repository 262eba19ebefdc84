/** The methods of `RandomState` as functions on one global instance, as in `np.random`. */
import { randomSample } from "../generated/functions.js";
import { slot } from "./global.js";
import { named, onGlobal } from "./on-global.js";
import type { RandomState } from "./random-state.js";

export * from "../generated/functions.js";

/** For the methods by which the user chooses the stream. */
function seeding<N extends "setState" | "restore">(name: N): RandomState[N] {
  const call = onGlobal(name) as (...args: unknown[]) => void;
  return named(name, (...args) => {
    call(...args);
    slot().seeded = true;
  });
}

/** Returns a copy of the global generator's state: NumPy's tuple, or with `legacy: false` its dict. */
export const getState: RandomState["getState"] = onGlobal("getState");
/** Gives the global generator a state in either of `getState`'s forms. If that is refused, nothing has changed. */
export const setState: RandomState["setState"] = seeding("setState");
/** Returns the global generator's state as JSON text, for `restore` or for Python's `set_state`. Keep it as text. */
export const checkpoint: RandomState["checkpoint"] = onGlobal("checkpoint");
/** Gives the global generator the state from a checkpoint, or from what Python's `get_state` gave, as JSON or as printed. */
export const restore: RandomState["restore"] = seeding("restore");

/** Draws from the uniform distribution on [0, 1): another name of `randomSample`. */
export const ranf: RandomState["randomSample"] = randomSample;
/** Draws from the uniform distribution on [0, 1): another name of `randomSample`. */
export const sample: RandomState["randomSample"] = randomSample;
