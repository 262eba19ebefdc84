/** The ports of docs/recipes.md give what scikit-learn, pandas and SciPy gave. */
import { defaultRng } from "nprand";
import { RandomState, seed, standardNormal } from "nprand/legacy";
import * as math from "nprand/math";
import { expect, test } from "vitest";
import { trainTestSplit } from "../../examples/train-test-split/split.js";
import { evaluate, readPage } from "./page.js";

const { moduleWith, recorded, ROWS } = readPage("docs/recipes.md", "python.jsonl");
const generatorOf = ({ kind, seed }) => (kind === "RandomState" ? new RandomState(seed) : defaultRng(seed));
const range = (length: number) => Array.from({ length }, (_, i) => i);

test("each call in the page's tables has been run in Python", () => {
  const calls = [...recorded("sample"), ...recorded("rvs")].map(({ call }) => call);
  expect(new Set(calls)).toEqual(new Set([...ROWS.keys()].filter((call) => call.endsWith(")"))));
});

test("train_test_split, on the page and in the example", async () => {
  const cases = recorded("train_test_split");
  expect(cases[0]).toMatchObject({ ...(await import(moduleWith("testCount", "train", "test"))) });
  for (const { n, testSize, seed, train, test } of cases) {
    expect(trainTestSplit(range(n), testSize, seed)).toEqual({ train, test });
  }
});

test.for(recorded("stratify"))(
  "a stratified split from seed $seed",
  async ({ labels, testSize, seed, wanted }) => {
    const { stratifiedSplit } = await import(moduleWith("function stratifiedSplit", "stratifiedSplit"));
    expect(stratifiedSplit(labels, testSize, seed)).toEqual(wanted);
  },
);

test.for(recorded("KFold"))("KFold of $n rows in $folds", async ({ n, folds, seed, wanted }) => {
  const { kFold } = await import(moduleWith("function kFold", "kFold"));
  expect(kFold(n, folds, seed)).toEqual(wanted);
});

test.for(recorded("sample"))("$call from $kind $seed", (given) => {
  const { call, n, w, wanted } = given;
  const sum = w.reduce((a, b) => a + b);
  const rows = range(w.length).map((id) => ({ id }));
  const sample = evaluate(ROWS.get(call).ours, {
    rng: generatorOf(given),
    rows,
    n,
    p: w.map((x) => x / sum),
  });
  expect(sample.map(({ id }) => id)).toEqual(wanted);
});

test.for(recorded("bootstrap"))("bootstrap of $count", async ({ data, count, seed, last, low, high }) => {
  const { bootstrap, mean } = await import(moduleWith("function bootstrap", "bootstrap", "mean"));
  const result = bootstrap(data, mean, count, defaultRng(seed));
  expect(result.distribution.slice(-last.length)).toEqual(last);
  expect(result).toMatchObject({ low: expect.closeTo(low, 12), high: expect.closeTo(high, 12) });
});

/** What SciPy would return if it drew each value by `code`. */
function rvs(code: string, line: any): number[] {
  const { given, loc, scale = 1, wanted } = line;
  const rng = generatorOf(line);
  const draw = () => evaluate(code, { ...math, ...given, rng, u: /\bu\b/.test(code) && rng.random() });
  return wanted.map(() => draw() * scale + loc);
}

test.for(recorded("rvs"))("$call from $kind $seed", (line) => {
  const { ours, note } = ROWS.get(line.call);
  const values = rvs(ours, line);
  if (note !== "within rounding") return void expect(values).toEqual(line.wanted);
  values.forEach((x, i) => expect(Math.abs(x / line.wanted[i] - 1)).toBeLessThan(1e-14));
});

test.for([
  ["cauchy.rvs()", "rng.standardCauchy()"],
  ["pareto.rvs(b)", "rng.pareto(b)"],
  ["weibull_min.rvs(c)", "rng.weibull(c)"],
  ["gumbel_r.rvs()", "rng.gumbel()"],
  ["lognorm.rvs(s)", "rng.lognormal(s)"],
  ["rayleigh.rvs()", "rng.rayleigh()"],
])("%s is not %s", ([call, namesake]) => {
  const lines = recorded("rvs").filter((line) => line.call === call);
  expect(lines.map((line) => rvs(namesake, line))).not.toEqual(lines.map(({ wanted }) => wanted));
});

test.for(recorded("truncnorm"))("truncnorm from $a to $b, from $kind", async (line) => {
  const { truncnorm } = await import(moduleWith("function truncnorm", "truncnorm"));
  const rng = generatorOf(line);
  for (const x of line.wanted) expect(truncnorm(rng, Number(line.a), Number(line.b))).toBeCloseTo(x, 12);
  expect(rng.random()).toBe(line.next);
});

test("without random_state, SciPy draws from the global RandomState", () => {
  seed(1);
  expect([...standardNormal(3)]).toEqual(recorded("global")[0].wanted);
});
