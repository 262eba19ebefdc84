/** A generator's use of a device. WebGPU fails in silence and leaves zeros; here every failure becomes a rejection. */
import { READ_MODE } from "./flags.js";

/** The cause comes before its effects: a buffer that could not be allocated is invalid wherever it is then used. */
const FAULTS: readonly (readonly [GPUErrorFilter, string])[] = [
  ["out-of-memory", "the GPU is out of memory"],
  ["internal", "the GPU failed"],
  ["validation", "WebGPU refused the call"],
];

/** An operation on a lost device may fail a moment before the device says that it is lost. */
const LOSS_NOTICE_MS = 100;

async function lossOf(device: GPUDevice): Promise<GPUDeviceLostInfo | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<undefined>(
    (resolve) => (timer = setTimeout(() => resolve(undefined), LOSS_NOTICE_MS)),
  );
  return Promise.race([device.lost, timeout]).finally(() => clearTimeout(timer));
}

/** A sampler and those that it spawns share one, and a device that we made goes with the last of them. */
export interface Lease {
  readonly device: GPUDevice;
  readonly owned: boolean;
  users: number;
}

/** One record for each device, since whatever waits on `device.lost` lives as long as the device. */
const losses = new WeakMap<GPUDevice, { loss?: GPUDeviceLostInfo }>();

function lossRecordOf(device: GPUDevice): { loss?: GPUDeviceLostInfo } {
  const record = losses.get(device) ?? {};
  if (!losses.has(device)) void device.lost.then((loss) => (record.loss = loss));
  losses.set(device, record);
  return record;
}

function lossError(method: string, loss: GPUDeviceLostInfo, options?: ErrorOptions): Error {
  return new Error(`${method}: the GPU device was lost: ${loss.message || loss.reason}`, options);
}

export class Context {
  readonly device: GPUDevice;
  readonly #lossRecord: { loss?: GPUDeviceLostInfo };
  #destroyed = false;
  /** Weak, so that the buffer of a forgotten array can be collected. */
  readonly #buffers = new Set<WeakRef<GPUBuffer>>();
  readonly #collected = new FinalizationRegistry<WeakRef<GPUBuffer>>((ref) => this.#buffers.delete(ref));

  /** @param owner - The name of the class that this serves. */
  constructor(
    readonly owner: string,
    readonly lease: Lease,
  ) {
    this.device = lease.device;
    this.#lossRecord = lossRecordOf(lease.device);
    lease.users++;
  }

  get destroyed(): boolean {
    return this.#destroyed;
  }

  get lost(): boolean {
    return this.#lossRecord.loss !== undefined;
  }

  checkAlive(method: string): void {
    if (this.#destroyed) throw new Error(`${method}: the ${this.owner} was destroyed`);
    if (this.#lossRecord.loss) throw lossError(method, this.#lossRecord.loss);
  }

  /** Makes a buffer that `destroy` frees. Call it inside `run`. */
  createBuffer(label: string, size: number, usage: GPUBufferUsageFlags): GPUBuffer {
    const buffer = this.device.createBuffer({ label: `nprand ${label}`, size, usage });
    const ref = new WeakRef(buffer);
    this.#buffers.add(ref);
    this.#collected.register(buffer, ref);
    return buffer;
  }

  /**
   * Runs `work`, and rejects if it or the device fails. Only what `work` does before it returns is watched, so that the
   * errors of other code on the device are neither caught nor blamed on this call.
   */
  async run<T>(method: string, work: () => T | Promise<T>): Promise<T> {
    this.checkAlive(method);
    const { device } = this;
    for (const [filter] of FAULTS.toReversed()) device.pushErrorScope(filter);
    const pending = new Promise<T>((resolve) => resolve(work()));
    const [result, ...scopes] = await Promise.allSettled([
      pending,
      ...FAULTS.map(() => device.popErrorScope()),
    ]);
    this.checkAlive(method);
    for (const [i, scope] of scopes.entries()) {
      if (scope.status === "rejected") return this.#fail(method, "the GPU failed", scope.reason);
      if (scope.value) return this.#fail(method, FAULTS[i][1], scope.value);
    }
    return result.status === "fulfilled" ? result.value : this.#fail(method, "the GPU failed", result.reason);
  }

  /**
   * Submits the commands, and returns a copy of the bytes of `source` that they leave. A lost device cannot map
   * `staging`, so this is also the proof that they ran. Call it inside `run`.
   */
  async submitAndRead(
    commands: GPUCommandEncoder,
    source: GPUBuffer,
    offset: number,
    staging: GPUBuffer,
  ): Promise<ArrayBuffer> {
    commands.copyBufferToBuffer(source, offset, staging, 0, staging.size);
    this.device.queue.submit([commands.finish()]);
    await staging.mapAsync(READ_MODE);
    const bytes = staging.getMappedRange().slice(0);
    staging.unmap();
    return bytes;
  }

  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    for (const ref of this.#buffers) ref.deref()?.destroy();
    this.#buffers.clear();
    if (--this.lease.users === 0 && this.lease.owned) this.device.destroy();
  }

  async #fail(method: string, what: string, cause: { message: string }): Promise<never> {
    const loss = await lossOf(this.device);
    if (loss) throw lossError(method, loss, { cause });
    throw new Error(`${method}: ${what}: ${cause.message.trim()}`, { cause });
  }
}
