/** How a caller follows a call, and stops it. */
import { checkKeywords, isPlainObject, show } from "@nprand/core/internal";

export interface Progress {
  /** How many values are drawn. */
  done: number;
  /** How many there will be. A method that does not draw one number at a time counts as one value. */
  total: number;
}

export interface CallOptions {
  /** Rejects the call with the signal's reason. The generator stays where it was; `out` may be partly written. */
  signal?: AbortSignal;
  /** Called up to 50 times a second, and last with `done === total`. If it throws, the call is aborted with that error. */
  onProgress?: (progress: Progress) => void;
}

export function checkCallOptions(options: unknown): CallOptions {
  if (!isPlainObject(options)) throw new TypeError(`with: options must be an object, got ${show(options)}`);
  checkKeywords("with", options, ["signal", "onProgress"]);
  const { signal, onProgress } = options as CallOptions;
  if (signal != null && typeof signal.throwIfAborted !== "function") {
    throw new TypeError(`with: signal must be an AbortSignal, got ${show(signal)}`);
  }
  if (onProgress != null && typeof onProgress !== "function") {
    throw new TypeError(`with: onProgress must be a function, got ${show(onProgress)}`);
  }
  return { signal, onProgress };
}

const REPORT_MS = 20;

/** One listener serves all the calls that share a signal: Node warns of a leak from the eleventh. */
const waiting = new WeakMap<AbortSignal, Set<() => void>>();

function abortAll({ target }: Event): void {
  for (const abort of [...(waiting.get(target as AbortSignal) ?? [])]) abort();
}

/** Returns what stops listening. */
function listen(signal: AbortSignal, onAbort: () => void): () => void {
  const calls = waiting.get(signal) ?? new Set();
  if (calls.size === 0) signal.addEventListener("abort", abortAll);
  waiting.set(signal, calls.add(onAbort));
  return () => {
    calls.delete(onAbort);
    if (calls.size === 0) signal.removeEventListener("abort", abortAll);
  };
}

/** Reports progress short of the end, and calls `halt` on an abort or a report that throws. Returns what ends the watch. */
export function watch(
  { signal, onProgress }: CallOptions,
  progress: () => Progress,
  halt: (reason: unknown) => void,
): () => void {
  let reported = 0;
  const report = (): void => {
    const { done, total } = progress();
    if (done === reported || done === total) return;
    reported = done;
    try {
      onProgress?.({ done, total });
    } catch (error) {
      abort(error);
    }
  };
  const timer = onProgress ? setInterval(report, REPORT_MS) : undefined;
  const stopListening = signal && listen(signal, () => abort(signal.reason));
  const end = (): void => {
    clearInterval(timer);
    stopListening?.();
  };
  const abort = (reason: unknown): void => {
    end();
    halt(reason);
  };
  return end;
}
