/** Records a planned call of `GpuSampler` into an encoder. It waits for nothing and reads nothing back. */
import { warn } from "@nprand/core/internal";
import type { Context } from "../context.js";
import { COPY_DST, COPY_SRC, STORAGE, UNIFORM } from "../flags.js";
import { allocate, BufferArray, type Work } from "../gpu-array.js";
import type { Stretch } from "../layout.js";
import { Scratch } from "../scratch.js";
import { bindValues, gridOf, valuesPerBinding, type Grid } from "./grid.js";
import { forgetPrograms, programOf } from "./kernels.js";
import { ranksOf, toBits, type Parameter } from "./parameters.js";
import { BUDGET, Commands, type Plan } from "./work.js";

/** The layout of call.wgsl's `Call` and `Parameter`, in words, and the values of a `Parameter`'s `source`. */
const CALL_WORDS = 40;
const RECEIPT_AT = 12;
const PARAMETERS_AT = [16, 24, 32];
const SOURCE_AT = 4;
const READY_AT = 5;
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

/** A parameter whose values are in a buffer. */
interface Input {
  grid: Grid;
  /** The values of each draw, or 0 if a dispatch must bind them all. */
  perDraw: number;
}

/** What all the dispatches of a call share. */
interface Call {
  plan: Plan;
  stream: readonly number[];
  commands: Commands;
  layout: GPUBindGroupLayout;
  output: Grid;
  inputs: readonly (Input | undefined)[];
  scratch: readonly GPUBufferBinding[];
}

/** A parameter with fewer values than the draws need, such as one for each column, starts again when it runs out. */
function inputOf({ length, perDraw = 1 }: Parameter, grid: Grid, draws: number): Input {
  if (perDraw === 0 || length === draws * perDraw) return { grid, perDraw };
  return { grid: { ...grid, columns: length, stride: 0 }, perDraw: 0 };
}

/** The most draws of one dispatch. A multiple of 4, since a thread may make so many. */
function drawsPerDispatch(device: GPUDevice, { plan, output, inputs }: Call): number {
  let most = BUDGET / plan.cost;
  for (const input of [{ grid: output, perDraw: plan.width ?? 1 }, ...inputs]) {
    if (input?.perDraw) most = Math.min(most, valuesPerBinding(device, input.grid) / input.perDraw);
  }
  return most - (most % 4);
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
        outcome = {
          output,
          receipt: output.count > 0 ? this.#encode(plan, stream, output.buffer) : undefined,
        };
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
  #encode(plan: Plan, stream: readonly number[], buffer: GPUBuffer): Stretch {
    const { device } = this.#context;
    const { kernel, parameters } = plan;
    const draws = plan.layout.length / (plan.width ?? 1);
    const commands = new Commands(device, plan.encoder);
    const output = gridOf(buffer, plan.layout);
    const inputs = parameters.map((parameter) => {
      const grid = parameter.grid ?? this.#upload(parameter);
      return grid && inputOf(parameter, grid, draws);
    });
    const scratch = (plan.scratch ?? []).map(([size, zeroed], i) => {
      const buffer = this.#scratch.buffer(`scratch ${i}`, size, STORAGE | COPY_DST);
      if (zeroed) commands.encoder.clearBuffer(buffer, 0, size);
      return { buffer, size };
    });
    const flat = output.stride === 1 && inputs.every((input) => !input || input.grid.columns === 1);
    const aligned = kernel.drawsPerThread === 4 && flat && output.start % 4 === 0 && draws % 4 === 0;
    const program = programOf(device, kernel, { rows: !flat, aligned }, scratch.length);
    const call: Call = { plan, stream, commands, layout: program.layout, output, inputs, scratch };

    const most = drawsPerDispatch(device, call);
    const opening = this.#bind(call, 0, Math.min(draws, most));
    for (const [entryPoint, threads, cost] of plan.passes ?? []) {
      for (let first = 0; first < threads; first += BUDGET / cost) {
        const count = Math.min(threads - first, BUDGET / cost);
        const bound = first === 0 ? opening : this.#bind(call, 0, 1, first);
        commands.dispatch(program.pipeline(entryPoint), bound.group, count, count * cost);
      }
    }
    let receipt = opening.receipt;
    for (let first = 0; first < draws; first += most) {
      const count = Math.min(draws - first, most);
      const bound = first === 0 ? opening : this.#bind(call, first, count);
      commands.dispatch(
        program.pipeline("main"),
        bound.group,
        count / kernel.drawsPerThread,
        count * plan.cost,
      );
      receipt = bound.receipt;
    }
    commands.submit();
    if (!plan.encoder) {
      for (const [i, input] of inputs.entries()) if (parameters[i].values) input?.grid.buffer.destroy();
    }
    return receipt;
  }

  /**
   * Writes the `Call` of a dispatch that makes `count` draws from the `first`, and binds what it needs.
   *
   * @param firstThread - For an earlier pass, which makes no draws.
   */
  #bind(
    call: Call,
    first: number,
    count: number,
    firstThread = first,
  ): { group: GPUBindGroup; receipt: Stretch } {
    const { device } = this.#context;
    const { kernel, parameters, width = 1, extra: [x = 0, y = 0] = [] } = call.plan;
    const slot = this.#nextSlot();
    const offset = slot.index * SLOT_BYTES;
    const [output, places] = bindValues(device, call.output, first * width, count * width);
    const words = new Uint32Array(CALL_WORDS);
    words.set([...call.stream, x, y, firstThread, count, ...places]);
    words[RECEIPT_AT] = slot.index;

    // A binding that the kernel will not read must still be something.
    const unused = { buffer: slot.calls, size: 4 };
    const inputs = PARAMETERS_AT.map((at, i): GPUBufferBinding => {
      const [parameter, input] = [parameters[i], call.inputs[i]];
      const source = !input ? NUMBER : input.grid.buffer === output.buffer ? IN_PLACE : BINDING;
      words.set([source, 1, ...(parameter ? ranksOf(parameter) : [])], at + SOURCE_AT);
      if (!input) {
        if (parameter) words.set(toBits(parameter.dtype, parameter.values!), at);
        return unused;
      }
      const { grid, perDraw } = input;
      const [binding, places] = bindValues(
        device,
        grid,
        first * perDraw,
        count * perDraw || parameter.length,
      );
      words.set(places, at);
      const receipt = parameter.work?.receipt;
      if (receipt) {
        const ready = offset + 4 * (at + READY_AT);
        call.commands.encoder.copyBufferToBuffer(receipt.buffer, 4 * receipt.start, slot.calls, ready, 4);
      }
      return source === IN_PLACE ? unused : binding;
    });
    device.queue.writeBuffer(slot.calls, offset, words);

    const own = [{ buffer: slot.calls, offset, size: words.byteLength }, { buffer: slot.receipts }, output];
    const resources = [...own, ...inputs.slice(0, kernel.inputs), ...call.scratch];
    const entries = resources.map((resource, binding) => ({ binding, resource }));
    return {
      group: device.createBindGroup({ layout: call.layout, entries }),
      receipt: { buffer: slot.receipts, start: slot.index, count: 1 },
    };
  }

  /** Puts an array from JavaScript on the GPU. A single number travels in the `Call`. */
  #upload({ name, dtype, shape, values }: Parameter): Grid | undefined {
    if (!shape) return undefined;
    const bits = toBits(dtype, values!);
    const buffer = this.#context.createBuffer(name, bits.byteLength, STORAGE | COPY_DST);
    this.#context.device.queue.writeBuffer(buffer, 0, bits);
    return gridOf(buffer);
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
