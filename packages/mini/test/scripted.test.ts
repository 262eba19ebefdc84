/** Chosen words reach each rare branch, and both sides of each threshold. `nprand` says what must come of them. */
import * as mini from "@nprand/mini";
import * as full from "nprand";
import { describe, expect, test } from "vitest";
import { scripted } from "./definitions.js";

/** What a draw gives, and how many outputs it takes. */
function outcome(library, outputs: bigint[], draw) {
  const rng = new library.Generator(new (library.defineBitGenerator(scripted(outputs)))(0));
  const value = draw(rng);
  const { state, has_uint32 } = JSON.parse(rng.checkpoint());
  return { value, drawn: state.drawn - has_uint32 / 2 };
}

/** Returns the outputs taken, where half of one counts as 0.5. */
function agreed(outputs: bigint[], draw): number {
  const ours = outcome(mini, outputs, draw);
  expect(ours, outputs.join()).toEqual(outcome(full, outputs, draw));
  return ours.drawn;
}

/** The least integer up to `limit` for which `holds` is true, given that it stays true from there on. */
function least(limit: bigint, holds: (n: bigint) => boolean): bigint {
  let low = 0n;
  for (let high = limit; low < high;) {
    const middle = (low + high) / 2n;
    if (holds(middle)) high = middle;
    else low = middle + 1n;
  }
  return low;
}

const uniform = (steps: bigint) => steps << 11n;
const halves = (low: bigint, high: bigint) => low | (high << 32n);
const TOP = 2n ** 53n - 1n;

describe("the normal", () => {
  const normal = (rng) => rng.standardNormal();
  const attempt = (layer: number, point: bigint) => (point << 9n) | BigInt(layer);
  const LAST = 2n ** 52n - 1n;
  const IN_CORE = attempt(100, 5n);
  const drawn = (...outputs: bigint[]) => outcome(mini, outputs, normal).drawn;

  test("each layer's core ends at the same point, and its wedge rejects from the same height", () => {
    for (let layer = 0; layer < 256; layer++) {
      const core = least(LAST, (point) => drawn(attempt(layer, point)) > 1);
      if (layer !== 1) expect(agreed([attempt(layer, core - 1n)], normal)).toBe(1);
      expect(agreed([attempt(layer, core)], normal)).toBeGreaterThan(1);
      if (layer === 0) continue;

      const inWedge = attempt(layer, (core + LAST) / 2n);
      const height = least(TOP, (steps) => drawn(inWedge, uniform(steps), IN_CORE) > 2);
      expect(agreed([inWedge, uniform(height - 1n), IN_CORE], normal)).toBe(2);
      expect(agreed([inWedge, uniform(height), IN_CORE], normal)).toBe(3);
    }
  });

  test.for([LAST, LAST - 256n])("the tail at point %s rejects from the same uniform", (point) => {
    const tail = (steps: bigint) => [attempt(0, point), uniform(steps), uniform(TOP / 2n), 0n, uniform(TOP)];
    const first = least(TOP, (steps) => drawn(...tail(steps)) > 3);
    expect(agreed(tail(first - 1n), normal)).toBe(3);
    expect(agreed(tail(first), normal)).toBe(5);
  });
});

describe("Lemire's integers retry just below their threshold", () => {
  /** The draw whose product with the odd `count` has the lower half `lower`. */
  function drawFor(lower: bigint, count: bigint, bits: number): bigint {
    // Each of Newton's steps doubles the correct bits of the inverse.
    let inverse = 1n;
    for (let i = 0; i < 6; i++) inverse = BigInt.asUintN(bits, inverse * (2n - count * inverse));
    return BigInt.asUintN(bits, lower * inverse);
  }

  test.for([3n, 1000003n, 2n ** 31n + 1n, 2n ** 32n - 1n])("with %s values, in 32 bits", (count) => {
    const [below, at] = [-1n, 0n].map((step) => drawFor((2n ** 32n % count) + step, count, 32));
    const draw = (rng) => rng.integers(Number(count));
    expect(agreed([halves(at, 0n)], draw)).toBe(0.5);
    expect(agreed([halves(below, at)], draw)).toBe(1);
  });

  test.for([2n ** 32n + 1n, 10n ** 15n + 1n, 2n ** 54n - 1n])("with %s values, in 64 bits", (count) => {
    const [below, at] = [-1n, 0n].map((step) => drawFor((2n ** 64n % count) + step, count, 64));
    const draw = (rng) => rng.integers(-(2 ** 53), Number(count - 2n ** 53n));
    expect(agreed([at], draw)).toBe(1);
    expect(agreed([below, at], draw)).toBe(2);
  });
});

test("shuffle rejects an index beyond the items", () => {
  const draw = (rng) => rng.permutation(3);
  expect(agreed([halves(2n, 0n)], draw)).toBe(1);
  expect(agreed([halves(3n, 7n), halves(2n, 0n)], draw)).toBe(2);
});

test("a sample without replacement never takes an item twice", () => {
  const weighted = (rng) => rng.choice(3, 2, false, [0.5, 0.25, 0.25]);
  expect(agreed([0n, uniform(TOP)], weighted)).toBe(2);
  expect(agreed([0n, 0n, 0n], weighted)).toBe(3);
  expect(agreed([halves(1n, 1n), 1n], (rng) => rng.choice(4, 2, false))).toBe(1.5);
});

test("a weighted choice moves to the next item at the same uniform", () => {
  const draw = (rng) => rng.choice(4, { p: [0.1, 0, 0.2, 0.7 + 1e-9] });
  for (const item of [2, 3]) {
    const first = least(TOP, (steps) => outcome(mini, [uniform(steps)], draw).value >= item);
    for (const steps of [first - 1n, first]) agreed([uniform(steps)], draw);
  }
});
