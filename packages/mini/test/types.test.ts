/**
 * Each way to call each method is compiled against both libraries. A call that compiles against `nprand/mini` must compile
 * against `nprand`, with the same type of result.
 */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const COMPILER = "node_modules/@typescript/native-preview/bin/tsgo";

const DECLARATIONS = `
  declare const maybe: number | undefined, flag: boolean, names: readonly string[], cards: { suit: string }[];
  declare const either: number[] | Float32Array, text: string;
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  const sfc32 = { name: "SFC32", bits: 32, seed: () => new Int32Array(4), fill(_: Int32Array) {} } as const;`;

const NUMBERS = ["1", "undefined", "maybe"];
const SIZES = ["3", "undefined", "null", "maybe"];
const SEQUENCES = ["cards", "new Uint8Array(2)", "new BigInt64Array(2)", "[[1], [2]]", "either"];
const POPULATIONS = ["5", "names", '["sword", "shield"]', ...SEQUENCES];

/** For each method, some values for each parameter. */
const METHODS: Record<string, Record<string, string[]>> = {
  random: { size: SIZES },
  standardNormal: { size: SIZES },
  uniform: { low: NUMBERS, high: NUMBERS, size: SIZES },
  normal: { loc: NUMBERS, scale: NUMBERS, size: SIZES },
  integers: { low: ["1"], high: NUMBERS, size: SIZES, dtype: ["undefined"], endpoint: ["undefined", "flag"] },
  choice: { a: POPULATIONS, size: SIZES, replace: ["undefined", "flag"], p: ["undefined", "either"] },
  shuffle: { x: SEQUENCES },
  permutation: { x: POPULATIONS },
  spawn: { nChildren: ["2"] },
};

/** Each choice of values, with the first so many by position, and as keywords the rest that are not `undefined`. */
function callsOf(method: string, parameters: Record<string, string[]>): string[] {
  const names = Object.keys(parameters);
  const choices = Object.values(parameters).reduce<string[][]>(
    (heads, values) => heads.flatMap((head) => values.map((value) => [...head, value])),
    [[]],
  );
  return choices.flatMap((values) =>
    Array.from({ length: names.length + 1 }, (_, positions) => {
      const keywords = names.flatMap((name, i) =>
        i < positions || values[i] === "undefined" ? [] : `${name}: ${values[i]}`,
      );
      const args = [...values.slice(0, positions), ...(keywords.length > 0 ? [`{ ${keywords} }`] : [])];
      return `rng.${method}(${args})${method === "spawn" ? "[0].random()" : ""}`;
    }),
  );
}

const CALLS = [
  ...new Set(Object.entries(METHODS).flatMap(([method, parameters]) => callsOf(method, parameters))),
  ...["", "42", "42n", "[1, 2n]", "new Uint8Array(2)", "null", "{ seed: 1 }"].flatMap((seed) => [
    `lib.defaultRng(${seed}).random()`,
    `new lib.Generator(new lib.PCG64(${seed})).random()`,
    `lib.defaultRng(new (lib.defineBitGenerator(sfc32))(${seed})).random()`,
  ]),
  "new lib.Generator({ bitGenerator: new lib.PCG64() }).random()",
  "lib.defaultRng(rng).random()",
  "lib.defaultRng(full.defaultRng()).random()",
  "rng.clone().checkpoint()",
  "rng.toJSON()",
  "rng.restore(text)",
  "rng.restore(rng.toJSON())",
  "rng.restore(structuredClone(rng))",
  "(<T,>(items: T[]): T => rng.choice(items))(cards)",
  "(<T,>(items: readonly T[]): T[] => rng.choice(items, 2))(cards)",
  "(<T,>(items: T[]): T[] => rng.permutation(items))(cards)",
  "(<T,>(items: T[]) => rng.shuffle(items))(cards)",
  "((seed: lib.Seed, bits: lib.BitGenerator, copy: lib.Copy, _: lib.BitGeneratorDefinition<number[]>) => 1).length",
];

const LEFT_OUT = [
  "rng.random([2, 2])",
  'rng.random(2, "float32")',
  "rng.random({ out: new Float64Array(2) })",
  "rng.uniform([0, 1], 5)",
  "rng.normal(0, [1, 2])",
  "rng.standardNormal({ size: [2, 2] })",
  'rng.integers(0, 5, 2, "int32")',
  'rng.integers(5, { dtype: "int32" })',
  "rng.choice(names, { axis: 0 })",
  "rng.choice(5, [2, 2])",
  "rng.choice({ data: new Float64Array(4), shape: [2, 2] })",
  "rng.shuffle(cards, 0)",
  "rng.permutation(cards, { axis: 0 })",
  "rng.poisson(3)",
  "rng.bitGenerator",
];

/** Compiles a line for each call in each library, and one that compares their types. Returns the calls that fail. */
function compile(calls: string[]): Record<"mini" | "full" | "same", string[]> {
  const header = [
    'import * as mini from "nprand/mini"; import * as full from "nprand";',
    "const miniRng = mini.defaultRng(), fullRng = full.defaultRng();",
    ...DECLARATIONS.split("\n"),
  ];
  const lines = calls.flatMap((call, i) => [
    ...["mini", "full"].map(
      (lib) => `const ${lib}${i} = ${call.replace(/\blib\b/g, lib).replace(/\brng\b/g, `${lib}Rng`)};`,
    ),
    `true satisfies Same<typeof mini${i}, typeof full${i}>;`,
  ]);
  // Inside the checkout, `nprand` is its own build.
  mkdirSync("generated", { recursive: true });
  const folder = mkdtempSync("generated/mini-");
  writeFileSync(join(folder, "calls.ts"), [...header, ...lines].join("\n"));
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022".split(
    " ",
  );
  const { stdout } = spawnSync(process.execPath, [COMPILER, ...flags, join(folder, "calls.ts")], {
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  rmSync(folder, { recursive: true });
  const failed = [...stdout.matchAll(/calls\.ts\((\d+),/g)].map(([, line]) => +line - 1 - header.length);
  expect(failed.filter((line) => line < 0)).toEqual([]);
  const failing = (offset: number) => calls.filter((_, i) => failed.includes(3 * i + offset));
  return { mini: failing(0), full: failing(1), same: failing(2) };
}

test("the subset's calls compile against both with the same results, and what is left out against nprand alone", () => {
  const { mini, full, same } = compile([...CALLS, ...LEFT_OUT]);
  expect(mini).toEqual(LEFT_OUT);
  expect(full).toEqual([]);
  expect(same.filter((call) => !LEFT_OUT.includes(call))).toEqual([]);
});
