/** What all five take and refuse alike. */
import { runInNewContext } from "node:vm";
import { SeedlessSeedSequence, SeedSequence } from "@nprand/seedsequence";
import { describe, expect, test } from "vitest";
import { CLASSES } from "./programs.js";

describe.for(Object.entries(CLASSES))("%s", ([name, Class]: [string, any]) => {
  test("takes a seed in every form", () => {
    const sequence = new SeedSequence(5);
    const own = { generateState: (count: number, dtype: any) => sequence.generateState(count, dtype) };
    const foreign = runInNewContext("({ seed: new Uint32Array([5]) })");
    for (const seed of [5n, [5], Uint8Array.of(5), sequence, own, { seed: 5 }, { seed: own }, foreign]) {
      expect(new Class(seed).randomRaw(2)).toEqual(new Class(5).randomRaw(2));
    }
    expect(new Class(sequence).seedSeq).toBe(sequence);
  });

  test("takes fresh entropy without a seed, and tells which", () => {
    const [a, b] = [new Class(), new Class(null)];
    expect(a.seedSeq.entropy).not.toBe(b.seedSeq.entropy);
    expect(new Class(a.seedSeq.entropy).randomRaw()).toBe(a.randomRaw());
  });

  test.for<[unknown, ErrorConstructor, string]>([
    [-1, RangeError, "seed must be >= 0, got -1"],
    [2 ** 60, RangeError, "seed must be a bigint beyond ±2^53"],
    [0.5, TypeError, "seed must be an integer, got 0.5"],
    ["1", TypeError, 'seed must be an integer, got "1"'],
    [[1, [2]], TypeError, "seed[1] must be an integer, got [2]"],
    [{ sead: 1 }, TypeError, 'unknown keyword "sead"'],
    [{ generateState: () => [1] }, RangeError, "seed.generateState() must have"],
  ])("refuses the seed %o", ([seed, Kind, message]) => {
    expect(() => new Class(seed)).toThrow(Kind);
    expect(() => new Class(seed)).toThrow(`${name}: ${message}`);
  });

  test("cannot start from a seedless sequence, nor spawn from one that cannot", () => {
    expect(() => new Class(new SeedlessSeedSequence())).toThrow(/has no seed/);
    const own = {
      generateState: (count: number, dtype: any) => new SeedSequence(5).generateState(count, dtype),
    };
    expect(() => new Class(own).spawn(1)).toThrow(TypeError);
  });

  test("randomRaw gives a scalar, an array or an NDArray, and moves nothing if it throws", () => {
    const [bits, whole] = [new Class(1), new Class(1).randomRaw(10)];
    expect(bits.randomRaw()).toBe(whole[0]);
    expect(() => bits.randomRaw(-1)).toThrow("randomRaw: size must be >= 0, got -1");
    expect(() => bits.randomRaw(1.5)).toThrow(TypeError);
    expect(() => bits.randomRaw(2 ** 50)).toThrow("randomRaw: size is too large to allocate");
    expect(bits.randomRaw(0)).toEqual(new BigUint64Array(0));
    expect(bits.randomRaw({ size: 2 })).toEqual(whole.slice(1, 3));
    expect(bits.randomRaw([2, 3])).toEqual({ data: whole.slice(3, 9), shape: [2, 3] });
    expect(bits.randomRaw([])).toEqual({ data: whole.slice(9), shape: [] });
  });

  test("spawn refuses a count that NumPy hangs on, and counts nothing", () => {
    const bits = new Class(1);
    const most = Class.name === "MT19937" ? 2 ** 20 : 2 ** 22;
    for (const count of [most + 1, 2 ** 32])
      expect(() => bits.spawn(count)).toThrow(`spawn: nChildren must be <= ${most}, got ${count}`);
    expect(() => bits.spawn(-1)).toThrow(RangeError);
    const [child] = bits.spawn({ nChildren: 1 });
    expect(child).toBeInstanceOf(Class);
    expect(child.seedSeq.spawnKey).toEqual([0]);
  });
});
