import { checkCount, soleArgument } from "./checks.js";
import { warnOfExtra } from "./warn.js";

/**
 * A function stored under this key of `globalThis` fills words in place of the system. The test-replay plug-in sets
 * it. The key is registered so that every copy of this package in the process sees the same hook.
 */
export const ENTROPY_HOOK: unique symbol = Symbol.for("nprand.entropyHook");

const MAX_WORDS = 2 ** 28;
/** `getRandomValues` refuses more than 65,536 bytes. */
const WORDS_PER_REQUEST = 2 ** 14;

/**
 * Returns unpredictable 32-bit words from the system: one `number`, or `size` of them.
 *
 * @example
 * ```ts
 * randomEntropy(4).length; // => 4
 * ```
 */
export function randomEntropy(size?: null): number;
export function randomEntropy(size: number | bigint | { size: number | bigint }): Uint32Array<ArrayBuffer>;
export function randomEntropy(given?: unknown): number | Uint32Array<ArrayBuffer> {
  warnOfExtra("randomEntropy", arguments);
  const size = soleArgument("randomEntropy", "size", given);
  const words = new Uint32Array(checkCount("randomEntropy", "size", size ?? 1, MAX_WORDS));
  const hook = (globalThis as { [ENTROPY_HOOK]?: (words: Uint32Array) => void })[ENTROPY_HOOK];
  if (hook) {
    hook(words);
  } else if (typeof crypto === "undefined") {
    throw new Error(
      "nprand: there is no crypto here to take a seed from, as in an AudioWorklet; pass a seed, such as defaultRng(42)",
    );
  } else {
    for (let i = 0; i < words.length; i += WORDS_PER_REQUEST) {
      crypto.getRandomValues(words.subarray(i, i + WORDS_PER_REQUEST));
    }
  }
  return size == null ? words[0] : words;
}
