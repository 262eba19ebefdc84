/** What is behind a `GpuGenerator`: the way from a call's arguments to its values, under a loan of the bit generator. */
import type { Philox } from "@nprand/bitgen-philox";
import { lend } from "@nprand/core/internal";
import { Context, type Lease } from "../context.js";
import { allocate, BufferArray } from "../gpu-array.js";
import { Scratch } from "../scratch.js";
import { fillByRejection } from "./fill-by-rejection.js";
import { fillDirectly } from "./fill-directly.js";
import { planCall, type MethodName } from "./methods.js";
import { RAW } from "./recipes.js";

export const NAME = "GpuGenerator";

export class Engine {
  readonly context: Context;
  readonly #scratch: Scratch;

  constructor(
    readonly bitGenerator: Philox,
    lease: Lease,
  ) {
    this.context = new Context(NAME, lease);
    this.#scratch = new Scratch(this.context);
  }

  async draw(method: MethodName, args: readonly unknown[]): Promise<BufferArray> {
    const { context } = this;
    context.checkAlive(method);
    const plan = planCall(method, args, context.device);
    // A call for no values must still learn of a lost device, which a direct draw of none does.
    const recipe = plan.layout.length === 0 ? RAW : plan.recipe;
    return lend(this.bitGenerator, NAME, async (start) => {
      if (!start.buffer)
        throw new TypeError(`${method}: bitGenerator must be NumPy's Philox, got another of that name`);
      const target = await context.run(method, () => allocate(method, context, plan.layout));
      const value = new BufferArray(context, plan.layout, target);
      try {
        const state = await ("sampler" in recipe
          ? fillByRejection(method, context, this.#scratch, recipe, start, target)
          : fillDirectly(method, context, this.#scratch, recipe, start, target));
        return { value, state };
      } catch (error) {
        this.#scratch.clear();
        value.destroy();
        throw error;
      }
    });
  }
}
