/** What is timed. A call is written once, in JavaScript, on a sampler `g` and a size `N`. */
import type { Build } from "./builds.js";
import type { NumPy } from "./contenders/numpy.js";
import { inOwnProcess } from "./contenders/own-process.js";
import type { Contender } from "./timing.js";

export const SOURCES = ["MT19937", "PCG64", "Philox", "SFC64", "RandomState"] as const;
export type Source = (typeof SOURCES)[number];

/** The two classes, by the source that stands for each. */
export const SAMPLERS: [name: string, source: Source][] = [
  ["Generator", "PCG64"],
  ["RandomState", "RandomState"],
];

/** The rows of the table in NumPy's own page on performance. */
export const ROWS = {
  "32-bit unsigned": 'integers(0, 2 ** 32, N, "uint32")',
  "64-bit unsigned": 'integers(0, 2n ** 64n, N, "uint64")',
  uniform: "random(N)",
  normal: "standardNormal(N)",
  exponential: "standardExponential(N)",
  "gamma(3)": "standardGamma(3, N)",
  "binomial(9, 0.1)": "binomial(9, 0.1, N)",
  Laplace: "laplace(0, 1, N)",
  "Poisson(3)": "poisson(3, N)",
};
export type Row = keyof typeof ROWS;

/** Arrays that calls may name, in JavaScript and in Python. */
const ARRAYS: Record<string, [string, string]> = {
  x: ["Float64Array.from({ length: N }, (_, i) => i)", "np.arange(N, dtype=float)"],
  grid: ["({ data: new Float64Array(N), shape: [N / 100, 100] })", "np.zeros((N // 100, 100))"],
  list: ["Array.from({ length: N }, (_, i) => i)", "list(range(N))"],
  means: [
    "Float64Array.from({ length: N }, (_, i) => 1 + (i * 37) % 20 + i / N)",
    "1 + np.arange(N) * 37 % 20 + np.arange(N) / N",
  ],
  weights: ["Float64Array.from({ length: 1000 }, (_, i) => (i + 1) / 500500)", "np.arange(1, 1001) / 500500"],
  cov: ["[[4, 1, -1], [1, 3, 0.5], [-1, 0.5, 2]]", "[[4, 1, -1], [1, 3, 0.5], [-1, 0.5, 2]]"],
  p: ["new Float64Array(N).fill(1 / N)", "np.full(N, 1 / N)"],
  alpha: ["Float64Array.from({ length: N }, (_, i) => 1 + (i % 4))", "1.0 + np.arange(N) % 4"],
  kept: ["new Float64Array(N).fill(1)", "np.ones(N)"],
};

function arraysIn(call: string): [string, [string, string]][] {
  return Object.entries(ARRAYS).filter(([name]) => new RegExp(`\\b${name}\\b(?!:)`).test(call));
}

function on(source: Source, call: string): string {
  return `g.${source === "RandomState" ? call.replace(/^integers/, "randint") : call}`;
}

export function javascript(source: Source, call: string, size: number): [setUp: string, expression: string] {
  const sampler = source === "RandomState" ? "new RandomState(1)" : `new Generator(new ${source}(1))`;
  const arrays = arraysIn(call).map(([name, [value]]) => `const ${name} = ${value};`);
  return [`const N = ${size}, g = ${sampler}; ${arrays.join(" ")}`, on(source, call)];
}

export function ours(source: Source, call: string, size: number): (build: Build) => Contender {
  return (build) => inOwnProcess(...javascript(source, call, size), build);
}

export function theirs(numpy: NumPy, source: Source, call: string, size: number): Contender {
  const sampler = source === "RandomState" ? "RandomState(1)" : `Generator(${source}(1))`;
  const arrays = arraysIn(call).map(([name, [, value]]) => `${name} = ${value}`);
  const expression = on(source, call)
    .replace(/(?<=[a-z])[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
    .replace(/(\d)n\b/g, "$1")
    .replace(/\{ | \}/g, "")
    .replaceAll(": ", "=")
    .replaceAll(" / ", " // ")
    .replaceAll("true", "True")
    .replaceAll("false", "False");
  return numpy.contender([`N = ${size}`, `g = ${sampler}`, ...arrays].join("\n"), expression);
}
