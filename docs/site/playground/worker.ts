/** Samples off the page's thread, so that a long call neither freezes the page nor has to be waited for. */
import type { Call } from "./call.js";
import { sample, type Sample } from "./sample.js";

export interface Request {
  call: Call;
  gpu: boolean;
}

export type Reply = { warnings: string[] } & ({ sample: Sample } | { error: string });

onmessage = async ({ data: { call, gpu } }: MessageEvent<Request>) => {
  // A call is made several times, to time it.
  const warnings = new Set<string>();
  console.warn = (message: string) => void warnings.add(message.replace(/^\[\w+\] /, ""));
  const outcome = await sample(call, gpu).then(
    (sample) => ({ sample }),
    (error) => ({ error: String(error) }),
  );
  postMessage({ warnings: [...warnings], ...outcome } satisfies Reply);
};
