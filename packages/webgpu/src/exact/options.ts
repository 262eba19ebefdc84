/** The types of `GpuGenerator`'s keywords. */
import type { NumberArray } from "@nprand/core/internal";
import type { None, Sizing } from "../gpu-array.js";

export interface ExactOptions<S extends Sizing> {
  /** A length, or a shape. It may be left out with `out`, which is then filled to its end. */
  size?: S;
  /** A buffer with `STORAGE` usage that takes the values, in place of a new one. */
  out?: GPUBuffer | null;
  /** Where the values start in `out`, in bytes: a multiple of the size of one. */
  offset?: number | null;
}

export interface ExactRandomOptions<
  S extends Sizing,
  D extends "float64" | "float32" | None,
> extends ExactOptions<S> {
  /** The type of the values: `"float64"` by default. */
  dtype?: D;
}

export interface ExactIntegersOptions<
  S extends Sizing,
  D extends "int32" | "uint32",
> extends ExactOptions<S> {
  /** The least value. Without `high` it is the bound above the values, which then start at 0. */
  low: number | bigint;
  /** The bound above the values. */
  high?: number | bigint | null;
  /** Required: the CPU's default has 64 bits, which the GPU lacks. */
  dtype: D;
  /** Whether `high` itself may be drawn: `false` by default. */
  endpoint?: boolean | null;
}

export interface ExactChoiceOptions<
  S extends Sizing,
  D extends "int32" | "uint32" | None,
> extends ExactOptions<S> {
  /** The number of items. */
  a: number | bigint;
  /** The GPU draws only with replacement. */
  replace?: true | null;
  /** The probability of each item; they sum to 1. Without it all are equal. */
  p?: NumberArray | null;
  /** The type of the values: `"int32"` by default. */
  dtype?: D;
}

export interface ExactFloat32Options<S extends Sizing> extends ExactOptions<S> {
  /** Required: the CPU's default has 64 bits, and is another stream. */
  dtype: "float32";
}

export interface ExactStandardExponentialOptions<S extends Sizing> extends ExactFloat32Options<S> {
  /** The ziggurat, by default, or inversion. */
  method?: "zig" | "inv" | null;
}

export interface ExactUniformOptions<S extends Sizing> extends ExactFloat32Options<S> {
  /** The least value: 0 by default. */
  low?: number | bigint | null;
  /** The bound above the values, >= `low`: 1 by default. */
  high?: number | bigint | null;
}

export interface ExactNormalOptions<S extends Sizing> extends ExactFloat32Options<S> {
  /** The mean: 0 by default. */
  loc?: number | bigint | null;
  /** The standard deviation, >= 0: 1 by default. */
  scale?: number | bigint | null;
}

export interface ExactExponentialOptions<S extends Sizing> extends ExactFloat32Options<S> {
  /** The mean, >= 0: 1 by default. */
  scale?: number | bigint | null;
}
