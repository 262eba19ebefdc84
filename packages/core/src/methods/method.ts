/** What `Generator` and `RandomState` have in common: a stream of words, and methods that carry their signatures. */
import { show } from "@nprand/seedsequence/internal";
import { binder } from "../arguments/bind.js";
import { present, type ResultPlan } from "../arguments/result.js";
import type { BitGenerator } from "../bit-generator.js";
import type { Instance, Job } from "../kernel/instance.js";
import type { Kernels } from "../kernel/kernels.js";
import { privateKey } from "../private-key.js";
import type { CachedNormal, WordStream } from "../stream/word-stream.js";
import type { MethodSignature } from "./traits.js";

/** Where a sampler keeps the stream of its bit generator. */
export const WORDS: unique symbol = /* @__PURE__ */ Symbol.for(/* @__PURE__ */ privateKey("words"));
/** Where it keeps a normal that is left over, if it makes them in pairs. */
export const NORMAL: unique symbol = /* @__PURE__ */ Symbol.for(/* @__PURE__ */ privateKey("normal"));

export interface Sampler {
  readonly [WORDS]: WordStream<BitGenerator>;
  readonly [NORMAL]?: CachedNormal;
}

/** A checked call of a method with one number for each draw. Making it draws nothing. */
export interface Plan {
  job: Job;
  result: ResultPlan;
}

export interface Method {
  (this: Sampler, ...args: unknown[]): unknown;
  signature: MethodSignature;
  /** Checks a call's arguments. Methods that are one job of one kernel have it. */
  plan?: (args: readonly unknown[]) => Plan;
  /** What takes any call, if this is a shortcut for some. */
  general?: Method;
}

export function wordsOf(method: string, sampler: Sampler | undefined): WordStream<BitGenerator> {
  const stream = sampler?.[WORDS];
  if (stream) return stream;
  throw new TypeError(`${method}: this must be a generator, got ${show(sampler)}; use () => rng.${method}()`);
}

/** Makes a method whose body gets its arguments as a list: the positional parameters, and then the keywords. */
export function method(
  signature: MethodSignature,
  body: (stream: WordStream, args: unknown[], normal: CachedNormal | undefined) => unknown,
): Method {
  const bind = binder(signature);
  function call(this: Sampler, ...args: unknown[]): unknown {
    return body(wordsOf(signature.name, this), bind(args), this[NORMAL]);
  }
  return Object.assign(call, { signature });
}

/** Two `SharedArrayBuffer`s can be handles on the same memory, and nothing tells. */
function mayOverlap(a: ArrayBufferLike, b: ArrayBufferLike): boolean {
  return a === b || [a, b].every((buffer) => buffer[Symbol.toStringTag] === "SharedArrayBuffer");
}

/** Draws a checked call. */
export function drawPlan(
  kernels: Kernels,
  name: string,
  sampler: Sampler | undefined,
  { job, result }: Plan,
): unknown {
  const stream = wordsOf(name, sampler);
  const draw = (instance: Instance): unknown => {
    if (result.out === undefined) return present(result, instance.values(name, job, result.dtype));
    const { data, given } = result.out;
    // Results written to `out` must not turn up as the parameters of later ones.
    for (const operand of job.operands) {
      if (typeof operand !== "number" && mayOverlap(operand.data.buffer, data.buffer))
        operand.data = operand.data.slice();
    }
    instance.fill(name, job, data);
    return given;
  };
  return kernels.run(name, stream, draw, sampler?.[NORMAL]);
}

/**
 * Makes a method that is one job of one kernel.
 *
 * @param check - Gets the arguments as `method`'s body does.
 * @param tryOne - Draws the call if it is for one value with plain parameters, or else returns `undefined`.
 */
export function kernelMethod(
  kernels: Kernels,
  signature: MethodSignature,
  check: (args: unknown[]) => Plan,
  tryOne?: (sampler: Sampler, args: unknown[]) => number | undefined,
): Method {
  const bind = binder(signature);
  function call(this: Sampler, ...given: unknown[]): unknown {
    wordsOf(signature.name, this);
    const args = bind(given);
    return tryOne?.(this, args) ?? drawPlan(kernels, signature.name, this, check(args));
  }
  return Object.assign(call, { signature, plan: (given: readonly unknown[]) => check(bind(given)) });
}

/** Gives a method a faster entry, which handles the commonest calls and passes the others on. */
export function withShortcut(general: Method, entry: (this: Sampler, ...args: unknown[]) => unknown): Method {
  return Object.assign(entry, { general }, general);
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
