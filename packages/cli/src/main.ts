/** Joins `run` to the process: its streams, signals, warnings and exit status. */
import { cleanUp, report, type Context } from "./context.js";
import { run } from "./run.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Each block of a stream is a call of its own, and would warn again. */
function reportWarnings(context: Context): void {
  const given = new Set<string>();
  process.removeAllListeners("warning").on("warning", ({ name, message }) => {
    // A deprecation goes on to name a line of JavaScript.
    const text = name === "DeprecationWarning" ? message.replace(/; use .*/, "; see its --help") : message;
    if (!given.has(text)) report(context, `warning: ${text}`);
    given.add(text);
  });
}

export function main(): void {
  const context: Context = { stdout: process.stdout, stderr: process.stderr, undo: [] };
  // A failed write reaches its own callback. As an event that nothing hears, it would also end the process.
  for (const stream of [context.stdout, context.stderr]) stream.on("error", () => {});
  // A file that outgrows its limit is a failed write too. Alone with this signal, the lock's library would die of it.
  process.on("SIGXFSZ", () => {});
  reportWarnings(context);

  function interrupt(signal: NodeJS.Signals): void {
    cleanUp(context);
    report(context, `interrupted by ${signal}; no file was replaced`);
    // A shell leaves its loop or script only if the command dies of the signal.
    stopListening();
    process.kill(process.pid, signal);
  }
  const stopListening = (): void => SIGNALS.forEach((signal) => process.off(signal, interrupt));
  for (const signal of SIGNALS) process.on(signal, interrupt);

  void run(process.argv.slice(2), context).then((status) => {
    stopListening();
    process.exitCode = status;
  });
}
