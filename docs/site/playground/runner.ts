/** Runs one request at a time in the worker. A new request ends the one under way. */
import type { Reply, Request } from "./worker.js";

const source = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
let worker: Worker | undefined;
let busy = false;

function retire(): void {
  if (worker) Object.assign(worker, { onmessage: null, onerror: null }).terminate();
  worker = undefined;
}

export function cancel(): void {
  if (busy) retire();
  busy = false;
}

export function run(request: Request, done: (reply: Reply) => void): void {
  cancel();
  busy = true;
  worker ??= new Worker(source);
  worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
    busy = false;
    // The library gives each warning once in a worker's life.
    if (reply.warnings.length > 0) retire();
    done(reply);
  };
  worker.onerror = ({ message }) => done({ warnings: [], error: `The worker failed: ${message}` });
  worker.postMessage(request);
}
