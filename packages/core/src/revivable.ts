import type { Copy } from "@nprand/seedsequence";
import { privateKey } from "./private-key.js";

const CLASSES = /* @__PURE__ */ Symbol.for(/* @__PURE__ */ privateKey("revivable"));

/** The classes of the opt-in packages, by the name in their copies. `revive` makes one, and has it `restore` the copy. */
export function revivableClasses(): Map<string, () => { restore(copy: Copy): void }> {
  return ((globalThis as { [CLASSES]?: ReturnType<typeof revivableClasses> })[CLASSES] ??= new Map());
}
