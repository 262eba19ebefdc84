/** The pool's threads. They start when a call needs them, and end when none has for a while. */
import { clearTimeout, setTimeout } from "node:timers";
import { Piscina } from "piscina";
import type { State } from "./bit-generators.js";
import { Ledger } from "./ledger.js";
import { toMessage, type Message, type Task } from "./task.js";
import { watch, type CallOptions } from "./watch.js";

class WorkerFailure extends Error {}

/** A kernel's own complaint is passed on as the serial call would throw it. */
function explain(method: string, cause: Error | undefined): Error {
  // Under Jest a thread's error belongs to another realm than ours, so it is known by name and made again.
  if (cause?.name === "RangeError") return new RangeError(cause.message);
  return new WorkerFailure(`${method}: a worker failed: ${cause?.message}`, { cause });
}

/** An idle thread collects no garbage, and so would keep its last result alive for ever. */
const IDLE_MS = 5000;

type Workers = Piscina<Message, State | undefined>;

/** @param onExtinct - Called if no thread is left. Piscina does not replace one that dies as it starts. */
function start(count: number, onExtinct: () => void): Workers {
  const piscina: Workers = new Piscina({
    filename: new URL("internal.js", import.meta.url).href,
    name: "work",
    minThreads: count,
    maxThreads: count,
    recordTiming: false,
    // Between tasks a thread must run its event loop, where the collector finishes its work.
    atomics: "disabled",
  });
  piscina.on("workerDestroy", () => queueMicrotask(() => piscina.threads.length === 0 && onExtinct()));
  // Only a thread with no task fails this way. No call is the worse, and without a listener the process would end.
  return piscina.on("error", () => {});
}

export class Threads {
  #piscina: Workers | undefined;
  #running = 0;
  #idle: NodeJS.Timeout | undefined;

  constructor(readonly count: number) {}

  /** Returns the state after the task. Once this settles, either way, no thread writes to the target. */
  async run(task: Omit<Task, "ledger">, options: CallOptions): Promise<State> {
    clearTimeout(this.#idle);
    this.#running++;
    try {
      const piscina: Workers = (this.#piscina ??= start(this.count, () => {
        if (this.#piscina === piscina) void this.end();
      }));
      return await this.#share(piscina, task, options);
    } catch (error) {
      // What killed one thread may be killing the others. Their exits are reported later, and would fail the next call.
      if (error instanceof WorkerFailure && this.#running === 1) await this.end();
      throw error;
    } finally {
      if (--this.#running === 0) this.#idle = setTimeout(() => void this.end(), IDLE_MS).unref();
    }
  }

  /** Ends the threads, and fails any task that waits for one. Another call starts new ones. */
  async end(): Promise<void> {
    const piscina = this.#piscina;
    this.#piscina = undefined;
    clearTimeout(this.#idle);
    await piscina?.destroy();
  }

  async #share(piscina: Workers, call: Omit<Task, "ledger">, options: CallOptions): Promise<State> {
    const ledger = new Ledger();
    const task = toMessage({ ...call, ledger: ledger.buffer });
    const failures: unknown[] = [];
    let end: State | undefined;
    let endWatch: (() => void) | undefined;

    await new Promise<unknown>((settle) => {
      const halt = (reason: unknown): void => {
        failures.push(reason);
        ledger.stop();
        // Tasks that still queue behind another call's need not be waited for.
        if (!ledger.joined) settle(undefined);
      };
      endWatch = watch(options, () => ({ done: ledger.done, total: task.target.length }), halt);
      const parts = Array.from({ length: task.split ? this.count : 1 }, () =>
        piscina.run(task).then(
          (state) => void (end ??= state),
          (error: Error | undefined) => halt(explain(task.method, error)),
        ),
      );
      void Promise.all(parts).then(settle);
    });
    endWatch?.();
    if (failures.length > 0) throw failures[0];
    return end as State;
  }
}
