import { checkCount, checkKeywords, isPlainObject, show } from "@nprand/core/internal";
import type { Generator } from "@nprand/generator";
import { isGenerator, METHODS } from "@nprand/generator/internal";
import { availableParallelism } from "node:os";
import { call } from "./call.js";
import { Threads } from "./threads.js";
import type { MethodName, Sample } from "./types.js";
import { checkCallOptions, type CallOptions } from "./watch.js";

export interface PoolOptions {
  /** The number of threads. By default, one for each core. */
  workers?: number | null;
}

/** Threads that draw a generator's own values. An idle pool does not keep the process alive. */
export interface Pool {
  /**
   * Resolves to `rng[method](...args)`, for any number of workers, and leaves `rng` where that call would. A large
   * result is on a `SharedArrayBuffer`.
   *
   * Calls on one bit generator run in the order made. Until the last has settled, synchronous use of it throws, and the
   * arrays passed must be left alone. A call that rejects leaves the generator where it was.
   */
  sample: Sample;

  /**
   * Returns a `sample` that can be aborted, or reports its progress.
   *
   * @example
   * ```ts
   * import { createPool } from "nprand/parallel";
   *
   * const pool = createPool();
   * const x = await pool.with({ signal: AbortSignal.timeout(60_000) }).sample(rng, "random", 3);
   * x[0]; // => 0.7739560485559633
   * ```
   */
  with(options: CallOptions): { sample: Sample };

  /** Waits for the calls already made, and ends the threads. Later calls reject. */
  close(): Promise<void>;
}

/** Far more threads than this would exhaust memory before any had drawn. */
const MAX_WORKERS = 1024;

function checkWorkers(options: unknown): number {
  if (!isPlainObject(options)) {
    throw new TypeError(`createPool: options must be an object such as { workers: 4 }, got ${show(options)}`);
  }
  const { workers } = checkKeywords("createPool", options, ["workers"]);
  return workers == null
    ? availableParallelism()
    : checkCount("createPool", "workers", workers, MAX_WORKERS, 1);
}

function checkCall(rng: unknown, method: unknown, args: unknown[]): void {
  if (typeof rng !== "object" || rng === null || !isGenerator(rng)) {
    throw new TypeError(`sample: rng must be a Generator, such as defaultRng(seed), got ${show(rng)}`);
  }
  if (typeof method !== "string" || !Object.hasOwn(METHODS, method)) {
    throw new TypeError(
      `sample: method must name a distribution of Generator, such as "standardNormal", got ${show(method)}`,
    );
  }
  const last = args.at(-1);
  const stray = isPlainObject(last) && ["signal", "onProgress"].find((key) => key in last);
  if (stray) throw new TypeError(`${method}: ${stray} is no keyword; use pool.with({ ${stray} }).sample(…)`);
}

/** Copies the keywords, so that a loop may change one object between calls that have not yet run. */
function withOwnKeywords(args: unknown[]): unknown[] {
  const last = args.at(-1);
  return isPlainObject(last) && !("data" in last) ? args.with(-1, { ...last }) : args;
}

/**
 * Makes a pool of threads. They start with the first call that is large enough to need them.
 *
 * @example
 * ```ts
 * import { createPool } from "nprand/parallel";
 *
 * const pool = createPool({ workers: 2 });
 * const x = await pool.sample(rng, "standardNormal", 1e6);
 * x[0]; // => 0.30471707975443135
 * await pool.close();
 * ```
 */
export function createPool(options?: PoolOptions | null): Pool {
  const threads = new Threads(checkWorkers(options ?? {}));
  const pending = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;

  const sampleWith = (callOptions: CallOptions): Sample =>
    (async (rng: Generator, method: MethodName, ...args: unknown[]) => {
      if (closing) throw new Error("sample: the pool is closed");
      checkCall(rng, method, args);
      callOptions.signal?.throwIfAborted();
      const result = call(threads, rng, method, withOwnKeywords(args), callOptions);
      pending.add(result);
      try {
        return await result;
      } finally {
        pending.delete(result);
      }
    }) as Sample;

  return {
    sample: sampleWith({}),
    with: (callOptions) => ({ sample: sampleWith(checkCallOptions(callOptions)) }),
    close: () => (closing ??= Promise.allSettled(pending).then(() => threads.end())),
  };
}
