/** All that is said of a distribution outside its kernel. Its method, its types and its traits are made from this. */
import type { JointTest } from "../arguments/broadcast.js";
import type { Rule } from "../arguments/rules.js";

/**
 * How the values of a call with single numbers as parameters use the stream, where a thread can start in the middle of it.
 *
 * - `"fixed"`: one draw for each value, of 32 bits for float32 and else of 64.
 * - `"converging"`: attempts of such draws, which soon fall into step from any start. So do the ziggurats, and the
 *   inversions that reject a zero. Attempts of two draws, such as Cauchy's and Zipf's, may stay out of step for ever.
 * - `"bounded"`: Lemire's bounded integers, whose draws have the width of the dtype, or of the range.
 */
export type Pace = "fixed" | "converging" | "bounded";

/** A function gets the value of the first parameter, and that of `method`. */
export type Pacing = Pace | ((first: number, method: unknown) => Pace | undefined);

/** A parameter's name, its rule, and its default if it has one. */
export type Parameter = readonly [name: string, rule: Rule, fallback?: number];

export interface Declaration {
  name: string;
  /** At most three, in the order in which the kernel reads them. */
  parameters: readonly Parameter[];
  /** The kernel's exported name, if it is not `name`. */
  kernel?: string;
  /** Whether the kernel writes integers, and the method so takes `dtype: "int64"`. */
  discrete?: boolean;
  /** Whether the method takes `dtype: "float32"`, for which the kernel's name ends in `F32`. */
  float32?: boolean;
  /** The values of a `method` parameter, the default first, each with what it adds to the kernel's name. */
  algorithms?: Readonly<Record<string, string>>;
  /** What may follow `size` by position. */
  afterSize?: readonly string[];
  /** Whether a value is one uniform, stretched between the parameters if there are any. A single one needs no kernel. */
  oneUniform?: true;
  pace?: Pacing;
  notInNumpy?: true;
  /** A rule on the parameters together. What it returns becomes a `RangeError`. */
  refuse?: JointTest;
  /** The same for `dtype: "float32"`, where that differs. */
  refuseF32?: JointTest;
  /** Where NumPy's algorithm breaks down. What it returns becomes a warning. Infinite parameters always do. */
  caution?: JointTest;
  /** How that warning ends, if the values are not simply NumPy's. */
  cautionEffect?: string;
}
