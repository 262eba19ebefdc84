/** What `Generator` and `RandomState` have in common: a stream of words, and methods that carry their signatures. */
import { show } from "@nprand/seedsequence/internal";
import { bind } from "../arguments/bind.js";
import { present, resultToOverwrite, type ResultPlan } from "../arguments/result.js";
import type { Kernels } from "../kernel/kernels.js";
import type { Job, Machine } from "../kernel/machine.js";
import type { Carry, WordStream } from "../stream/word-stream.js";
import type { MethodSignature } from "./traits.js";

/** Where a sampler keeps the stream of its bit generator. */
export const WORDS: unique symbol = Symbol.for("nprand.words.2");
/** Where it keeps a normal that is left over, if it makes them in pairs. */
export const CARRY: unique symbol = Symbol.for("nprand.carry.1");

export interface Sampler {
  readonly [WORDS]: WordStream;
  readonly [CARRY]?: Carry;
}

/** A checked call of a method with one number for each draw. Making it draws nothing. */
export interface Plan {
  job: Job;
  result: ResultPlan;
}

export interface Method {
  (this: Sampler, ...args: unknown[]): unknown;
  signature: MethodSignature;
  /** Checks a call's arguments. Methods that are one run of one kernel have it. */
  plan?: (args: readonly unknown[]) => Plan;
}

export function wordsOf(method: string, sampler: Sampler | undefined): WordStream {
  const stream = sampler?.[WORDS];
  if (stream) return stream;
  throw new TypeError(`${method}: this must be a generator, got ${show(sampler)}; use () => rng.${method}()`);
}

/** Makes a method whose body gets its arguments by name. */
export function method(
  signature: MethodSignature,
  body: (stream: WordStream, args: Record<string, unknown>, carry: Carry | undefined) => unknown,
): Method {
  function call(this: Sampler, ...args: unknown[]): unknown {
    return body(wordsOf(signature.name, this), bind(signature, args), this[CARRY]);
  }
  return Object.assign(call, { signature });
}

/** Two `SharedArrayBuffer`s can be handles on the same memory, and nothing tells. */
function mayOverlap(a: ArrayBufferLike, b: ArrayBufferLike): boolean {
  return a === b || [a, b].every((buffer) => buffer[Symbol.toStringTag] === "SharedArrayBuffer");
}

/** Makes a method that is one run of one kernel. */
export function kernelMethod(
  kernels: Kernels,
  signature: MethodSignature,
  check: (args: Record<string, unknown>) => Plan,
): Method {
  const { name } = signature;
  const plan = (args: readonly unknown[]): Plan => check(bind(signature, args));
  function call(this: Sampler, ...args: unknown[]): unknown {
    const stream = wordsOf(name, this);
    const { job, result } = plan(args);
    const data = resultToOverwrite(name, result);
    if (result.out) {
      // Results written to `out` must not turn up as the parameters of later ones.
      for (const operand of job.operands) {
        if (operand.shape.length > 0 && mayOverlap(operand.data.buffer, data.buffer))
          operand.data = operand.data.slice();
      }
    }
    const draw = (machine: Machine): unknown => {
      machine.fill(name, job, data);
      return present(result, data);
    };
    return kernels.run(name, stream, draw, this[CARRY]);
  }
  return Object.assign(call, { signature, plan });
}

/** Gives a method a faster entry, which handles the commonest calls and passes the others on. */
export function withShortcut(general: Method, entry: (this: Sampler, ...args: unknown[]) => unknown): Method {
  return Object.assign(entry, general);
}

/**
 * Keeps a slow path out of its caller's compiled code: V8 inlines no call of a proxy. Otherwise the caller soon grows too
 * large to be inlined in turn, and a program that draws from a few distributions pays 12 ns more for each value.
 * Pass `arguments` on by `Reflect.apply`, since V8 would allocate them for a proxy's own `apply`.
 */
export function outOfLine<F extends (...args: never[]) => unknown>(slowPath: F): F {
  return new Proxy(slowPath, Object.create(null) as object);
}

/** Puts methods on a prototype, as `class` would. */
export function installMethods(
  prototype: object,
  methods: Readonly<Record<string, (...args: never[]) => unknown>>,
): void {
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(value, "name", { value: name });
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}
