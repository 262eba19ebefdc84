import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { MT19937 } from "@nprand/bitgen-mt19937";
import { defaultRng } from "@nprand/generator";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { encoderFor } from "../src/output/formats.js";
import { histogramFor } from "../src/output/histogram.js";
import { collector, inScratchFolder, nprand, output } from "./command.js";

inScratchFolder();
afterEach(() => void vi.restoreAllMocks().unstubAllEnvs());

describe("text", () => {
  // A range of one value, or no spread, gives the parameter itself.
  test.for([
    ["integers 5 5 --endpoint", "5\n", "5\n", "5\n"],
    ["integers 1,2 1,2 --endpoint", "1\n2\n", "1\n2\n", "[1,\n2]\n"],
    ["normal [[1,2],[3,4.5]] 0", "1 2\n3 4.5\n", "1,2\n3,4.5\n", "[[1,2],\n[3,4.5]]\n"],
    ["normal [[[1,2]],[[3,4]]] 0", "1 2\n3 4\n", "1,2\n3,4\n", "[[[1,2]],\n[[3,4]]]\n"],
    ["normal --size 2,0,3", "", "", "[[],[]]\n"],
    ["integers 1 2 1,2 bool", "1 1\n", "1,1\n", "[[true,true]]\n"],
    [
      "complex-normal 1-2j,3j 0",
      "1-2j\n0+3j\n",
      "1-2j\n0+3j\n",
      '[{"real":1,"imag":-2},\n{"real":0,"imag":3}]\n',
    ],
    [`choice 'a,"b',x --p 1,0 --size 1,2`, 'a,"b a,"b\n', '"a,""b","a,""b"\n', '[["a,\\"b","a,\\"b"]]\n'],
    ['choice "a\\nb",x --p 1,0', '"a\\nb"\n', '"a\nb"\n', '"a\\nb"\n'],
  ])("lays out %s", async ([call, text, csv, json]) => {
    expect(await output(`${call} --seed 1`)).toBe(text);
    expect(await output(`${call} --seed 1 --format csv`)).toBe(csv);
    await output(`${call} --seed 1 --out x.JSON`);
    expect(readFileSync("x.JSON", "utf8")).toBe(json);
  });

  test("keeps rows whole across blocks", async () => {
    const { data } = defaultRng(1).integers(9, { size: [2, 70001] });
    const rows = JSON.parse(await output("integers 9 --size 2,70001 --seed 1 --format json"));
    expect(rows.map((row) => row.join())).toEqual([
      data.subarray(0, 70001).join(),
      data.subarray(70001).join(),
    ]);
  });

  test("writes any number of empty rows", async () => {
    const rows = JSON.parse(await output("normal --size 70001,0 --seed 1 --format json"));
    expect(rows).toEqual(Array.from({ length: 70001 }, () => []));
  });

  test("reads back as the same doubles", () => {
    const special = fc.constantFrom(-0, Infinity, -Infinity, NaN, 5e-324);
    const property = fc.property(fc.array(fc.oneof(fc.double(), special), { minLength: 1 }), (values) => {
      const write = (format) => {
        const { head, encode } = encoderFor(format, { dtype: "float64", shape: [values.length], blocks: [] });
        return [...head, encode(Float64Array.from(values))].join("");
      };
      expect(write("text").trimEnd().split("\n").map(Number)).toEqual(values);
      expect(JSON.parse(write("json")).map((x) => x ?? NaN)).toEqual(values);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe("binary", () => {
  test("raw gives the outputs of a 32-bit generator without padding", async () => {
    const { bytes } = await nprand("raw 70000 --seed 1 --bit-generator mt19937");
    expect(bytes.equals(Buffer.from(Uint32Array.from(new MT19937(1).randomRaw(70000), Number).buffer))).toBe(
      true,
    );
  });

  test("is not sent to a terminal", async () => {
    const result = await nprand("raw --seed 1", { stdout: collector({ isTTY: true }) });
    expect(result).toMatchObject({ status: 2, out: "", err: expect.stringContaining("is binary") });
  });
});

test("waits for a slow reader", async () => {
  const queued: number[] = [];
  const stdout = collector({}, async (done) => {
    await setTimeout(10);
    queued.push(stdout.writableLength);
    done();
  });
  const { bytes } = await nprand("random 3e5 --format raw --seed 1", { stdout });
  expect(bytes.length).toBe(8 * 3e5);
  expect(Math.max(...queued)).toBe(Math.max(...stdout.chunks.map(({ length }) => length)));
});

describe("progress", () => {
  const slowly = (line: string, stdout: object, stderr: object) => {
    let now = 0;
    vi.spyOn(performance, "now").mockImplementation(() => (now += 300));
    vi.stubEnv("TERM", "xterm");
    return nprand(`integers 9 --size 2e5 --seed 1 ${line}`, {
      stdout: collector(stdout),
      stderr: collector(stderr),
    });
  };

  test("shows on a terminal, and is wiped at the end", async () => {
    const { err } = await slowly("--out x.npy", { isTTY: true }, { isTTY: true });
    expect(err).toContain("nprand: 65% of 200K values");
    expect(err.endsWith("\r\x1b[K")).toBe(true);
  });

  test("stays out of a log, and out of values on the terminal", async () => {
    expect((await slowly("--out x.npy", {}, {})).err).toBe("");
    expect((await slowly("", { isTTY: true }, { isTTY: true })).err).toBe("");
  });
});

describe("--hist", () => {
  const rowsOf = (text: string) =>
    [...text.matchAll(/^ *(\S.*?)  +(\d+)(?: {2}[█-▏]+)?$/gm)].map(([, label, count]) => [
      label,
      Number(count),
    ]);

  function countIn(values, label) {
    const [low, high] = label.match(/-?[\d.]+(e[+-]\d+)?|Infinity/g)?.map(Number) ?? [];
    const holds = {
      "[": (x) => x >= low && x < high,
      "<": (x) => x < low,
      ">": (x) => x >= low,
      N: Number.isNaN,
    };
    return values.filter(holds[label[0]] ?? ((x) => x === low)).length;
  }

  test.for(["gamma 2", "standard-cauchy", "poisson 3", "zipf 2", "normal 1e9 1e-3"])(
    "counts %s",
    async (call) => {
      const rows = rowsOf(await output(`${call} --size 70000 --seed 1 --hist --out x.txt`));
      const values = readFileSync("x.txt", "utf8").trimEnd().split("\n").map(Number);
      expect(rows).toEqual(rows.map(([label]) => [label, countIn(values, label)]));
      expect(rows.reduce((sum, [, count]) => sum + count, 0)).toBe(70000);
      expect(rows.length).toBeGreaterThan(8);
      expect(rows.length).toBeLessThan(29);
    },
  );

  test("counts any doubles rightly", () => {
    const property = fc.property(
      fc.array(fc.array(fc.double(), { minLength: 1 }), { minLength: 1 }),
      (blocks) => {
        const histogram = histogramFor({ dtype: "float64", shape: [], blocks: [] });
        for (const block of blocks) histogram.add(Float64Array.from(block));
        const rows = histogram.rows();
        expect(rows.length).toBeLessThan(30);
        expect(rows.reduce((sum, [, count]) => sum + count, 0)).toBe(blocks.flat().length);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("tells apart integers that doubles do not", async () => {
    const rows = rowsOf(await output("integers 9000000000000000001 9000000000000000004 99 --seed 1 --hist"));
    expect(rows.map(([label]) => label)).toEqual([1, 2, 3].map((n) => `900000000000000000${n}`));
  });

  test("draws words, in bars that fit the terminal", async () => {
    const stdout = collector({ isTTY: true, columns: 30 });
    const { out } = await nprand("shuffle b,a,b --seed 1 --hist", { stdout });
    expect(out).toBe(`a  1  ${"█".repeat(11)}▌\nb  2  ${"█".repeat(23)}\n`);
  });
});
