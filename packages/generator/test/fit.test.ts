/** Chi-square tests of each distribution, in each branch, against jStat's functions or the textbook's formula. */
import { defaultRng } from "@nprand/generator";
import jStat from "jstat";
import { expect, test } from "vitest";
import { cumulative, DISTRIBUTIONS, normal, type Cdf } from "./distributions.js";

type Draw = (rng: any, size: number) => ArrayLike<number>;

const N = 100_000;
/** With about 100 tests, a correct sampler would fail one of them at one seed in a hundred. */
const LEVEL = 1e-4;
const QUANTILES = [0.0005, 0.003, ...Array.from({ length: 39 }, (_, i) => (i + 1) / 40), 0.997, 0.9995];

/** Counts a sample in cells, whose edges come from another sample. Returns the p-value under a CDF. */
function fit(draw: Draw): (cdf: Cdf) => number {
  const pilot = Float64Array.from(draw(defaultRng(1), 10_000)).sort();
  // Near 0 and 1 a continuous law's mass is rounded to the end point, so no edge lies there.
  const isContinuous = pilot.some((x) => x % 1);
  const isRounded = (x) => isContinuous && (Math.abs(x) < 1e-290 || Math.abs(x - 1) < 1e-10);
  const edges = [...new Set(QUANTILES.map((q) => pilot[Math.floor(q * pilot.length)]))].filter(
    (x) => !isRounded(x) && x < pilot.at(-1)!,
  );
  const counts = new Array(edges.length + 1).fill(0);
  const sample = draw(defaultRng(2), N);
  expect(sample.length).toBe(N);
  for (let i = 0; i < N; i++) {
    let cell = 0;
    for (let step = 32; step > 0; step >>= 1)
      if (cell + step <= edges.length && sample[i] > edges[cell + step - 1]) cell += step;
    counts[cell]++;
  }
  return (cdf) => {
    const below = [0, ...edges.map(cdf), 1];
    const wanted = counts.map((_, k) => N * (below[k + 1] - below[k]));
    const statistic = jStat.sum(counts.map((count, k) => (count - wanted[k]) ** 2 / wanted[k]));
    return 1 - jStat.chisquare.cdf(Math.min(statistic, 500), edges.length);
  };
}

const { sqrt } = Math;
const LAWS = Object.fromEntries(Object.entries(DISTRIBUTIONS).map(([method, { cdf }]) => [method, cdf]));
const BRANCHES = Object.entries(DISTRIBUTIONS).flatMap(([method, { fits }]) =>
  fits.map((fit) => [method, ...fit] as const),
);

/** One number from each row of a vector draw. */
function rows(draw: (rng: any, size: number) => any, reduce: (row: number[]) => number): Draw {
  return (rng, size) => {
    const { data, shape } = draw(rng, size);
    return Float64Array.from({ length: size }, (_, i) =>
      reduce(data.subarray(i * shape[1], (i + 1) * shape[1])),
    );
  };
}

const repeated =
  (draw: (rng) => number): Draw =>
  (rng, size) =>
    Float64Array.from({ length: size }, () => draw(rng));
const weighted = (masses: number[]) => cumulative(0, (k) => masses[k]);
/** Numbers the ordered pairs of distinct items out of 4, from 0 to 11. */
const pair = ([a, b]: number[]) => 3 * a + b - Number(b > a);
const PAIRS = jStat.arange(16).flatMap((k) => (k >> 2 === k % 4 ? [] : [[k >> 2, k % 4]]));
const P = [0.1, 0.2, 0.3, 0.4];
const COV = { data: [4, 1, -0.5, 1, 3, 0.25, -0.5, 0.25, 1], shape: [3, 3] };
const SINGULAR = { data: [1, 1, 1, 1, 1, 1, 1, 1, 1], shape: [3, 3] };
const grid = (n) => ({ data: Uint8Array.from({ length: 4 * n }, (_, i) => i % 4), shape: [n, 4] });

/** The normal's or the exponential's draws beyond the ziggurat's last layer are too few to show in the whole. */
function beyond(method: string, start: number, dtype: string): number[] {
  const [rng, found] = [defaultRng(3) as any, [] as number[]];
  const out = rng[method](1e5, dtype);
  for (let round = 0; round < 100; round++) {
    rng[method]({ out, dtype });
    for (let i = 0; i < out.length; i++) if (Math.abs(out[i]) > start) found.push(Math.abs(out[i]));
  }
  return found;
}

// prettier-ignore
const CASES: [name: string, draw: Draw, cdf: Cdf][] = [
  ...BRANCHES.map(([method, branch, parameters, keywords]): [string, Draw, Cdf] => [
    `${method}: ${branch}`,
    (rng, size) => rng[method](...parameters, { ...keywords, size }),
    LAWS[method](...parameters),
  ]),
  ["beta: both below 3e-103 is a coin", (rng, n) => rng.beta(2e-104, 1e-104, n), weighted([1 / 3, 2 / 3])],
  ["bytes", (rng, n) => rng.bytes(n), LAWS.integers(0, 256)],
  ["dirichlet: gammas", rows((rng, n) => rng.dirichlet([0.5, 2, 3], n), (x) => x[1]), LAWS.beta(2, 3.5)],
  // As in NumPy, a share below 1e-16 of the stick may be rounded to 0.
  ["dirichlet: stick breaking", rows((rng, n) => rng.dirichlet([0.05, 0.09, 0.07], n), (x) => Math.max(x[1], 1e-9)), LAWS.beta(0.09, 0.12)],
  ["multinomial: inversion", rows((rng, n) => rng.multinomial(20, P, n), (x) => x[0] + x[2]), LAWS.binomial(20, 0.4)],
  ["multinomial: BTPE", rows((rng, n) => rng.multinomial(900, P, n), (x) => x[1] + x[3]), LAWS.binomial(900, 0.6)],
  ...["marginals", "count"].flatMap((method) => [12, 50].map((n): [string, Draw, Cdf] => [
    `multivariateHypergeometric: ${method}, ${n} of 60`,
    rows((rng, size) => rng.multivariateHypergeometric([10, 30, 20], n, size, method), (x) => x[1]),
    LAWS.hypergeometric(30, 30, n),
  ])),
  ...["svd", "eigh", "cholesky"].map((method): [string, Draw, Cdf] => [
    `multivariateNormal: ${method}, along (1, -1, 2)`,
    rows((rng, n) => rng.multivariateNormal([1, 2, 3], COV, n, { method }), (x) => x[0] - x[1] + 2 * x[2]),
    LAWS.normal(5, sqrt(6)),
  ]),
  ["multivariateNormal: singular", rows((rng, n) => rng.multivariateNormal([0, 0, 0], SINGULAR, n), (x) => x[0] + x[2]), LAWS.normal(0, 2)],
  ["complexNormal: the imaginary part", (rng, n) => rng.complexNormal(0, 3, { real: 1, imag: 2 }, n).imag, normal],
  ["choice: uniform", (rng, n) => rng.choice(7, n), LAWS.integers(0, 7)],
  ["choice: weighted", (rng, n) => rng.choice(4, n, true, P), weighted(P)],
  ["choice: Floyd's sample", repeated((rng) => pair(rng.choice(4, 2, false))), LAWS.integers(0, 12)],
  ["choice: weighted without replacement", repeated((rng) => pair(rng.choice(4, 2, false, P))), weighted(PAIRS.map(([a, b]) => (P[a] * P[b]) / (1 - P[a])))],
  ["choice: a partial shuffle", (rng, n) => jStat.arange(n / 500).flatMap(() => [...rng.choice(20000, 500, false)]), LAWS.integers(0, 20000)],
  ["permutation", repeated((rng) => pair(rng.permutation(4))), LAWS.integers(0, 12)],
  ["permuted", rows((rng, n) => rng.permuted(grid(n), { axis: 1 }), pair), LAWS.integers(0, 12)],
];

test.for(CASES)("%s", ([, draw, cdf]) => {
  const pValue = fit(draw);
  expect(pValue(cdf)).toBeGreaterThan(LEVEL);
  // The test has power: it rejects a law whose CDF is nowhere more than 0.022 away.
  expect(pValue((x) => cdf(x) ** 1.06)).toBeLessThan(LEVEL);
});

test.for<[string, number[], number[]]>([
  ["normal", [0, 1.03], [0, 1]],
  ["gamma", [2.56, 1], [2.5, 1]],
  ["poisson", [3.07], [3]],
  ["binomial", [1000, 0.3006], [1000, 0.3]],
])("a sampler of %s at %j does not pass for %j", ([method, drawn, claimed]) => {
  expect(fit((rng, n) => rng[method](...drawn, n))(LAWS[method](...claimed))).toBeLessThan(LEVEL);
});

test.for<[string, string, number, Cdf]>(
  ["float64", "float32"].flatMap((dtype): any => [
    ["standardNormal", dtype, 3.6542, (x) => 2 * normal(-x)],
    ["standardExponential", dtype, 7.6972, (x) => 1 - jStat.exponential.cdf(x, 1)],
  ]),
)("the tail of %s in %s has its share and its shape", ([method, dtype, start, above]) => {
  const found = beyond(method, start, dtype);
  const levels = [0, 0.1, 0.3, 0.6, 1].map((step) => start + step);
  for (const level of levels) {
    const wanted = 1e7 * above(level);
    expect(Math.abs(found.filter((x) => x > level).length - wanted)).toBeLessThan(4 * sqrt(wanted));
  }
});
