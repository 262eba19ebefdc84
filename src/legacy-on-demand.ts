/** `#legacy` for Node, where loading `RandomState` with `nprand` would add a quarter to every program's import. */
import type * as legacy from "@nprand/legacy";

/** Each format loads its own, so that this is the class that the program gets from `nprand/legacy`. */
export function loadRandomState(): typeof legacy.RandomState {
  const load = process.getBuiltinModule("module").createRequire(import.meta.url);
  return (load(import.meta.url.endsWith(".cjs") ? "./legacy.cjs" : "./legacy.js") as typeof legacy)
    .RandomState;
}
