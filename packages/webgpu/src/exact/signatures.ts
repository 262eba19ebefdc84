/** The types and documentation of `GpuGenerator`'s sampling methods. */
import type { Drawn, None, Or, Sizing } from "../gpu-array.js";
import type { Positional } from "../methods.js";
import type {
  ExactChoiceOptions,
  ExactExponentialOptions,
  ExactFloat32Options,
  ExactIntegersOptions,
  ExactNormalOptions,
  ExactOptions,
  ExactRandomOptions,
  ExactStandardExponentialOptions,
  ExactUniformOptions,
} from "./options.js";

/** Each method with keywords alone. An editor shows the first overload's documentation for all. */
interface ByKeyword {
  /**
   * Draws the bit generator's outputs, as uint64. A shader sees each as two words, the low one first.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * String(await (await gpu.randomRaw(1)).read()); // => "1587852024645073290"
   * ```
   */
  randomRaw<S extends Sizing = undefined>(options?: ExactOptions<S>): Promise<Drawn<S, "uint64">>;

  /**
   * Draws uniforms in [0, 1), as float64 or float32.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * (await gpu.random([2, 3], "float32")).length; // => 6
   * ```
   */
  random<S extends Sizing = undefined, D extends "float64" | "float32" | None = undefined>(
    options?: ExactRandomOptions<S, D>,
  ): Promise<Drawn<S, Or<D, "float64">>>;

  /**
   * Draws integers from `low` up to `high`, as int32 or uint32.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await (await gpu.integers(1, 7, 6, "int32")).read(); // => [6, 1, 1, 1, 3, 2]
   * ```
   */
  integers<D extends "int32" | "uint32", S extends Sizing = undefined>(
    options: ExactIntegersOptions<S, D>,
  ): Promise<Drawn<S, D>>;

  /**
   * Draws items, numbered from 0 to `a - 1`, with replacement.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await (await gpu.choice(3, 5, { p: [0.1, 0.2, 0.7] })).read(); // => [0, 1, 1, 2, 1]
   * ```
   */
  choice<S extends Sizing = undefined, D extends "int32" | "uint32" | None = undefined>(
    options: ExactChoiceOptions<S, D>,
  ): Promise<Drawn<S, Or<D, "int32">>>;

  /**
   * Draws float32 normals with the mean 0 and the standard deviation 1.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await (await gpu.standardNormal(1, "float32")).read(); // => [-1.483841061592102]
   * ```
   */
  standardNormal<S extends Sizing = undefined>(options: ExactFloat32Options<S>): Promise<Drawn<S, "float32">>;

  /**
   * Draws float32 exponentials with the mean 1.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await gpu.standardExponential(1000, { dtype: "float32", method: "inv" });
   * ```
   */
  standardExponential<S extends Sizing = undefined>(
    options: ExactStandardExponentialOptions<S>,
  ): Promise<Drawn<S, "float32">>;

  /**
   * Draws `low + (high - low) * u` for uniforms `u`, in float32.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await gpu.uniform(-1, 1, 1000, { dtype: "float32" });
   * ```
   */
  uniform<S extends Sizing = undefined>(options: ExactUniformOptions<S>): Promise<Drawn<S, "float32">>;

  /**
   * Draws `loc + scale * z` for standard normals `z`, in float32.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await gpu.normal({ scale: 2, size: 1000, dtype: "float32" });
   * ```
   */
  normal<S extends Sizing = undefined>(options: ExactNormalOptions<S>): Promise<Drawn<S, "float32">>;

  /**
   * Draws `scale * z` for standard exponentials `z`, in float32.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await gpu.exponential(3, 1000, { dtype: "float32" });
   * ```
   */
  exponential<S extends Sizing = undefined>(
    options: ExactExponentialOptions<S>,
  ): Promise<Drawn<S, "float32">>;
}

/** Each method's other overloads. */
interface ByPosition {
  randomRaw: Positional<ExactOptions<Sizing>, [size: "size"], "uint64", "promise">;
  random: Positional<
    ExactRandomOptions<Sizing, "float64" | "float32" | None>,
    [size: "size", dtype: "dtype"],
    "float64",
    "promiseOfDType"
  >;
  integers: Positional<
    ExactIntegersOptions<Sizing, "int32" | "uint32">,
    [low: "low", high: "high", size: "size", dtype: "dtype", endpoint: "endpoint"],
    "int32",
    "promiseOfIntegers"
  >;
  choice: Positional<
    ExactChoiceOptions<Sizing, "int32" | "uint32" | None>,
    [a: "a", size: "size", replace: "replace", p: "p"],
    "int32",
    "promiseOfDType"
  >;
  standardNormal: Positional<
    ExactFloat32Options<Sizing>,
    [size: "size", dtype: "dtype"],
    "float32",
    "promise"
  >;
  standardExponential: Positional<
    ExactStandardExponentialOptions<Sizing>,
    [size: "size", dtype: "dtype", method: "method"],
    "float32",
    "promise"
  >;
  uniform: Positional<
    ExactUniformOptions<Sizing>,
    [low: "low", high: "high", size: "size"],
    "float32",
    "promise"
  >;
  normal: Positional<
    ExactNormalOptions<Sizing>,
    [loc: "loc", scale: "scale", size: "size"],
    "float32",
    "promise"
  >;
  exponential: Positional<
    ExactExponentialOptions<Sizing>,
    [scale: "scale", size: "size"],
    "float32",
    "promise"
  >;
}

export type ExactMethods = { [Name in keyof ByKeyword]: ByKeyword[Name] & ByPosition[Name] };
