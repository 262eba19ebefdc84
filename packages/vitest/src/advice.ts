/** Adds a note to a failure's message, where the reporters see it and `retry.condition` does not. */
import type { RunnerTestCase, TestError } from "vitest";

const originals = new WeakMap<TestError, TestError>();

export function advise(error: TestError, advice: string): void {
  const { message, stack } = error;
  originals.set(error, { ...error });
  error.message = `${message}\n\n${advice}`;
  // The JSON reporter prints only the stack.
  if (stack) {
    error.stack =
      message && stack.includes(message)
        ? stack.replace(message, () => error.message)
        : `${advice}\n${stack}`;
  }
}

/** No hook runs between a test's last attempt and its report, so every attempt's error gets its note at once. */
export function hideAdviceFromRetry(test: RunnerTestCase): void {
  const { retry } = test;
  if (typeof retry !== "object" || !retry.condition) return;
  const { condition } = retry;
  test.retry = {
    ...retry,
    condition(advised: TestError) {
      const error = originals.get(advised) ?? advised;
      return typeof condition === "function" ? condition(error) : condition.test(error.message || "");
    },
  };
}
