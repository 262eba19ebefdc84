import type { Seed } from "@nprand/core";
import { announce, toSeedSequence } from "@nprand/core/internal";
import { attach, innerOf } from "./inner.js";
import { withMethods } from "./methods.js";
import { leaseDevice, type CreateOptions } from "./request-device.js";
import { Engine, NAME } from "./sampler/engine.js";
import type { SamplerMethods } from "./sampler/signatures.js";
import { methodNames, type MethodName } from "./sampler/plan.js";

const ENGINE = /* @__PURE__ */ Symbol("nprand.gpuSampler");

function draw(sampler: unknown, method: MethodName, args: readonly unknown[]): unknown {
  return innerOf<Engine>(method, sampler, ENGINE).draw(method, args);
}

/**
 * Samples the common distributions on the GPU, in float32 and int32, with a stream of its own on Philox4x32-10. A
 * call returns at once: nothing is awaited or read back.
 *
 * Value `i` of a sampler's `c`th call depends only on the seed, `c`, `i` and its own parameters. A parameter is a
 * number, or holds one for each column or each value, and may lie on the GPU. No real parameter may exceed 1e30 in magnitude. A
 * bad number from JavaScript throws at once, and a bad one in a buffer gives NaN, or -1 for a count.
 *
 * @example
 * ```ts tested-by=packages/webgpu/test/docs.test.ts
 * const sampler = await GpuSampler.create(42);
 * const counts = sampler.poisson(sampler.gamma(2, 3, 1000));
 * (await counts.read()).length; // => 1000
 * sampler.destroy();
 * ```
 */
export class GpuSampler extends /* @__PURE__ */ withMethods<SamplerMethods>(methodNames, draw) {
  /** The device that owns the results' buffers. */
  readonly device: GPUDevice;

  private constructor(engine: unknown) {
    super();
    if (!(engine instanceof Engine)) throw new TypeError(`${NAME}: use await ${NAME}.create(seed), not new`);
    this.device = engine.context.device;
    attach(this, ENGINE, engine);
    announce(this);
  }

  /**
   * Makes a sampler from any seed, or a `SeedSequence`. Without one it takes entropy from the system. It rejects
   * with advice where there is no adapter.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * const other = await GpuSampler.create(42, { device: sampler.device });
   * other.checkpoint() === sampler.checkpoint(); // => true
   * ```
   */
  static async create(seed?: Seed, options?: CreateOptions): Promise<GpuSampler> {
    const seedSeq = toSeedSequence(`${NAME}.create`, seed);
    return new GpuSampler(new Engine(seedSeq, await leaseDevice(`${NAME}.create`, options)));
  }

  /**
   * Returns `nChildren` independent samplers on this device, at most 65,536 at once, seeded by children of this one's seed sequence.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * const [weather, traffic] = sampler.spawn(2);
   * ```
   */
  spawn(nChildren: number | bigint | { nChildren: number | bigint }): GpuSampler[] {
    return innerOf<Engine>("spawn", this, ENGINE)
      .spawn(nChildren)
      .map((engine) => new GpuSampler(engine));
  }

  /**
   * Returns the key, the number of calls made and the seed sequence as JSON text, for `restore`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * JSON.parse(sampler.checkpoint()).state.calls; // => 0
   * ```
   */
  checkpoint(): string {
    return innerOf<Engine>("checkpoint", this, ENGINE).checkpoint();
  }

  /**
   * Goes on from a checkpoint of any `GpuSampler`. If it throws, nothing has changed.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * const text = sampler.checkpoint();
   * const [first] = await sampler.random(1).read();
   * sampler.restore(text);
   * (await sampler.random(1).read())[0] === first; // => true
   * ```
   */
  restore(text: string): void {
    innerOf<Engine>("restore", this, ENGINE).restore(text);
  }

  /**
   * Frees this sampler's scratch memory and its results' buffers. A device that `create` made goes with the last of
   * the samplers that were spawned on it. Later calls throw.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.destroy();
   * ```
   */
  destroy(): void {
    innerOf<Engine>("destroy", this, ENGINE).context.destroy();
  }
}
