/** In Node a large result is made on memory that is not zeroed. Nothing that the memory held may show in it. */
import { execFileSync } from "node:child_process";
import { defaultRng } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";
import { describe, expect, test, vi } from "vitest";
import { branchesOf, DISTRIBUTIONS } from "../packages/generator/test/catalogue.js";

const N = 2 ** 15 + 3;
const range = (length: number) => Float64Array.from({ length }, (_, i) => i);
const grid = (rows: number, columns: number) => ({ data: range(rows * columns), shape: [rows, columns] });

type Call = [name: string, call: (rng) => unknown];

const DRAWS = Object.keys(DISTRIBUTIONS).flatMap((method) =>
  branchesOf(method).map((values): Call => [
    `${method}(${values})`,
    (rng) => (rng[method] ?? rng.randint).call(rng, ...values, N),
  ]),
);

const SHARED: Call[] = [
  ...DRAWS,
  ["a broadcast", (rng) => rng.poisson(range(N))],
  ["choice of integers", (rng) => rng.choice(7, N)],
  ["choice of items", (rng) => rng.choice(range(7), N)],
  ["choice of one item", (rng) => rng.choice(range(1), N)],
  ["choice with weights", (rng) => rng.choice(range(2), N, { p: [0.2, 0.8] })],
  ["choice without replacement", (rng) => rng.choice(range(N + 9), N, false)],
  ["permutation of items", (rng) => rng.permutation(range(N))],
  ["permutation of rows", (rng) => rng.permutation(grid(N, 3))],
];

/** `Generator` makes these two on zeroed memory. */
// prettier-ignore
const LEGACY_ONLY: Call[] = [
  ["dirichlet", (rng) => rng.dirichlet([0.5, 1, 3], N)],
  ["multivariateNormal", (rng) => rng.multivariateNormal([1, 2], [[2, 1], [1, 3]], N)],
];

const GENERATOR_ONLY: Call[] = [
  ["choice of columns", (rng) => rng.choice(grid(3, 5), N, { axis: 1 })],
  ["permuted", (rng) => rng.permuted(grid(N, 3), { axis: 1 })],
  ["complexNormal", (rng) => rng.complexNormal(0, 2, 0, N)],
];

/** The bytes of a call's result, when unzeroed memory comes filled with `filler`. */
function bytesOver(filler: number, call: () => any): Buffer {
  const allocate = vi
    .spyOn(Buffer, "allocUnsafeSlow")
    .mockImplementation((bytes) => Buffer.alloc(bytes, filler));
  try {
    const result = call();
    const arrays = result.real ? [result.real, result.imag] : [result.data ?? result];
    const buffers = allocate.mock.results.map(({ value }) => value.buffer);
    for (const { buffer } of arrays) expect(buffers.includes(buffer), "on unzeroed memory").toBe(true);
    return Buffer.concat(arrays.map(({ buffer }) => Buffer.from(buffer)));
  } finally {
    allocate.mockRestore();
  }
}

describe.for<[string, () => unknown, Call[]]>([
  ["Generator", () => defaultRng(1), [...SHARED, ...GENERATOR_ONLY]],
  ["RandomState", () => new RandomState(1), [...SHARED, ...LEGACY_ONLY]],
])("%s writes every byte of a large result", ([, make, calls]) => {
  test.for(calls)("%s", ([, call]) => {
    const [overZeros, overOnes] = [0, 0xff].map((filler) => bytesOver(filler, () => call(make())));
    expect(overZeros.equals(overOnes)).toBe(true);
  });
});

test("one block of 32 MB is made and dropped, and only when a process asks for a second large result", () => {
  const script = `
    const { defaultRng } = require("@nprand/generator");
    const { allocUnsafeSlow } = Buffer, asked = [];
    Buffer.allocUnsafeSlow = (bytes) => (asked.push(bytes), allocUnsafeSlow(bytes));
    for (const size of [100, 1e5, 2e5, 3e5]) defaultRng(1).random(size);
    console.log(asked.join());`;
  const asked = execFileSync(process.execPath, ["--eval", script], { encoding: "utf8" });
  expect(asked.trim()).toBe([8e5, 2 ** 25 - 2 ** 16, 16e5, 24e5].join());
});
