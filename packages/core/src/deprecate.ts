/** Deprecation warnings. docs/compatibility.md gives the policy. */
import { isFirstTime } from "@nprand/seedsequence/internal";

export interface Deprecation {
  /** Never reused or changed, so that users can filter on it. */
  code: string;
  feature: string;
  /** The release that deprecated the feature, as `@nprand/legacy 1.0.0`. */
  since: string;
}

/** The file, line and column in the first frame of a stack: `at f (place)` or `at place` in V8, `f@place` elsewhere. */
function firstPlace(stack: string | undefined): string | undefined {
  return stack?.match(/^(?:\s*at (?:async )?(?:.*? \()?|[^@\n]*@)(.+:\d+:\d+)\)?$/m)?.[1];
}

/**
 * Warns, once in the process for each code, that a feature is deprecated.
 *
 * @param replacement - Gives what to use instead. It is called only for the one warning.
 * @param entry - The function that the user called, whose caller the warning points at.
 */
export function deprecate(
  { code, feature, since }: Deprecation,
  replacement: () => string,
  entry: (...args: never[]) => unknown,
): void {
  const { process } = globalThis as Partial<typeof globalThis>;
  if (process?.noDeprecation || !isFirstTime(code)) return;
  const trace: { stack?: string } = {};
  Error.captureStackTrace?.(trace, entry);
  const place = firstPlace(trace.stack);
  const message = `${feature} is deprecated since ${since}; use ${replacement()} instead${place ? ` (at ${place})` : ""}`;
  if (typeof process?.emitWarning === "function") {
    // Node applies --throw-deprecation and --trace-deprecation to this type, and starts the trace above `entry`.
    process.emitWarning(message, { type: "DeprecationWarning", code, ctor: entry });
  } else {
    console.warn(`[${code}] DeprecationWarning: ${message}`);
  }
}
