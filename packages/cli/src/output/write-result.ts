/** Draws a result block by block, into its sink, its histogram and the line of progress. */
import { setImmediate } from "node:timers/promises";
import { elementCount } from "@nprand/core/internal";
import { countOf, type Block, type Result } from "../draw/result.js";
import { asUsage } from "../errors.js";
import type { Context } from "../context.js";
import { encoderFor, type Format } from "./formats.js";
import { Progress } from "./progress.js";
import type { Sink } from "./sinks.js";

export async function writeResult(
  context: Context,
  result: Result,
  sink: Sink | undefined,
  format: Format,
  count?: (block: Block) => void,
): Promise<void> {
  const total = elementCount(result.shape);
  const showsProgress =
    context.stderr.isTTY && !sink?.isTerminal && total < Infinity && process.env.TERM !== "dumb";
  const progress = showsProgress ? new Progress(context.stderr, total) : undefined;
  context.undo.push(() => progress?.clear());
  const { head, encode } = encoderFor(format, result);
  const blocks = result.blocks[Symbol.iterator]();
  // Signals are heard only between turns of the event loop, and a write to a terminal or a pipe may take none.
  const turnAfter = (written?: Promise<void>): Promise<unknown> => Promise.all([written, setImmediate()]);

  let next = asUsage(() => blocks.next());
  for (const part of head) await turnAfter(sink?.write(part));
  while (!next.done) {
    count?.(next.value);
    progress?.add(countOf(result, next.value));
    const written = turnAfter(sink?.write(encode(next.value)));
    try {
      // The next block is drawn while this one is written.
      next = asUsage(() => blocks.next());
    } finally {
      await written;
    }
  }
  progress?.clear();
}
