/**
 * Elementary functions that give the same bits on every engine, which those of `Math` do not. Each takes a number, or a
 * `Float64Array` with an optional `out`.
 *
 * @packageDocumentation
 */
import { general } from "./arrays.js";
import { kernel } from "./kernel.js";

/** Where results go: an array of the argument's length, which may be the argument itself. */
export type Out<T extends Float64Array> = T | { out: T };

type Operand = number | Float64Array;

// The form for numbers is each function's last, since that is the one which `values.map(log)` takes.

/** The natural logarithm of each value, in `out` or a new array. */
export function log<T extends Float64Array = Float64Array<ArrayBuffer>>(x: Float64Array, out?: Out<T>): T;
/**
 * The natural logarithm, with the bits of glibc's.
 *
 * @example
 * ```ts
 * import { log } from "nprand/math";
 *
 * log(10); // => 2.302585092994046
 * ```
 */
export function log(x: number): number;
export function log(x: Operand, out?: unknown): Operand {
  return typeof x === "number" && typeof out !== "object" ? kernel().log(x) : general("log", [x], out);
}

/** log(1 + x) for each value, in `out` or a new array. */
export function log1p<T extends Float64Array = Float64Array<ArrayBuffer>>(x: Float64Array, out?: Out<T>): T;
/**
 * log(1 + x), accurate for a small x, with the bits of glibc's.
 *
 * @example
 * ```ts
 * import { log1p } from "nprand/math";
 *
 * log1p(1e-10); // => 9.999999999500001e-11
 * ```
 */
export function log1p(x: number): number;
export function log1p(x: Operand, out?: unknown): Operand {
  return typeof x === "number" && typeof out !== "object" ? kernel().log1p(x) : general("log1p", [x], out);
}

/** The exponential of each value, in `out` or a new array. */
export function exp<T extends Float64Array = Float64Array<ArrayBuffer>>(x: Float64Array, out?: Out<T>): T;
/**
 * e to the power x, with the bits of glibc's.
 *
 * @example
 * ```ts
 * import { exp } from "nprand/math";
 *
 * exp(1); // => 2.718281828459045
 * ```
 */
export function exp(x: number): number;
export function exp(x: Operand, out?: unknown): Operand {
  return typeof x === "number" && typeof out !== "object" ? kernel().exp(x) : general("exp", [x], out);
}

/** exp(x) - 1 for each value, in `out` or a new array. */
export function expm1<T extends Float64Array = Float64Array<ArrayBuffer>>(x: Float64Array, out?: Out<T>): T;
/**
 * exp(x) - 1, accurate for a small x, with the bits of glibc's.
 *
 * @example
 * ```ts
 * import { expm1 } from "nprand/math";
 *
 * expm1(1e-10); // => 1.00000000005e-10
 * ```
 */
export function expm1(x: number): number;
export function expm1(x: Operand, out?: unknown): Operand {
  return typeof x === "number" && typeof out !== "object" ? kernel().expm1(x) : general("expm1", [x], out);
}

/** The power for each value. Two arrays must have the same length. */
export function pow<T extends Float64Array = Float64Array<ArrayBuffer>>(
  x: Float64Array,
  y: number | Float64Array,
  out?: Out<T>,
): T;
/** One base to the power of each value. */
export function pow<T extends Float64Array = Float64Array<ArrayBuffer>>(
  x: number,
  y: Float64Array,
  out?: Out<T>,
): T;
/**
 * x to the power y, with the bits of glibc's. As in C and NumPy, and unlike `Math.pow`, it is 1 for `pow(1, NaN)` and
 * `pow(±1, ±Infinity)`.
 *
 * @example
 * ```ts
 * import { pow } from "nprand/math";
 *
 * pow(10, 0.3); // => 1.9952623149688795
 * ```
 */
export function pow(x: number, y: number): number;
export function pow(x: Operand, y: Operand, out?: unknown): Operand {
  return typeof x === "number" && typeof y === "number" && typeof out !== "object"
    ? kernel().pow(x, y)
    : general("pow", [x, y], out);
}

/** The sine of each value, in `out` or a new array. */
export function sin<T extends Float64Array = Float64Array<ArrayBuffer>>(x: Float64Array, out?: Out<T>): T;
/**
 * The sine of x radians, correctly rounded for every x.
 *
 * @example
 * ```ts
 * import { sin } from "nprand/math";
 *
 * sin(1e22); // => -0.8522008497671888
 * ```
 */
export function sin(x: number): number;
export function sin(x: Operand, out?: unknown): Operand {
  return typeof x === "number" && typeof out !== "object" ? kernel().sin(x) : general("sin", [x], out);
}

/** The cosine of each value, in `out` or a new array. */
export function cos<T extends Float64Array = Float64Array<ArrayBuffer>>(x: Float64Array, out?: Out<T>): T;
/**
 * The cosine of x radians, correctly rounded for every x.
 *
 * @example
 * ```ts
 * import { cos } from "nprand/math";
 *
 * cos(1); // => 0.5403023058681398
 * ```
 */
export function cos(x: number): number;
export function cos(x: Operand, out?: unknown): Operand {
  return typeof x === "number" && typeof out !== "object" ? kernel().cos(x) : general("cos", [x], out);
}

/** The arc cosine of each value, in `out` or a new array. */
export function acos<T extends Float64Array = Float64Array<ArrayBuffer>>(x: Float64Array, out?: Out<T>): T;
/**
 * The arc cosine, from 0 to π, correctly rounded. It is NaN outside [-1, 1].
 *
 * @example
 * ```ts
 * import { acos } from "nprand/math";
 *
 * acos(0.5); // => 1.0471975511965979
 * ```
 */
export function acos(x: number): number;
export function acos(x: Operand, out?: unknown): Operand {
  return typeof x === "number" && typeof out !== "object" ? kernel().acos(x) : general("acos", [x], out);
}
