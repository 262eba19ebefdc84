/** Seeded fuzzing of the command's numbers, lists and whole lines. `NPRAND_FUZZ_RUNS` makes it longer. */
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { entriesOf } from "../src/command/catalogue.js";
import { splitList } from "../src/command/lists.js";
import { readComplex, readDouble, readInteger } from "../src/command/numbers.js";
import { parsePopulation } from "../src/command/population.js";
import { parseComplex, parseCounts, parseNumbers } from "../src/command/values.js";
import { UsageError } from "../src/errors.js";
import { inScratchFolder, nprand } from "./command.js";

const numRuns = Number(process.env.NPRAND_FUZZ_RUNS ?? 500);
const options = { seed: 7, numRuns };
vi.setConfig({ testTimeout: 120_000 + 50 * numRuns });
inScratchFolder();

const spell = (x: number) => (Object.is(x, -0) ? "-0" : String(x));

test("a double is read as it was written", () => {
  const property = fc.property(fc.double(), fc.double(), (x, y) => {
    expect(readDouble(spell(x))).toBe(x);
    expect(readComplex(`${spell(x)}${spell(y)[0] === "-" ? "" : "+"}${spell(y)}j`)).toEqual([x, y]);
    expect(readComplex(`${spell(y)}j`)).toEqual([0, y]);
  });
  fc.assert(property, options);
});

test("an integer keeps every digit in any notation, and a fraction is never one", () => {
  const property = fc.property(fc.bigInt({ min: 0n, max: 2n ** 200n }), fc.nat(70), (n, shift) => {
    const digits = String(n).padStart(shift + 1, "0");
    const point = `${digits.slice(0, digits.length - shift)}.${digits.slice(digits.length - shift)}`;
    const grouped = n.toLocaleString("en").replaceAll(",", "_");
    for (const text of [`${n}`, `0x${n.toString(16)}`, grouped, `${point}e${shift}`, `${n}000e-3`]) {
      expect(readInteger(text), text).toBe(n);
      expect(readInteger(`-${text}`), text).toBe(-n);
    }
    expect(readInteger(`${point}1e${shift}`)).toBe(undefined);
  });
  fc.assert(property, options);
});

test("any JSON array is read with its shape and its items", () => {
  const shapes = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 3 });
  const item = fc.oneof(fc.string({ unit: "binary" }), fc.string(), fc.integer());
  const arrays = shapes.chain((shape) =>
    fc.tuple(
      fc.constant(shape),
      shape.reduceRight<any>(
        (inner, length) => fc.array(inner, { minLength: length, maxLength: length }),
        item,
      ),
    ),
  );
  const property = fc.property(arrays, fc.nat(2), ([shape, array]: any, indent) => {
    const words = array.flat(3).map((x) => ({ text: String(x), quoted: typeof x === "string" }));
    expect(splitList("x", JSON.stringify(array, null, indent))).toEqual({ shape, words });
  });
  fc.assert(property, options);
});

const PIECES = [
  ..."[[]](),,,\"'\\ .-+_ejx0012",
  "inf",
  "nan",
  "1e999",
  "0x",
  "−",
  "\n",
  "a",
  "9007199254740993",
];
const scrambled = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(""));

test("any text gives a whole array or a usage error", () => {
  const property = fc.property(fc.oneof(scrambled, fc.string()), (text) => {
    for (const parse of [parseNumbers, parseComplex, parseCounts, parsePopulation]) {
      let value;
      try {
        value = parse("x", text);
      } catch (error) {
        expect(error).toBeInstanceOf(UsageError);
        continue;
      }
      const { data, shape } = value.real ?? value;
      if (shape) expect(data.length).toBe(shape.reduce((a, b) => a * b, 1));
    }
  });
  fc.assert(property, { ...options, numRuns: 4 * numRuns });
});

test.for(["[".repeat(1e5), "1".repeat(1e5) + "x", "1_".repeat(5e4), '"'.padEnd(1e5, "\\"), "1e99999999999"])(
  "a huge argument is refused, not chewed on: %#",
  (text) => expect(() => parseCounts("x", text)).toThrow(UsageError),
);

test("any command line gives JSON or one line", async () => {
  vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const entries = [...entriesOf("Generator"), ...entriesOf("RandomState")];
  const value = fc.constantFrom(
    ...[
      "0",
      "1",
      "1",
      "2",
      "2",
      "3",
      "0.5",
      "-1",
      "nan",
      "-inf",
      "1e30",
      "None",
      "true",
      "int8",
      "",
      "a,b",
      "1j",
    ],
    ...["[]", "[[]]", "[1]", "0.5,0.5", "1,2", "2,0", "[[1],[2]]", "[[1,0],[0,1]]", "[[[1]]]", "--", "-x"],
  );
  const lines = fc.constantFrom(...entries).chain(({ name, family, parameters }) => {
    const flag = fc.tuple(fc.constantFrom(...parameters.map((parameter) => `--${parameter.name}`)), value);
    const start = ["--seed=1", "--format=json", ...(family === "Generator" ? [] : ["--legacy"]), name];
    return fc
      .tuple(fc.array(value, { maxLength: 3 }), fc.array(flag, { maxLength: 2 }))
      .map((parts) => [...start, ...parts.flat(2)]);
  });
  const property = fc.asyncProperty(lines, async (argv) => {
    const { status, out, err } = await nprand(argv);
    if (status === 0) expect(() => JSON.parse(out)).not.toThrow();
    else
      expect({ status, out, err }).toEqual({
        status: 2,
        out: "",
        err: expect.stringMatching(/^nprand: .+\n$/),
      });
    // The library's TypeErrors are passed on, and a slip of ours would be one too.
    expect(err).not.toMatch(
      /Cannot (read|convert|use|mix)|is not (a function|iterable)|Invalid (typed )?array|\0/,
    );
  });
  await fc.assert(property, options);
});
