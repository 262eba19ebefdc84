import { defineBitGenerator } from "@nprand/core";
import { checkBitGenerator } from "@nprand/core/testing";
import { Generator } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";
import { xoshiro256 } from "bitgen-xoshiro256";
import { expect, test } from "vitest";

const Xoshiro256 = defineBitGenerator(xoshiro256);

const MASK = 2n ** 64n - 1n;
const rotl = (x: bigint, k: bigint) => ((x << k) | (x >> (64n - k))) & MASK;

/** The paper's step and output, on whole words. */
function step([a, b, c, d]: Iterable<bigint>): bigint[] {
  return [a ^ d ^ b, b ^ c ^ a, c ^ a ^ ((b << 17n) & MASK), rotl(d ^ b, 45n)];
}
const output = (state: bigint[]) => (rotl((state[1] * 5n) & MASK, 7n) * 9n) & MASK;

test("keeps the rules of a bit generator", () => {
  expect(() => checkBitGenerator((seed) => new Xoshiro256(seed))).not.toThrow();
});

test("gives the reference implementation's outputs for the state 1, 2, 3, 4", () => {
  const bits = new Xoshiro256();
  bits.state = { ...bits.state, state: { s: [1, 2, 3, 4] } };
  expect(bits.randomRaw(10).join(" ")).toBe(
    "11520 0 1509978240 1215971899390074240 1216172134540287360 607988272756665600 " +
      "16172922978634559625 8476171486693032832 10595114339597558777 2904607092377533576",
  );
});

test("its arithmetic on halves equals that on whole words", () => {
  const bits = new Xoshiro256(1);
  let state = [...bits.state.state.s];
  for (const word of bits.randomRaw(2000)) {
    expect(word).toBe(output(state));
    state = step(state);
  }
});

test("jumped equals the step's matrix, squared 128 times", () => {
  const join = (words: Iterable<bigint>) => [...words].reduceRight((all, word) => (all << 64n) | word);
  const split = (all: bigint) => [0n, 64n, 128n, 192n].map((shift) => (all >> shift) & MASK);
  const times = (columns: bigint[], vector: bigint) =>
    [...vector.toString(2)].reverse().reduce((sum, bit, i) => (bit === "1" ? sum ^ columns[i] : sum), 0n);
  let matrix = Array.from({ length: 256 }, (_, i) => join(step(split(1n << BigInt(i)))));
  for (let i = 0; i < 128; i++) matrix = matrix.map((column, _, columns) => times(columns, column));

  const bits = new Xoshiro256(1);
  bits.randomRaw();
  expect(join(bits.jumped().state.state.s)).toBe(times(matrix, join(bits.state.state.s)));
});

const doubles = (count: number) =>
  Float64Array.from(new Xoshiro256(1).randomRaw(count), (x) => Number(x >> 11n) / 2 ** 53);

test("works with Generator", () => {
  const rng = new Generator(new Xoshiro256(1));
  expect(rng.random(5000)).toEqual(doubles(5000));
  rng.integers(6);
  const text = rng.checkpoint();
  const expected = [rng.integers(6), rng.normal(0, 1, 100), rng.spawn(1)[0].random()];
  rng.restore(text);
  expect([rng.integers(6), rng.normal(0, 1, 100), rng.spawn(1)[0].random()]).toEqual(expected);
});

test("works with RandomState", () => {
  const legacy = new RandomState(new Xoshiro256(1));
  expect(legacy.rand(5000)).toEqual(doubles(5000));
  legacy.randn();
  const text = legacy.checkpoint();
  const expected = [legacy.randn(3), legacy.randint(6)];
  legacy.restore(text);
  expect([legacy.randn(3), legacy.randint(6)]).toEqual(expected);
});
