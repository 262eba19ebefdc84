/** Records a planned call of `GpuSampler` into an encoder. It waits for nothing and reads nothing back. */
import { warn } from "@nprand/core/internal";
import type { Context } from "../context.js";
import { COPY_DST, COPY_SRC, STORAGE, UNIFORM, WORKGROUP_SIZE } from "../flags.js";
import { allocate, BufferArray, type Work } from "../gpu-array.js";
import { bindingOf, part, wordsPerBinding, type Stretch } from "../layout.js";
import { Scratch } from "../scratch.js";
import { forgetPrograms, programOf } from "./kernels.js";
import { ranksOf, toBits, type Parameter } from "./parameters.js";
import type { Plan } from "./plan.js";

/** The layout of call.wgsl's `Call`, in words, and the values of a `Parameter`'s `source`. */
const CALL_WORDS = 28;
const EXTRA_AT = 8;
const PARAMETERS_AT = [12, 20];
const READY_AT = 3;
const [NUMBER, BINDING, IN_PLACE] = [0, 1, 2];

const SLOTS = 256;
const SLOT_BYTES = 256;

/**
 * A dispatch's own `Call` and receipt. `writeBuffer` runs before any encoder that is submitted later, and we never learn
 * when the caller's is. So no slot is used twice, and a full sheet of them is left to the collector.
 */
interface Slot {
  calls: GPUBuffer;
  receipts: GPUBuffer;
  index: number;
}

function dispatch(pass: GPUComputePassEncoder, pipeline: GPUComputePipeline, threads: number): void {
  const workgroups = Math.ceil(threads / WORKGROUP_SIZE);
  const rows = Math.ceil(workgroups / 0xffff);
  pass.setPipeline(pipeline);
  pass.dispatchWorkgroups(Math.ceil(workgroups / rows), rows);
}

export class Recorder {
  readonly #context: Context;
  readonly #scratch: Scratch;
  #slot: Slot | undefined;
  readonly #faults = new Set<string>();

  constructor(context: Context) {
    this.#context = context;
    this.#scratch = new Scratch(context, true);
  }

  /** @param stream - The `key` and `frame` of call.wgsl. */
  record(method: string, plan: Plan, stream: readonly number[]): BufferArray {
    const context = this.#context;
    let outcome = {} as { output: Stretch; receipt?: Stretch } | { thrown: unknown };
    const recorded = context.run(method, () => {
      try {
        const output = allocate(method, context, plan.layout);
        outcome = { output, receipt: output.count > 0 ? this.#encode(plan, stream, output) : undefined };
      } catch (thrown) {
        outcome = { thrown };
      }
    });
    const own = recorded.then(
      () => undefined,
      (error: Error) => this.#noteFault(plan, error),
    );
    if ("thrown" in outcome) throw outcome.thrown;
    const faults = [...plan.parameters.map(({ work }) => work?.fault), own];
    const work: Work = {
      fault: Promise.all(faults).then((all) => all.find(Boolean)),
      receipt: outcome.receipt,
    };
    if (plan.target) plan.target.work = work;
    return new BufferArray(context, plan.layout, outcome.output, work);
  }

  /** The values may only ever be drawn on a screen, so a fault cannot wait for `read`. */
  #noteFault(plan: Plan, error: Error): Error | undefined {
    // That is no fault of this call, whose values another sampler may have used. Its receipt still tells.
    if (this.#context.destroyed || this.#context.lost) return undefined;
    this.#slot = undefined;
    this.#scratch.clear();
    // Only once for a kernel, since a loop that fails in every frame would warn and compile in every frame.
    if (!this.#faults.has(plan.kernel.name)) {
      this.#faults.add(plan.kernel.name);
      forgetPrograms(this.#context.device);
      warn("NPRAND_GPU_FAULT", error.message);
    }
    return error;
  }

  /** Returns the call's receipt. */
  #encode(plan: Plan, stream: readonly number[], output: Stretch): Stretch {
    const { device } = this.#context;
    const commands = plan.encoder ?? device.createCommandEncoder();
    const program = programOf(device, plan.kernel, output, plan.scratch?.length ?? 0);
    const stretches = plan.parameters.map((parameter) => parameter.stretch ?? this.#upload(parameter));
    const scratch = (plan.scratch ?? []).map(([size, zeroed], i) => {
      const buffer = this.#scratch.buffer(`scratch ${i}`, size, STORAGE | COPY_DST);
      if (zeroed) commands.clearBuffer(buffer, 0, size);
      return { buffer, size };
    });
    const most = wordsPerBinding(device, output.count, [
      output,
      ...stretches.filter((found) => found !== undefined),
    ]);

    let slot!: Slot;
    for (let first = 0; first < output.count; first += most) {
      slot = this.#nextSlot();
      const piece = part(output, first, most);
      const [outputBinding, outputLead] = bindingOf(device, piece);
      const words = new Uint32Array(CALL_WORDS);
      words.set([...stream, first, piece.count, outputLead, slot.index]);
      words.set(plan.extra ?? [], EXTRA_AT);
      const offset = slot.index * SLOT_BYTES;

      const inputs = PARAMETERS_AT.map((at, i): GPUBufferBinding => {
        // A binding that the kernel will not read must still be something.
        const unused = { buffer: slot.calls, size: 4 };
        const [parameter, stretch] = [plan.parameters[i], stretches[i]];
        if (!stretch) {
          const bits = parameter ? toBits(parameter.dtype, parameter.values!)[0] : 0;
          words.set([NUMBER, bits, 0, 1, ...(parameter ? ranksOf(parameter) : [])], at);
          return unused;
        }
        const stride = Number(!plan.table && stretch.count > 1);
        const [binding, lead] = bindingOf(device, stride ? part(stretch, first, most) : stretch);
        const inPlace = stretch.buffer === output.buffer;
        words.set([inPlace ? IN_PLACE : BINDING, lead, stride, 1, ...ranksOf(parameter)], at);
        const receipt = parameter.work?.receipt;
        if (receipt) {
          commands.copyBufferToBuffer(
            receipt.buffer,
            4 * receipt.start,
            slot.calls,
            offset + 4 * (at + READY_AT),
            4,
          );
        }
        return inPlace ? unused : binding;
      });
      device.queue.writeBuffer(slot.calls, offset, words);

      const call = { buffer: slot.calls, offset, size: words.byteLength };
      const bindings = [call, { buffer: slot.receipts }, outputBinding, ...inputs, ...scratch];
      const entries = bindings.map((resource, binding) => ({ binding, resource }));
      const pass = commands.beginComputePass();
      pass.setBindGroup(0, device.createBindGroup({ layout: program.layout, entries }));
      if (first === 0) {
        for (const [entryPoint, threads] of plan.passes ?? [])
          dispatch(pass, program.pipeline(entryPoint), threads);
      }
      dispatch(pass, program.pipeline("main"), piece.count / plan.kernel.width);
      pass.end();
    }
    if (!plan.encoder) {
      device.queue.submit([commands.finish()]);
      for (const [i, stretch] of stretches.entries())
        if (plan.parameters[i].values) stretch?.buffer.destroy();
    }
    return { buffer: slot.receipts, start: slot.index, count: 1 };
  }

  /** Puts an array from JavaScript on the GPU. A single number travels in the `Call`. */
  #upload({ name, dtype, shape, values }: Parameter): Stretch | undefined {
    if (!shape) return undefined;
    const bits = toBits(dtype, values!);
    const buffer = this.#context.createBuffer(name, bits.byteLength, STORAGE | COPY_DST);
    this.#context.device.queue.writeBuffer(buffer, 0, bits);
    return { buffer, start: 0, count: bits.length };
  }

  #nextSlot(): Slot {
    const last = this.#slot;
    if (last && last.index + 1 < SLOTS) return (this.#slot = { ...last, index: last.index + 1 });
    // Not the context's: an array in the caller's buffer, and so its receipt, may outlive the sampler.
    const create = (label: string, size: number, usage: number): GPUBuffer =>
      this.#context.device.createBuffer({ label: `nprand ${label}`, size, usage });
    return (this.#slot = {
      calls: create("calls", SLOTS * SLOT_BYTES, UNIFORM | STORAGE | COPY_DST),
      receipts: create("receipts", 4 * SLOTS, STORAGE | COPY_SRC),
      index: 0,
    });
  }
}
