/** The compiled functions, which start at their first use. */
import { instantiate } from "#kernel";
import { loadKernel } from "@nprand/core/internal";

export type Name = "log" | "log1p" | "exp" | "expm1" | "pow" | "sin" | "cos" | "acos";

/** The exports of `assembly/index.ts`. */
type Kernel = Record<Exclude<Name, "pow">, (x: number) => number> &
  Record<`${Name}OfArray`, (n: number) => number> &
  Record<"X" | "Y" | "LONGEST_BLOCK", { value: number }> & {
    pow: (x: number, y: number) => number;
    memory: { buffer: ArrayBuffer };
  };

let loaded: Kernel | undefined;

export function kernel(): Kernel {
  return (loaded ??= loadKernel<Kernel>(instantiate));
}
