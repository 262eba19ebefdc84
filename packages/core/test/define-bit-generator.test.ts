import { defaultRng, defineBitGenerator, Generator, revive, wasmImports } from "nprand";
import { RandomState } from "nprand/legacy";
import { checkBitGenerator } from "nprand/testing";
import { expect, test } from "vitest";
import { SplitMix } from "./split-mix.js";

const GAMMA = 0x9e3779b97f4a7c15n;
const wrap = (x: bigint) => BigInt.asUintN(64, x);

const splitMix = {
  name: "SplitMix",
  bits: 64 as const,
  seed: (seedSeq) => ({ s: seedSeq.generateState(1, "uint64")[0] }),
  fill(state, words) {
    const outputs = new BigUint64Array(words.buffer, words.byteOffset, words.length / 2);
    for (let i = 0; i < outputs.length; i++) {
      let z = (state.s = wrap(state.s + GAMMA));
      z = wrap((z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
      z = wrap((z ^ (z >> 27n)) * 0x94d049bb133111ebn);
      outputs[i] = z ^ (z >> 31n);
    }
  },
};
const advance = (state, delta) => void (state.s = wrap(state.s + delta * GAMMA));
const Defined = defineBitGenerator({ ...splitMix, advance, jump: (state) => advance(state, 1n << 40n) });

test("keeps the rules, and gives the published outputs", () => {
  checkBitGenerator((seed) => new Defined(seed));
  const bits = new Defined();
  bits.state = { ...bits.state, state: { s: 1234567 } };
  expect([...bits.randomRaw(2)]).toEqual([6457827717110365317n, 3203168211198807973n]);
  expect(Defined.name).toBe("SplitMix");
});

test("equals the same algorithm as a subclass, in values and checkpoints", () => {
  const tour = (bits) => {
    const [rng, legacy] = [defaultRng(bits), new RandomState(bits)];
    const drawn = [rng.integers(6), rng.normal(0, 1, 5000), legacy.randn(), wasmImports(bits).next_uint32()];
    return [drawn, rng.checkpoint(), rng.spawn(1)[0].random(), rng.clone().random(), bits.advance(-7).state];
  };
  expect(tour(new Defined({ seed: 3 }))).toEqual(tour(new SplitMix(3)));
});

test("revives", () => {
  const rng = new Generator(new Defined(1));
  rng.integers(6);
  expect(revive(structuredClone(rng), { bitGenerators: [Defined] }).integers(6, { size: 9 })).toEqual(
    rng.integers(6, { size: 9 }),
  );
});

test("jumped starts from the position consumed, and leaves the original", () => {
  const rng = new Generator(new Defined(1));
  const bits = rng.bitGenerator as InstanceType<typeof Defined>;
  rng.integers(6);
  const before = bits.state;
  expect(bits.jumped(3).state).toEqual(new Defined(1).advance(1n + (3n << 40n)).state);
  expect(bits.jumped().state).toEqual(bits.jumped({ jumps: 1 }).state);
  expect(bits.state).toEqual(before);
  expect(() => bits.jumped(-1)).toThrow("jumped: jumps must be >= 0, got -1");
  expect(() => bits.jumped(2 ** 21)).toThrow("jumped: jumps must be <= 1048576, got 2097152");
});

test("an advance that throws moves nothing", () => {
  const Failing = defineBitGenerator({
    ...splitMix,
    advance(state) {
      state.s = 0n;
      throw new RangeError("no");
    },
  });
  const bits = new Failing(1);
  new Generator(bits).integers(6);
  const before = bits.state;
  expect(() => bits.advance(1)).toThrow("no");
  expect(bits.state).toEqual(before);
});

test("has only the abilities of its definition, and can be extended", () => {
  class Plain extends defineBitGenerator(splitMix) {}
  expect(["advance", "jumped"].filter((key) => key in new Plain(1))).toEqual([]);
  expect(new Plain(1).spawn(1)[0]).toBeInstanceOf(Plain);
});

test("instances do not share a state that seed keeps", () => {
  const first = { s: 1n };
  const Fixed = defineBitGenerator({ ...splitMix, seed: () => first });
  expect(new Fixed().randomRaw(99)).toEqual(new Fixed().randomRaw(99));
});

test.for<[any, string]>([
  [Defined, "the definition must be { name, bits, seed, fill }, got a function"],
  [{ ...splitMix, name: "" }, 'name must be a string that is not empty, got ""'],
  [{ ...splitMix, bits: 16 }, "bits must be 32 or 64, got 16"],
  [{ ...splitMix, fill: undefined }, "fill must be a function, got undefined"],
  [{ ...splitMix, jump: 1 }, "jump must be a function, got 1"],
])("refuses a definition: $1", ([definition, message]) => {
  expect(() => defineBitGenerator(definition)).toThrow(`defineBitGenerator: ${message}`);
});

test("refuses a state that fill could not change", () => {
  const Stuck = defineBitGenerator({ ...splitMix, seed: () => 5n });
  expect(() => new Stuck(1)).toThrow("SplitMix: seed must return an object or an array");
});
