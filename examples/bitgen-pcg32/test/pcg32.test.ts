import { execFileSync, spawnSync } from "node:child_process";
import { Generator } from "nprand";
import { RandomState } from "nprand/legacy";
import { checkBitGenerator } from "nprand/testing";
import { beforeAll, describe, expect, test } from "vitest";

const skip = Boolean(spawnSync("clang", ["--version"]).error) && !process.env.CI;
if (skip) process.stderr.write("There is no clang on the PATH, so the PCG32 example is NOT TESTED.\n");

describe.skipIf(skip)("PCG32 (needs clang)", () => {
  let PCG32;
  beforeAll(async () => {
    execFileSync(`${import.meta.dirname}/../build.sh`);
    ({ PCG32 } = await import("../pcg32.js"));
  });

  /** As `pcg32_srandom_r(42, 54)`. */
  const demo = () => new PCG32({ generateState: () => BigUint64Array.of(42n, 54n) });
  const OUTPUTS = [0xa15c02b7, 0x7b47f409, 0xba1d3330, 0x83d2f293, 0xbfa4784b, 0xcbed606e];

  test("keeps the rules of a bit generator", () => {
    expect(() => checkBitGenerator((seed) => new PCG32(seed))).not.toThrow();
  });

  test("gives the outputs, the coins and the dice of pcg32-demo's first round", () => {
    const bits = demo();
    expect(Array.from(bits.randomRaw(6), Number)).toEqual(OUTPUTS);
    expect(Array.from(bits.randomRaw(65), (x) => "TH"[Number(x) % 2]).join("")).toBe(
      "HHTTTHTHHHTHTTTHHHHHTTTHHHTHTHTHTTHTTTHHHHHHTTTTHHTTTTTHTTTTTTTHT",
    );
    expect(Array.from(bits.randomRaw(33), (x) => (Number(x) % 6) + 1).join(" ")).toBe(
      "3 4 1 1 2 2 3 2 4 3 2 4 3 3 5 2 3 1 3 1 5 1 4 1 5 6 4 6 6 2 6 3 3",
    );
  });

  test("feeds Generator and RandomState, as NumPy's 32-bit generator does", () => {
    const first = ((OUTPUTS[0] >>> 5) * 2 ** 26 + (OUTPUTS[1] >>> 6)) / 2 ** 53;
    expect(new Generator(demo()).random(5000)[0]).toBe(first);
    expect(new RandomState(demo()).rand()).toBe(first);
  });

  test("refuses an even increment, and stays where it was", () => {
    const bits = demo();
    expect(() => (bits.state = { bit_generator: "PCG32", state: [1, 2] })).toThrow("must be odd, got 2");
    expect(Number(bits.randomRaw())).toBe(OUTPUTS[0]);
  });
});
