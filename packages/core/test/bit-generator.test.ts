import { describe, expect, test } from "vitest";
import { SplitMix, SplitMix32 } from "./split-mix.js";

/** The outputs without the base class between. */
function direct(seed: number, count: number): bigint[] {
  const bits = new SplitMix(seed);
  return Array.from({ length: count }, () => bits.next());
}

test("randomRaw gives the author's outputs, and widens those of 32 bits", () => {
  const expected = direct(1, 20_001);
  const [wide, narrow] = [new SplitMix(1), new SplitMix32(1)];
  expect([wide.randomRaw(), ...wide.randomRaw(20_000)].join()).toBe(expected.join());
  expect([narrow.randomRaw(), ...narrow.randomRaw(20_000)].join()).toBe(expected.map((x) => x >> 32n).join());
});

test("the state is that of the position consumed, with a spare half only for 64 bits", () => {
  const [wide, narrow, plain] = [new SplitMix(1), new SplitMix32(1), new SplitMix(1)];
  for (const bits of [wide, narrow]) bits.randomRaw();
  plain.next();
  expect(wide.s).not.toBe(plain.s);
  expect(wide.state).toEqual({
    bit_generator: "SplitMix",
    state: { s: plain.s },
    has_uint32: 0,
    uinteger: 0,
  });
  expect(narrow.state).toEqual({ bit_generator: "SplitMix", state: { s: plain.s } });
});

test("the read-ahead starts small, and grows to a bound", () => {
  const lengths: number[] = [];
  const bits = new (class extends SplitMix {
    override fill(words: Uint32Array) {
      lengths.push(words.length);
      super.fill(words);
    }
  })(1);
  for (let i = 0; i < 20_000; i++) bits.randomRaw();
  expect([lengths[0], Math.max(...lengths), lengths.at(-1)]).toEqual([16, 512, 512]);
});

test("sync rewinds, and drops the spare half", () => {
  const bits = new SplitMix(1);
  bits.state = { ...bits.state, has_uint32: 1, uinteger: 2 ** 32 - 1 };
  bits.randomRaw();
  expect(bits.state).toMatchObject({ has_uint32: 1, uinteger: 2 ** 32 - 1 });
  bits.randomRaw();
  expect(bits.advance(3).state).toMatchObject({ has_uint32: 0, uinteger: 0 });
  expect(bits.randomRaw()).toBe(direct(1, 6)[5]);
});

test.for([undefined, 30_000])("a fill that throws halfway leaves randomRaw(%s) undone", (size) => {
  const bits = new (class extends SplitMix {
    fuse = Infinity;
    override next() {
      if (this.fuse-- === 0) throw new Error("blown");
      return super.next();
    }
  })(1);
  bits.randomRaw(8);
  bits.fuse = size ? 20_000 : 3;
  expect(() => bits.randomRaw(size as never)).toThrow("blown");
  expect(bits.randomRaw()).toBe(direct(1, 9)[8]);
});

test("a state that the author refuses, or that gives only zeros, changes nothing", () => {
  const bits = new (class extends SplitMix {
    override next() {
      return this.s === 0n ? 0n : super.next();
    }
    override restoreState(state: any) {
      super.restoreState(state);
      if (state.s < 0n) throw new RangeError("negative");
    }
  })(1);
  const state = bits.state;
  bits.randomRaw();
  expect(() => (bits.state = { ...state, state: { s: -1n } })).toThrow("negative");
  expect(() => (bits.state = { ...state, state: { s: 0n } })).toThrow(
    "this state of SplitMix gives only zeros",
  );
  expect(bits.randomRaw()).toBe(direct(1, 2)[1]);
});

describe("a state of every kind of part", () => {
  const parts = () => ({
    words: Uint32Array.of(1, 2),
    signed: BigInt64Array.of(-1n),
    floats: Float64Array.of(0.1, -0, 1e300, 5e-324),
    list: [1n, { count: 2 ** 53 }],
    label: 'é"\n😀',
    flag: true,
    none: null,
  });
  class Rich extends SplitMix {
    parts: any = parts();
    override saveState() {
      return { s: this.s, ...structuredClone(this.parts) };
    }
    override restoreState({ s, ...rest }: any) {
      this.s = s;
      this.parts = rest;
    }
  }
  const set = (change: object) => {
    const bits = new Rich(1);
    bits.state = { ...bits.state, state: { ...bits.state.state, ...change } };
    return bits.parts;
  };

  test("survives a checkpoint", () => {
    const bits = new Rich(2);
    bits.parts.floats.fill(7);
    bits.restore(new Rich(1).checkpoint());
    expect(bits.parts).toStrictEqual(parts());
  });

  test("comes to restoreState in the types that saveState gave, without unknown keys", () => {
    const loose = { words: [1n, 2], signed: [-1], list: [1, { count: 2n ** 53n }], extra: 1 };
    expect(set(loose)).toStrictEqual(parts());
  });

  test.for<[object, string]>([
    [{ words: [1] }, "state.words must have 2 items, got 1"],
    [{ words: { 0: 1, 1: 2 } }, "state.words must be an array, got an object"],
    [{ words: [1, 2 ** 32] }, "state.words[1] must fit in a Uint32Array, got 4294967296"],
    [{ s: 2 ** 60 }, "state.s was rounded to a double"],
    [{ s: undefined }, "state.s is missing"],
    [{ list: [1, { count: 2n ** 53n + 1n }] }, "state.list[1].count must fit in a number"],
    [{ list: [1, 2] }, "state.list[1] must be an object, got 2"],
    [{ flag: 1 }, "state.flag must be a boolean, got 1"],
    [{ none: {} }, "state.none must be null, got an object"],
  ])("is refused with %o", ([change, message]) => {
    expect(() => set(change)).toThrow(`state: ${message}`);
  });
});

test("the constructor refuses another width", () => {
  expect(() => new SplitMix(1, 16 as never)).toThrow("SplitMix: bits must be 32 or 64, got 16");
});
