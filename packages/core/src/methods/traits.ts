/** What a method says of itself, so that the pool, the command, the playground and the GPU need not know its name. */
import type { Signature } from "../arguments/bind.js";
import type { DType } from "../arrays.js";
import type { Declaration, Pace, Pacing } from "./declaration.js";

type Args = Readonly<Record<string, unknown>>;

export interface Traits {
  /**
   * NumPy's type of the values, for a call with no `dtype`. Those of `"int64"` come as `number`s where `dtype: "int64"`
   * is among the choices. `"items"` are those of the first parameter, which is a population.
   */
  result: "float64" | "int64" | "uint8" | "complex128" | "items";
  /** The values of each parameter that is a word, such as `dtype` and `method`. */
  choices?: Readonly<Record<string, readonly string[]> & { dtype?: readonly DType[] }>;
  /** For each parameter that holds numbers, the axes that one draw takes: 0 for a number, 1 a vector, 2 a matrix. */
  ranks?: Readonly<Record<string, number>>;
  /** The parameters that may have more axes than their rank. Those lead, and broadcast against `size`. */
  broadcasts?: readonly string[];
  /** The parameters that must be integers. */
  whole?: readonly string[];
  /**
   * Whether calls for the parts of `size`, one after another, give the values of the whole. Integers of fewer than 32
   * bits share words, so their parts must resume the job. Read it with {@link isDivisible}.
   */
  divisible?: true | ((args: Args) => boolean);
  /** Read it with {@link paceOf}. */
  pace?: Pacing;
  /**
   * Another method of the class that gives the same values for `args` and a `size`, unless that is 0. This one takes
   * that size as its `length`, or as its `dimensions` one by one.
   */
  sameAs?: { method: string; sizeFrom: "length" | "dimensions"; args?: Args };
  /** The method returns nothing: its result is its first argument. */
  inPlace?: true;
  deprecated?: true;
  notInNumpy?: true;
  /** The rules of a distribution's parameters, alone and together. */
  declaration?: Declaration;
}

export interface MethodSignature extends Signature, Traits {}

export function isDivisible({ divisible, defaults }: MethodSignature, args: Args): boolean {
  return typeof divisible === "function" ? divisible({ ...defaults, ...args }) : divisible === true;
}

/** Returns nothing for a call that must be drawn in one run. */
export function paceOf({ pace }: Traits, first: number, method: unknown): Pace | undefined {
  return typeof pace === "function" ? pace(first, method) : pace;
}

/** The traits of a method with one number for each draw, from parameters that all broadcast. */
export function elementwise(result: Traits["result"], broadcasts: string[], dtype: readonly DType[]): Traits {
  const ranks = Object.fromEntries(broadcasts.map((name) => [name, 0]));
  return { result, choices: { dtype }, ranks, broadcasts, divisible: true };
}

export function traitsOf(declaration: Declaration): Traits {
  const { parameters, discrete, float32, algorithms, pace, notInNumpy } = declaration;
  const traits = elementwise(
    discrete ? "int64" : "float64",
    parameters.map(([name]) => name),
    discrete ? ["int64"] : float32 ? ["float64", "float32"] : ["float64"],
  );
  if (algorithms) traits.choices = { ...traits.choices, method: Object.keys(algorithms) };
  const whole = parameters.filter(([, rule]) => rule.integer).map(([name]) => name);
  return { ...traits, whole, pace, notInNumpy, declaration };
}
