import type { Philox } from "@nprand/bitgen-philox";
import { show, streamOf, type NumberArray } from "@nprand/core/internal";
import { Engine, NAME } from "./exact/engine.js";
import type { MethodName } from "./exact/methods.js";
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
} from "./exact/options.js";
import type { Drawn, None, Or, Sizing } from "./gpu-array.js";
import { attach, innerOf } from "./inner.js";
import { leaseDevice, type CreateOptions } from "./request-device.js";

const ENGINE = /* @__PURE__ */ Symbol("nprand.gpuGenerator");

/** An overload with a literal in place of this name would be tried first, and an editor would then offer no keywords. */
type Float32 = "float32";

function checkPhilox(method: string, bitGenerator: Philox): void {
  const name = streamOf(bitGenerator)?.name;
  if (name !== "Philox") {
    throw new TypeError(
      `${method}: bitGenerator must be a Philox, got ${name ? `a ${name}` : show(bitGenerator)}`,
    );
  }
}

async function draw(generator: GpuGenerator, method: MethodName, args: readonly unknown[]): Promise<unknown> {
  return innerOf<Engine>(method, generator, ENGINE).draw(method, args);
}

/**
 * Samples on the GPU. Each call gives the values of the same call on `new Generator(bitGenerator)`, bit for bit, and
 * leaves the bit generator where that call would.
 *
 * Calls run in the order made. While one is pending, synchronous use of the bit generator throws. A call that rejects
 * leaves the bit generator where it was. Every method also takes the keywords `out`, a `GPUBuffer` to write into, and
 * `offset`, in bytes.
 */
export class GpuGenerator {
  readonly bitGenerator: Philox;
  /** The device that owns the results' buffers. */
  readonly device: GPUDevice;

  private constructor(engine: unknown) {
    if (!(engine instanceof Engine))
      throw new TypeError(`${NAME}: use await ${NAME}.create(bitGenerator), not new`);
    this.bitGenerator = engine.bitGenerator;
    this.device = engine.context.device;
    attach(this, ENGINE, engine);
  }

  /**
   * Makes a generator that draws from `bitGenerator`. It rejects with advice where there is no adapter.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * const gpu = await GpuGenerator.create(new Philox(42));
   * gpu.destroy();
   * ```
   */
  static async create(bitGenerator: Philox, options?: CreateOptions): Promise<GpuGenerator> {
    const method = `${NAME}.create`;
    checkPhilox(method, bitGenerator);
    return new GpuGenerator(new Engine(bitGenerator, await leaseDevice(method, options)));
  }

  /**
   * Draws the bit generator's outputs, as uint64. A shader sees each as two words, the low one first.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * String(await (await gpu.randomRaw(1)).read()); // => "1587852024645073290"
   * ```
   */
  randomRaw<S extends Sizing = undefined>(options?: ExactOptions<S>): Promise<Drawn<S, "uint64">>;
  randomRaw<S extends Sizing = undefined>(
    size: S,
    options?: Omit<ExactOptions<S>, "size">,
  ): Promise<Drawn<S, "uint64">>;
  randomRaw(...args: unknown[]): unknown {
    return draw(this, "randomRaw", args);
  }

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
  random<S extends Sizing = undefined, D extends "float64" | "float32" | None = undefined>(
    size: S,
    options?: Omit<ExactRandomOptions<S, D>, "size">,
  ): Promise<Drawn<S, Or<D, "float64">>>;
  random<S extends Sizing = undefined, D extends "float64" | "float32" | None = undefined>(
    size: S,
    dtype: D,
    options?: Omit<ExactRandomOptions<S, D>, "size" | "dtype">,
  ): Promise<Drawn<S, Or<D, "float64">>>;
  random(...args: unknown[]): unknown {
    return draw(this, "random", args);
  }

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
  integers<D extends "int32" | "uint32", S extends Sizing = undefined>(
    low: number | bigint,
    options: Omit<ExactIntegersOptions<S, D>, "low">,
  ): Promise<Drawn<S, D>>;
  integers<D extends "int32" | "uint32", S extends Sizing = undefined>(
    low: number | bigint,
    high: number | bigint | None,
    options: Omit<ExactIntegersOptions<S, D>, "low" | "high">,
  ): Promise<Drawn<S, D>>;
  integers<D extends "int32" | "uint32", S extends Sizing = undefined>(
    low: number | bigint,
    high: number | bigint | None,
    size: S,
    options: Omit<ExactIntegersOptions<S, D>, "low" | "high" | "size">,
  ): Promise<Drawn<S, D>>;
  integers<D extends "int32" | "uint32", S extends Sizing = undefined>(
    low: number | bigint,
    high: number | bigint | None,
    size: S,
    dtype: D,
    options?: Omit<ExactIntegersOptions<S, D>, "low" | "high" | "size" | "dtype">,
  ): Promise<Drawn<S, D>>;
  integers<D extends "int32" | "uint32", S extends Sizing = undefined>(
    low: number | bigint,
    high: number | bigint | None,
    size: S,
    dtype: D,
    endpoint: boolean | None,
    options?: Omit<ExactIntegersOptions<S, D>, "low" | "high" | "size" | "dtype" | "endpoint">,
  ): Promise<Drawn<S, D>>;
  integers(...args: unknown[]): unknown {
    return draw(this, "integers", args);
  }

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
  choice<S extends Sizing = undefined, D extends "int32" | "uint32" | None = undefined>(
    a: number | bigint,
    options?: Omit<ExactChoiceOptions<S, D>, "a">,
  ): Promise<Drawn<S, Or<D, "int32">>>;
  choice<S extends Sizing = undefined, D extends "int32" | "uint32" | None = undefined>(
    a: number | bigint,
    size: S,
    options?: Omit<ExactChoiceOptions<S, D>, "a" | "size">,
  ): Promise<Drawn<S, Or<D, "int32">>>;
  choice<S extends Sizing = undefined, D extends "int32" | "uint32" | None = undefined>(
    a: number | bigint,
    size: S,
    replace: true | None,
    options?: Omit<ExactChoiceOptions<S, D>, "a" | "size" | "replace">,
  ): Promise<Drawn<S, Or<D, "int32">>>;
  choice<S extends Sizing = undefined, D extends "int32" | "uint32" | None = undefined>(
    a: number | bigint,
    size: S,
    replace: true | None,
    p: NumberArray | None,
    options?: Omit<ExactChoiceOptions<S, D>, "a" | "size" | "replace" | "p">,
  ): Promise<Drawn<S, Or<D, "int32">>>;
  choice(...args: unknown[]): unknown {
    return draw(this, "choice", args);
  }

  /**
   * Draws float32 normals with the mean 0 and the standard deviation 1.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await (await gpu.standardNormal(1, "float32")).read(); // => [-1.483841061592102]
   * ```
   */
  standardNormal<S extends Sizing = undefined>(options: ExactFloat32Options<S>): Promise<Drawn<S, "float32">>;
  standardNormal<S extends Sizing = undefined>(
    size: S,
    options: Omit<ExactFloat32Options<S>, "size">,
  ): Promise<Drawn<S, "float32">>;
  standardNormal<S extends Sizing = undefined>(
    size: S,
    dtype: Float32,
    options?: Omit<ExactFloat32Options<S>, "size" | "dtype">,
  ): Promise<Drawn<S, "float32">>;
  standardNormal(...args: unknown[]): unknown {
    return draw(this, "standardNormal", args);
  }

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
  standardExponential<S extends Sizing = undefined>(
    size: S,
    options: Omit<ExactStandardExponentialOptions<S>, "size">,
  ): Promise<Drawn<S, "float32">>;
  standardExponential<S extends Sizing = undefined>(
    size: S,
    dtype: Float32,
    options?: Omit<ExactStandardExponentialOptions<S>, "size" | "dtype">,
  ): Promise<Drawn<S, "float32">>;
  standardExponential<S extends Sizing = undefined>(
    size: S,
    dtype: Float32,
    method: "zig" | "inv" | None,
    options?: Omit<ExactStandardExponentialOptions<S>, "size" | "dtype" | "method">,
  ): Promise<Drawn<S, "float32">>;
  standardExponential(...args: unknown[]): unknown {
    return draw(this, "standardExponential", args);
  }

  /**
   * Draws `low + (high - low) * u` for uniforms `u`, in float32.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await gpu.uniform(-1, 1, 1000, { dtype: "float32" });
   * ```
   */
  uniform<S extends Sizing = undefined>(options: ExactUniformOptions<S>): Promise<Drawn<S, "float32">>;
  uniform<S extends Sizing = undefined>(
    low: number | bigint | None,
    options: Omit<ExactUniformOptions<S>, "low">,
  ): Promise<Drawn<S, "float32">>;
  uniform<S extends Sizing = undefined>(
    low: number | bigint | None,
    high: number | bigint | None,
    options: Omit<ExactUniformOptions<S>, "low" | "high">,
  ): Promise<Drawn<S, "float32">>;
  uniform<S extends Sizing = undefined>(
    low: number | bigint | None,
    high: number | bigint | None,
    size: S,
    options: Omit<ExactUniformOptions<S>, "low" | "high" | "size">,
  ): Promise<Drawn<S, "float32">>;
  uniform(...args: unknown[]): unknown {
    return draw(this, "uniform", args);
  }

  /**
   * Draws `loc + scale * z` for standard normals `z`, in float32.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await gpu.normal({ scale: 2, size: 1000, dtype: "float32" });
   * ```
   */
  normal<S extends Sizing = undefined>(options: ExactNormalOptions<S>): Promise<Drawn<S, "float32">>;
  normal<S extends Sizing = undefined>(
    loc: number | bigint | None,
    options: Omit<ExactNormalOptions<S>, "loc">,
  ): Promise<Drawn<S, "float32">>;
  normal<S extends Sizing = undefined>(
    loc: number | bigint | None,
    scale: number | bigint | None,
    options: Omit<ExactNormalOptions<S>, "loc" | "scale">,
  ): Promise<Drawn<S, "float32">>;
  normal<S extends Sizing = undefined>(
    loc: number | bigint | None,
    scale: number | bigint | None,
    size: S,
    options: Omit<ExactNormalOptions<S>, "loc" | "scale" | "size">,
  ): Promise<Drawn<S, "float32">>;
  normal(...args: unknown[]): unknown {
    return draw(this, "normal", args);
  }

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
  exponential<S extends Sizing = undefined>(
    scale: number | bigint | None,
    options: Omit<ExactExponentialOptions<S>, "scale">,
  ): Promise<Drawn<S, "float32">>;
  exponential<S extends Sizing = undefined>(
    scale: number | bigint | None,
    size: S,
    options: Omit<ExactExponentialOptions<S>, "scale" | "size">,
  ): Promise<Drawn<S, "float32">>;
  exponential(...args: unknown[]): unknown {
    return draw(this, "exponential", args);
  }

  /**
   * Frees what this generator made: its scratch memory, its results' buffers, and the device unless that was given.
   * Pending and later calls reject.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * gpu.destroy();
   * ```
   */
  destroy(): void {
    innerOf<Engine>("destroy", this, ENGINE).context.destroy();
  }
}
