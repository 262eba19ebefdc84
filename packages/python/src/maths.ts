/** Elementary functions with the same bits on every engine, which those of `Math` lack. They start at their first use. */
import { compiled } from "#kernel";
import { loadModule } from "@nprand/core/internal";

type Kernel = Record<"acos" | "cos" | "exp" | "log" | "sin", (x: number) => number> & {
  pow(x: number, y: number): number;
};

let loaded: Kernel | undefined;
const kernel = (): Kernel => (loaded ??= loadModule<Kernel>(compiled).exports);

export const acos = (x: number): number => kernel().acos(x);
export const cos = (x: number): number => kernel().cos(x);
export const exp = (x: number): number => kernel().exp(x);
export const log = (x: number): number => kernel().log(x);
export const pow = (x: number, y: number): number => kernel().pow(x, y);
export const sin = (x: number): number => kernel().sin(x);
