/** Warnings: `process.emitWarning` in Node, and `console.warn` elsewhere. */
import { isList, show } from "./checks.js";

const GIVEN = Symbol.for("nprand.warningsGiven");

/** Returns `true` the first time that any copy of this package in the process is asked about `key`. */
export function isFirstTime(key: string): boolean {
  const given = ((globalThis as { [GIVEN]?: Set<string> })[GIVEN] ??= new Set());
  return !given.has(key) && Boolean(given.add(key));
}

export function warn(code: string, message: string): void {
  if (typeof globalThis.process?.emitWarning === "function") {
    globalThis.process.emitWarning(message, { type: "RuntimeWarning", code });
  } else {
    console.warn(`[${code}] RuntimeWarning: ${message}`);
  }
}

/** Says once, for each `key`, that NumPy's algorithm breaks down at a call's parameters. */
export function warnOfBreakdown(
  key: string,
  method: string,
  cause: string,
  effect = "the values are NumPy's, but may not follow the distribution",
): void {
  if (isFirstTime(key)) {
    warn("NPRAND_BREAKDOWN", `${method}: ${cause}; ${effect}`);
  }
}

/** Says once for each method that it ignores an argument. Programs that pass one have always run, so it is no error. */
export function warnOfIgnored(method: string, what: string): void {
  if (isFirstTime(`ignored ${method}`)) warn("NPRAND_IGNORED_ARGUMENT", `${method}: ${what} is ignored`);
}

/** Warns of any argument after the first `count`, except the index and the array that `map` and its like add. */
export function warnOfExtra(method: string, args: ArrayLike<unknown>, count = 1): void {
  const last = args[2];
  if (args.length === 3 && isList(last) && Object.is(last[args[1] as number], args[0])) return;
  for (let i = count; i < args.length; i++) {
    if (args[i] !== undefined) return warnOfIgnored(method, `argument ${i + 1}, ${show(args[i])},`);
  }
}
