/** A thread's part in a call. */
import { streamOf, type WordStream } from "@nprand/core/internal";
import { kernels } from "@nprand/generator/internal";
import { weigh } from "./ballast.js";
import { rebuild, type State } from "./bit-generators.js";
import { Chunks } from "./chunks.js";
import { Ledger } from "./ledger.js";
import type { Split } from "./split.js";
import { fromMessage, type Message, type Task } from "./task.js";

function drawWhole({ method, job, start, target }: Task, ledger: Ledger): State {
  const bits = rebuild(start);
  kernels.run(method, streamOf(bits) as WordStream, (instance) =>
    instance.fill(method, job, target, (count) => {
      if (ledger.stopped) throw new Error(`${method}: the call was stopped`);
      ledger.addDone(count);
    }),
  );
  return bits.state;
}

/**
 * A thread surveys its chunk while the one before is still being drawn, and holds the turn only to add its count. Then it
 * writes the chunk itself, so the page faults of a new result are shared out too.
 */
function drawChunks(task: Task, split: Split, ledger: Ledger): State | undefined {
  const { target } = task;
  const chunks = new Chunks(task, split);
  while (!ledger.stopped) {
    const index = ledger.claim();
    let chunk = chunks.survey(index);
    const seam = ledger.awaitTurn(index);
    if (!seam) break;
    // Equal positions prove that the guess was right: what follows a value depends on its end position alone.
    if (index > 0 && chunk.entry !== seam.position) chunk = chunks.survey(index, seam.position);
    const end = seam.offset + chunk.count;
    if (end >= target.length) {
      ledger.stop();
      const state = chunks.finish(chunk, target.subarray(seam.offset));
      ledger.addDone(target.length - seam.offset);
      return state;
    }
    ledger.passTurn(index, { position: chunk.exit, offset: end });
    chunks.write(chunk, target.subarray(seam.offset, end));
    ledger.addDone(chunk.count);
  }
  return undefined;
}

/** The one thread that draws the last value returns the state after it. */
export function work(message: Message): State | undefined {
  const task = fromMessage(message);
  // After the reply, so that the caller does not wait for a collection. To collect for an `out`, which frees nothing,
  // took a fifth of the threads' time.
  if (task.isNew) setImmediate(weigh, task.target.buffer);
  const ledger = new Ledger(task.ledger);
  if (!ledger.join()) return undefined;
  return task.split ? drawChunks(task, task.split, ledger) : drawWhole(task, ledger);
}
