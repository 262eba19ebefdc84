/** What a run needs of the process. */
import type { Stream } from "./output/sinks.js";

export interface Context {
  stdout: Stream;
  stderr: Stream;
  /** Takes what must be done when the command ends, however it does. The last is done first. */
  undo: (() => void)[];
}

export function report({ stderr }: Context, message: string): void {
  // That is how the library shows the `NDArray` that a list became.
  const line = message.replace(", got an object", "").replace(/[\r\n]+/g, " ");
  stderr.write(`nprand: ${line}\n`);
}

export function cleanUp(context: Context): void {
  for (const undo of context.undo.splice(0).reverse()) {
    try {
      undo();
    } catch (error) {
      // The run's own outcome matters more, and the other steps must still run.
      report(context, `warning: cannot clean up: ${(error as Error).message}`);
    }
  }
}
