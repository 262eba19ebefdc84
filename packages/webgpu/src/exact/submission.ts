/** The batches that run without a wait: their descriptions, their passes, and the one read-back that ends them. */
import type { PhiloxState } from "@nprand/bitgen-philox";
import type { Context } from "../context.js";
import { COPY_DST, COPY_SRC, MAP_READ, STORAGE, UNIFORM, WORKGROUP_SIZE } from "../flags.js";
import type { Scratch } from "../scratch.js";
import { BATCHES_PER_SUBMISSION } from "./geometry.js";
import type { Recipe } from "./recipes.js";
import { firstPosition, streamWords, type Width } from "./stream.js";

/** The fields of batch.wgsl's `Batch` that differ between the batches of a call. */
export interface Batch {
  state: PhiloxState;
  width: Width;
  end: number;
  outputStart: number;
  outputCount: number;
  interior?: number;
}

export type Dispatch = readonly [pipeline: GPUComputePipeline, threads: number];

/** The size of each `Batch`, which is the greatest alignment that a device may ask for, and where its `first` is. */
const SLOT_BYTES = 256;
const FIRST_AT = 152;
/** The size of rejection.wgsl's `Outcome`, and of the part of it that the next batch takes. */
const OUTCOME_BYTES = 24;
const HANDOVER_BYTES = 16;

/** Make it and finish it inside one `context.run`. */
export class Submission {
  readonly outcome: GPUBuffer;
  readonly #context: Context;
  readonly #scratch: Scratch;
  readonly #descriptions: GPUBuffer;
  #commands: GPUCommandEncoder;

  constructor(context: Context, scratch: Scratch, batches: readonly Batch[], { parameters = [] }: Recipe) {
    const words = new Uint32Array((SLOT_BYTES / 4) * Math.max(batches.length, 1));
    for (const [i, { state, width, end, outputStart, outputCount, interior = 0 }] of batches.entries()) {
      const span = [firstPosition(state, width), end, outputStart, outputCount];
      const links = [interior, i, batches[i + 1]?.end ?? 0];
      words.set([...streamWords(state, width), ...span, ...links, ...parameters], (SLOT_BYTES / 4) * i);
    }
    this.#context = context;
    this.#scratch = scratch;
    this.#descriptions = scratch.buffer("batches", words.byteLength, UNIFORM | COPY_DST);
    this.outcome = scratch.buffer("outcome", OUTCOME_BYTES, STORAGE | COPY_SRC | COPY_DST);
    this.#commands = context.device.createCommandEncoder();
    context.device.queue.writeBuffer(this.#descriptions, 0, words);
    // A driver that dropped the work must not leave the last outcome to be read again.
    context.device.queue.writeBuffer(this.outcome, 0, new Uint32Array(OUTCOME_BYTES / 4));
  }

  /** Has a batch start where the one before it turns out to end. */
  handOver(batch: number): void {
    this.#commands.copyBufferToBuffer(
      this.outcome,
      0,
      this.#descriptions,
      SLOT_BYTES * batch + FIRST_AT,
      HANDOVER_BYTES,
    );
  }

  /** @param bindings - Those from 1 up. */
  encode(
    batch: number,
    layout: GPUBindGroupLayout,
    bindings: readonly GPUBufferBinding[],
    dispatches: readonly Dispatch[],
  ): void {
    const { device } = this.#context;
    if (batch > 0 && batch % BATCHES_PER_SUBMISSION === 0) {
      device.queue.submit([this.#commands.finish()]);
      this.#commands = device.createCommandEncoder();
    }
    const description = { buffer: this.#descriptions, offset: SLOT_BYTES * batch, size: SLOT_BYTES };
    const entries = [description, ...bindings].map((resource, binding) => ({ binding, resource }));
    const pass = this.#commands.beginComputePass();
    pass.setBindGroup(0, device.createBindGroup({ layout, entries }));
    for (const [pipeline, threads] of dispatches) {
      if (threads === 0) continue;
      pass.setPipeline(pipeline);
      pass.dispatchWorkgroups(Math.ceil(threads / WORKGROUP_SIZE));
    }
    pass.end();
  }

  /** Submits the last batches and reads the outcome. A direct draw has none, but must still learn of a lost device. */
  finish(): Promise<ArrayBuffer> {
    const staging = this.#scratch.buffer("staging", OUTCOME_BYTES, MAP_READ | COPY_DST);
    return this.#context.submitAndRead(this.#commands, this.outcome, 0, staging);
  }
}
