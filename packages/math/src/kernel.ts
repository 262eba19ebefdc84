/** The compiled functions, which start at their first use. */
import { compiled } from "#kernel";
import { loadModule } from "@nprand/core/internal";

export type Name = "log" | "log1p" | "exp" | "expm1" | "pow" | "sin" | "cos" | "acos";

/** The exports of `assembly/index.ts`. */
type Kernel = Record<Exclude<Name, "pow">, (x: number) => number> &
  Record<`${Name}OfArray`, (n: number) => number> &
  Record<"X" | "Y" | "LONGEST_BLOCK", { value: number }> & {
    pow: (x: number, y: number) => number;
    /** All of the memory. */
    heap: Float64Array;
  };

let loaded: Kernel | undefined;

function load(): Kernel {
  const { exports, memory } = loadModule<Kernel>(compiled);
  return { ...exports, heap: new Float64Array(memory.wasm.buffer) };
}

export function kernel(): Kernel {
  return (loaded ??= load());
}
