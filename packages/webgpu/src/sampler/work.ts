/**
 * What must run for a call, and how it is divided among submissions.
 *
 * Windows resets a GPU that one submission holds for two seconds. So work has a cost, whose unit is a value made from one
 * word, and a submission has a budget. Two CPU cores, standing in for a weak GPU, spend that in under a second.
 */
import { WORKGROUP_SIZE } from "../flags.js";
import type { Kernel } from "./kernels.js";
import type { Parameter } from "./parameters.js";
import type { Placement } from "./placement.js";

export const BUDGET = 2 ** 26;
/** Of a value that takes a stream of its own, or a search, or a place in a permutation. */
export const STREAM_COST = 16;

export interface Plan extends Placement {
  kernel: Kernel;
  parameters: readonly Parameter[];
  /** The values of one draw, if it is a vector. */
  width?: number;
  /** Of one draw. */
  cost: number;
  /** The `extra` of call.wgsl. */
  extra?: readonly number[];
  /** The kernel's own bindings, in bytes. */
  scratch?: readonly (readonly [bytes: number, zeroed?: true])[];
  /**
   * The entry points that run before `main`. A thread's cost is a power of two from `STREAM_COST` up, so that a budget
   * is one row of whole workgroups, and no thread runs twice.
   */
  passes?: readonly (readonly [entryPoint: string, threads: number, cost: number])[];
}

/** Records dispatches into the caller's encoder, or else into submissions that keep to the budget. */
export class Commands {
  encoder: GPUCommandEncoder;
  readonly #device: GPUDevice;
  readonly #own: boolean;
  #spent = 0;

  constructor(device: GPUDevice, encoder?: GPUCommandEncoder) {
    this.#device = device;
    this.#own = !encoder;
    this.encoder = encoder ?? device.createCommandEncoder();
  }

  dispatch(pipeline: GPUComputePipeline, bindings: GPUBindGroup, threads: number, cost: number): void {
    if (this.#own && this.#spent + cost > BUDGET) {
      this.submit();
      this.encoder = this.#device.createCommandEncoder();
      this.#spent = 0;
    }
    this.#spent += cost;
    const workgroups = Math.ceil(threads / WORKGROUP_SIZE);
    const rows = Math.ceil(workgroups / 0xffff);
    const pass = this.encoder.beginComputePass();
    pass.setBindGroup(0, bindings);
    pass.setPipeline(pipeline);
    pass.dispatchWorkgroups(Math.ceil(workgroups / rows), rows);
    pass.end();
  }

  /** Does nothing with the caller's encoder. */
  submit(): void {
    if (this.#own) this.#device.queue.submit([this.encoder.finish()]);
  }
}
