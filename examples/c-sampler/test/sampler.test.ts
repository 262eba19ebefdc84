import { execFileSync, spawnSync } from "node:child_process";
import { crc32 } from "node:zlib";
import * as nprand from "nprand";
import { beforeAll, describe, expect, test } from "vitest";
import ANSWERS from "./fixtures/answers.json";

const skip = Boolean(spawnSync("clang", ["--version"]).error) && !process.env.CI;
if (skip) process.stderr.write("There is no clang on the PATH, so the C sampler is NOT TESTED.\n");

describe.skipIf(skip)("the C loops equal Python's, in turn with a Generator (needs clang)", () => {
  let samplerOn;
  beforeAll(async () => {
    execFileSync(`${import.meta.dirname}/../build.sh`);
    ({ samplerOn } = await import("../sampler.js"));
  });

  test.for(ANSWERS)("on $bits", (answer) => {
    const bits = new nprand[answer.bits](42);
    const [sampler, rng] = [samplerOn(bits), new nprand.Generator(bits)];
    const values = Array.from({ length: 100 }, (_, turn) => [
      sampler.exponential(),
      sampler.heads(3 * turn),
      rng.integers(6),
      ...sampler.ball((turn ** 2) >> 2),
      rng.normal(),
    ]).flat();
    expect(values.slice(0, 4)).toEqual(answer.head);
    expect(crc32(new Float64Array(values))).toBe(answer.crc32);
  });
});
