/**
 * A shortcut that is slightly wrong changes too few values for a random stream to show it. So these tests choose the
 * draws: they find the two neighbouring uniforms between which the plain algorithm changes its answer, and feed both to
 * the sampler. Any shortcut that reaches past that threshold then gives a wrong value.
 */
import { BitGenerator } from "@nprand/core";
import { Generator } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";
import { expect } from "vitest";

/** A uniform, which is a multiple of 2^-53; a 64-bit draw; or a 32-bit draw. */
export type Draw = number | bigint | { word: number };

/** One attempt of a plain algorithm. It returns the values that it accepts, or `undefined`. */
export type Plain = (next: () => any) => number | bigint | number[] | undefined;

export const UNIT = 2 ** -53;

export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

/** The greatest uniform that is not above `x`. */
export const uniform = (x: number): number => Math.min(Math.floor(x / UNIT) * UNIT, 1 - UNIT);

/** Uniforms that are evenly spread, and are not round numbers. */
export const spread = (count: number): number[] => range(count).map((i) => uniform((i + 0.618) / count));

/** The words from which NumPy makes a draw, for outputs of either width. */
export function wordsOf(draw: Draw, bits: 32 | 64): number[] {
  if (typeof draw === "object") return [draw.word];
  if (typeof draw === "bigint") {
    const halves = [Number(draw & 0xffffffffn), Number(draw >> 32n)];
    return bits === 64 ? halves : halves.reverse();
  }
  const k = draw / UNIT;
  if (bits === 64) return [(k % 2 ** 21) * 2 ** 11, Math.floor(k / 2 ** 21)];
  return [Math.floor(k / 2 ** 26) * 2 ** 5, (k % 2 ** 26) * 2 ** 6];
}

/** Gives the draws, and then other words for a sampler that reads ahead. */
export class Scripted extends BitGenerator<{ at: number }> {
  readonly #words: number[];
  #at = 0;

  constructor(draws: Draw[], bits: 32 | 64 = 64) {
    super({ name: "Scripted", bits, seed: 0 });
    this.#words = draws.flatMap((draw) => wordsOf(draw, bits));
  }

  fill(words: Uint32Array): void {
    if (this.#at > this.#words.length + 2 ** 22) throw new Error("the sampler does not stop drawing");
    for (let i = 0; i < words.length; i++, this.#at++)
      words[i] = this.#words[this.#at] ?? Math.imul(this.#at, 0x9e3779b9);
  }

  saveState() {
    return { at: this.#at };
  }

  restoreState({ at }) {
    this.#at = at;
  }
}

export const CLASSES = { Generator, RandomState };

/** Runs each attempt through the plain algorithm, and returns the draws that it took and the values that it gave. */
export function play(plain: Plain, attempts: Draw[][]): { draws: Draw[]; values: any[] } {
  const draws: Draw[] = [];
  const values = attempts.flatMap((attempt) => {
    let taken = 0;
    const accepted = plain(() => attempt[taken++]);
    draws.push(...attempt.slice(0, taken));
    return accepted ?? [];
  });
  return { draws, values };
}

/**
 * The attempts on both sides of each threshold in the uniform that `attemptAt` takes. Bisection finds them, in each of
 * `parts` of [0, 1) whose ends differ: in how many values they accept, or with `byValue` in the values themselves.
 */
export function atThresholds(
  plain: Plain,
  attemptAt: (u: number) => Draw[],
  { parts = 1, byValue = false, gap = 0 } = {},
): Draw[][] {
  const outcomeAt = (u: number): unknown => {
    const attempt = attemptAt(u);
    let taken = 0;
    const accepted = plain(() => attempt[taken++]);
    return byValue ? accepted : Array.isArray(accepted) ? accepted.length : accepted === undefined;
  };
  const found: Draw[][] = [];
  const search = (low: number, atLow: unknown, high: number, atHigh: unknown): void => {
    if (atLow === atHigh) return;
    if (high - low === UNIT) {
      found.push(attemptAt(Math.max(low - gap, 0)), attemptAt(uniform(high + gap)));
      return;
    }
    const middle = low + uniform((high - low) / 2);
    const atMiddle = outcomeAt(middle);
    search(low, atLow, middle, atMiddle);
    search(middle, atMiddle, high, atHigh);
  };
  for (const part of range(parts)) {
    const [low, high] = [uniform(part / parts), uniform((part + 1) / parts)];
    search(low, outcomeAt(low), high, outcomeAt(high));
  }
  return found;
}

/** Compares two long lists, and reports the first difference. */
export function expectSame(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, label = ""): void {
  expect(expected.length, label).toBeGreaterThan(0);
  expect(actual.length, label).toBe(expected.length);
  const at = Array.from(expected).findIndex((value, i) => value !== actual[i]);
  expect(actual[at], `${label}, value ${at}`).toBe(expected[at]);
}

/**
 * Checks a method against the plain algorithm on the attempts. An array, single draws and broadcast parameters each have
 * code of their own, and so do outputs of 32 and of 64 bits.
 */
export function expectPlain(
  className: string,
  [method, ...parameters]: [string, ...any[]],
  plain: Plain,
  attempts: Draw[][],
  { keywords = undefined as object | undefined, compared = (x: any) => x } = {},
): void {
  const { draws, values } = play(plain, attempts);
  const [first, ...others] = parameters;
  const forms = {
    array: (rng) => rng[method](...parameters, { ...keywords, size: values.length }),
    single: (rng) => values.map(() => rng[method](...parameters, ...(keywords ? [keywords] : []))),
    broadcast: (rng) => rng[method](Array(values.length).fill(first), ...others, { ...keywords }),
  };
  for (const bits of [32, 64] as const) {
    for (const [form, draw] of Object.entries(forms)) {
      const actual = draw(new CLASSES[className](new Scripted(draws, bits)));
      expectSame(Array.from(actual, compared), values.map(compared), `${form}, ${bits} bits`);
    }
  }
}
