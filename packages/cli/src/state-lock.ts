/** Makes the runs on one state file take turns. */
import { createHash } from "node:crypto";
import { basename, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { codeOf, explain } from "./errors.js";
import { finalPath } from "./output/sinks.js";

/** A holder touches its lock every second. One that has not for this long is taken to be dead. */
const STALE_MS = 3000;
const POLL_MS = 20;
/** Longer than the lock of a killed run lasts. */
const PATIENCE_MS = 5000;

/**
 * Waits for a lock on the file, and returns what releases it.
 *
 * @param purpose - Each has a lock of its own. A run that is suspended, or busy with one huge draw, can lose the lock for
 * its `"run"`. So it checks and replaces the file under a second lock, which is held for too short a time to be lost.
 * @param onLongWait - Called once if a living run keeps the lock.
 */
export async function lockState(
  path: string,
  purpose: "run" | "save",
  onLongWait: () => void = () => {},
): Promise<() => void> {
  // It listens for signals from the moment that it loads.
  const { lockSync } = (await import("proper-lockfile")).default;
  for (let polls = 1; ; polls++) {
    try {
      const file = finalPath(path);
      // `FILE.lock` may be the user's own, for `flock`, or too long a name.
      const id = createHash("sha256").update(basename(file).toLowerCase()).digest("hex").slice(0, 16);
      const lockfilePath = join(dirname(file), `.nprand-${id}-${purpose}.lock`);
      let isHeld = true;
      const onCompromised = (): void => void (isHeld = false);
      const options = { lockfilePath, realpath: false, stale: STALE_MS, update: 1000, onCompromised };
      const release = lockSync(lockfilePath, options);
      return () => {
        if (isHeld) release();
        isHeld = false;
      };
    } catch (error) {
      // A lock is missing when another run has just taken it for that of a dead one.
      const isGone =
        codeOf(error) === "ENOENT" && (error as NodeJS.ErrnoException).syscall?.match(/^(stat|utime)/);
      if (codeOf(error) !== "ELOCKED" && !isGone) throw explain(`write ${path}`, error);
    }
    if (polls === PATIENCE_MS / POLL_MS) onLongWait();
    await setTimeout(POLL_MS);
  }
}
