import type { Philox } from "@nprand/bitgen-philox";
import { ownStreamOf, show, streamOf } from "@nprand/core/internal";
import { Engine, NAME } from "./exact/engine.js";
import { methodNames, type MethodName } from "./exact/methods.js";
import type { ExactMethods } from "./exact/signatures.js";
import { attach, innerOf } from "./inner.js";
import { withMethods } from "./methods.js";
import { leaseDevice, type CreateOptions } from "./request-device.js";

const ENGINE = /* @__PURE__ */ Symbol("nprand.gpuGenerator");

function checkPhilox(method: string, bitGenerator: Philox): void {
  const name = streamOf(bitGenerator)?.name;
  if (name !== "Philox") {
    throw new TypeError(
      `${method}: bitGenerator must be a Philox, got ${name ? `a ${name}` : show(bitGenerator)}`,
    );
  }
  ownStreamOf(bitGenerator, method);
}

async function draw(generator: unknown, method: MethodName, args: readonly unknown[]): Promise<unknown> {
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
export class GpuGenerator extends /* @__PURE__ */ withMethods<ExactMethods>(methodNames, draw) {
  readonly bitGenerator: Philox;
  /** The device that owns the results' buffers. */
  readonly device: GPUDevice;

  private constructor(engine: unknown) {
    super();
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
