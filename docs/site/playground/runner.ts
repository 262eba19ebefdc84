/** Runs one request at a time in the worker. A new request ends the one under way. */
import type { Reply, Request } from "./worker.js";

let worker: Worker | undefined;
let busy = false;

export function retire(): void {
  if (worker) Object.assign(worker, { onmessage: null, onerror: null }).terminate();
  worker = undefined;
  busy = false;
}

export function cancel(): void {
  if (busy) retire();
}

export function run(request: Request, done: (reply: Reply) => void): void {
  cancel();
  busy = true;
  worker ??= new Worker(new URL("worker.ts", import.meta.url), { type: "module" });
  worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
    busy = false;
    // The library gives each warning once in a worker's life.
    if (reply.warnings.length > 0) retire();
    done(reply);
  };
  worker.onerror = ({ message }) => done({ warnings: [], error: `The worker failed: ${message}` });
  worker.postMessage(request);
}
