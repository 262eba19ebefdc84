/**
 * Makes the runs on one state file take turns. The `"run"` lock lasts, so a run that is killed, suspended or busy with one
 * huge draw can lose it. The `"step"` lock is held for too short a time to be lost. It guards the saving of the file, and
 * the taking of the other lock: two runs could otherwise both take over from a dead one.
 */
import { createHash } from "node:crypto";
import { basename, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { finalPath } from "./output/sinks.js";
import { codeOf, explain } from "./system-errors.js";

type Release = () => void;
/** Returns nothing if another run has the lock. */
type TryLock = (purpose: "run" | "step") => Release | undefined;

/** A holder touches its lock every second. One that has not for this long is taken to be dead. */
const STALE_MS = 5000;
const POLL_MS = 20;
/** Longer than the lock of a killed run lasts. */
const PATIENCE_MS = 7000;

async function locksOf(path: string): Promise<TryLock> {
  // It listens for signals from the moment that it loads.
  const { lockSync } = (await import("proper-lockfile")).default;
  return (purpose) => {
    try {
      const file = finalPath(path);
      // `FILE.lock` may be the user's own, for `flock`, or too long a name.
      const id = createHash("sha256").update(basename(file).toLowerCase()).digest("hex").slice(0, 16);
      const lockfilePath = join(dirname(file), `.nprand-${id}-${purpose}.lock`);
      let isHeld = true;
      const onCompromised = (): void => void (isHeld = false);
      const options = { lockfilePath, realpath: false, stale: STALE_MS, update: 1000, onCompromised };
      const release = lockSync(lockfilePath, options);
      return () => void (isHeld && release());
    } catch (error) {
      if (codeOf(error) === "ELOCKED") return undefined;
      throw explain(`write ${path}`, error);
    }
  };
}

async function poll(attempt: () => Release | undefined): Promise<Release> {
  let release: Release | undefined;
  while (!(release = attempt())) await setTimeout(POLL_MS);
  return release;
}

/** @param onLongWait - Called once if a living run keeps the lock. */
export async function lockForRun(path: string, onLongWait: () => void): Promise<Release> {
  const tryLock = await locksOf(path);
  const patience = globalThis.setTimeout(onLongWait, PATIENCE_MS);
  return poll(() => {
    const endStep = tryLock("step");
    try {
      return endStep && tryLock("run");
    } finally {
      endStep?.();
    }
  }).finally(() => clearTimeout(patience));
}

export async function lockForSaving(path: string): Promise<Release> {
  const tryLock = await locksOf(path);
  return poll(() => tryLock("step"));
}
