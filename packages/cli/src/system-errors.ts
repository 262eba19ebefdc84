/** Puts the operating system's errors into words. It is apart from `errors.ts`, which the playground runs in a browser. */
import { getSystemErrorMap } from "node:util";
import { Failure } from "./errors.js";

/** For how many milliseconds a busy file is tried again. It is well within the time for which a lock stays fresh. */
export const RETRY = { timeout: 1500 };

/** The reader of a pipe has gone. */
export class ClosedPipe extends Error {}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Words a system error as "cannot write x.npy: no space left on device". Other errors stay as they are. */
export function explain(action: string, error: unknown): unknown {
  const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  if (codeOf(error) === "EPIPE") return new ClosedPipe();
  return reason ? new Failure(`cannot ${action}: ${reason}`) : error;
}

/** Does a step in the writing of a file, and explains its failure. */
export function writing<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw explain(`write ${path}`, error);
  }
}

/** As `writing`, for the `catch` of a promise. */
export const failedWriting = (path: string) => (error: unknown) =>
  Promise.reject(explain(`write ${path}`, error));
