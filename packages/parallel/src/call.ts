/** One call of `sample`: on the pool's threads where that pays, and else on the caller's. */
import {
  allocate,
  ARRAY_CLASSES,
  bind,
  checkCount,
  elementCount,
  lend,
  present,
  type Method,
  type Plan,
  type TypedArray,
} from "@nprand/core/internal";
import type { Generator } from "@nprand/generator";
import { METHODS } from "@nprand/generator/internal";
import { types } from "node:util";
import { weigh } from "./ballast.js";
import { canAdvance, canRebuild, type State } from "./bit-generators.js";
import { splitOf, type Split } from "./split.js";
import type { Threads } from "./threads.js";
import type { MethodName } from "./types.js";
import type { CallOptions } from "./watch.js";

/** Fewer values than this are drawn in about the time that it takes to hand them to a thread and hear back. */
const SMALL = 2 ** 18;

/** A checked call that is one run of one kernel. */
interface Planned extends Plan {
  split: Split | undefined;
  /** The parameter to blame for a result that is too large. */
  sizeName: string;
}

interface Outcome {
  value: unknown;
  state: State;
}

function allocateShared(method: string, { dtype, shape }: Plan["result"], sizeName: string): TypedArray {
  const Class = ARRAY_CLASSES[dtype] as (new (buffer: SharedArrayBuffer) => TypedArray) & {
    BYTES_PER_ELEMENT: number;
  };
  class Shared {
    readonly data: TypedArray;
    constructor(length: number) {
      this.data = new Class(new SharedArrayBuffer(length * Class.BYTES_PER_ELEMENT));
      weigh(this.data.buffer);
    }
  }
  return allocate(method, Shared, shape, sizeName).data;
}

async function onThreads(
  threads: Threads,
  method: string,
  { job, result, split, sizeName }: Planned,
  start: State,
  options: CallOptions,
): Promise<Outcome> {
  const out = result.out?.data;
  const target =
    out && types.isSharedArrayBuffer(out.buffer) ? out : allocateShared(method, result, sizeName);
  const isNew = target !== out;
  const shares = threads.count > 1 && canAdvance(start);
  const state = await threads.run(
    { method, job, split: shares ? split : undefined, start, target, isNew },
    options,
  );
  if (out && isNew) out.set(target as never);
  return { value: present(result, target), state };
}

function planOf(method: Method, args: unknown[], sizeName = "size"): Planned | undefined {
  const { name, sameAs } = method.signature;
  if (sameAs?.sizeFrom === "length") {
    const size = checkCount(name, "length", bind(method.signature, args).length);
    return planOf(METHODS[sameAs.method as MethodName], [{ ...sameAs.args, size }], "length");
  }
  const plan = method.plan?.(args);
  // Only a large call is worth the look at its pace.
  return (
    plan && { ...plan, split: suitsThreads(plan) ? splitOf(method, args, plan.job) : undefined, sizeName }
  );
}

function suitsThreads({ job, result }: Plan): boolean {
  // A message holds no buffer of 4 GiB.
  return (
    elementCount(result.shape) >= SMALL &&
    job.operands.every((operand) => typeof operand === "number" || operand.data.byteLength < 2 ** 32)
  );
}

/** Arguments are read when the call's turn comes, so they may hold what an earlier call wrote. */
export function call(
  threads: Threads,
  rng: Generator,
  name: MethodName,
  args: unknown[],
  options: CallOptions,
): Promise<unknown> {
  const { signal, onProgress } = options;
  const bits = rng.bitGenerator;
  const method = rng[name] as unknown as Method;
  return lend(bits, "pool.sample", async (start, borrow) => {
    signal?.throwIfAborted();
    // A subclass's own method has no signature, and is called as it is.
    const plan = "signature" in method ? planOf(METHODS[name], args) : undefined;
    const total = plan ? elementCount(plan.result.shape) : 1;
    const outcome =
      plan && suitsThreads(plan) && borrow(() => canRebuild(bits, start))
        ? await onThreads(threads, name, plan, start, options)
        : borrow(() => ({ value: Reflect.apply(method, rng, args), state: bits.state }));
    onProgress?.({ done: total, total });
    signal?.throwIfAborted();
    return outcome;
  });
}
