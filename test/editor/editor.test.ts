/** What an editor shows of the methods. `packages/webgpu/test/editor.test.ts` asks the same of the GPU's classes. */
import { METHODS as GENERATOR } from "@nprand/generator/internal";
import { METHODS as LEGACY } from "@nprand/legacy/internal";
import { describe, expect, test } from "vitest";
import { compile, open } from "./service.js";

const signaturesOf = (methods) => Object.values<any>(methods).map(({ signature }) => signature);

/** These take an array or keywords in one parameter, so that the editor offers the members of arrays there too. */
const ARRAY_OR_KEYWORDS = ["permutation", "permuted", "shuffle"];

describe.each([
  ["Generator", GENERATOR, (name) => `rng.${name}(`, []],
  ["RandomState", LEGACY, (name) => `state.${name}(`, []],
  ["the legacy functions", LEGACY, (name) => `np.${name}(`, []],
  ["pool.sample", GENERATOR, (name) => `pool.sample(rng, "${name}", `, ["rng", "method"]],
])("%s", (_, methods, start, leading) => {
  const signatures = signaturesOf(methods).filter(({ positional }) => positional.length > 0);

  test("each method's keywords complete, each with documentation", () => {
    const views = open(signatures.map(({ name }) => `${start(name)}{ | })`));
    signatures.forEach(({ name, positional, keywords = [] }, i) => {
      const all = [...positional, ...keywords];
      const offered = views[i]
        .completions()
        .filter((key) => !ARRAY_OR_KEYWORDS.includes(name) || all.includes(key));
      expect(offered.sort(), name).toEqual(all.sort());
      for (const key of all) expect(views[i].docsOf(key), `${name}: ${key}`).toMatch(/\w.*\.$/s);
    });
  });

  test("after an argument, the other keywords complete", () => {
    const further = signatures.filter(({ positional, keywords }) => positional.length > 1 || keywords);
    const views = open(further.map(({ name }) => `${start(name)}list, { | })`));
    further.forEach(({ name, positional, keywords = [] }, i) => {
      expect(views[i].completions().sort(), name).toEqual([...positional.slice(1), ...keywords].sort());
    });
  });

  test("the values of dtype, method and checkValid complete", () => {
    const cases = signatures.flatMap(({ name, choices = {} }) =>
      Object.entries(choices).map((entry) => [name, ...entry]),
    );
    const views = open(cases.map(([name, key]) => `${start(name)}{ ${key}: "|" })`));
    cases.forEach(([name, , values], i) =>
      expect(views[i].completions().sort(), name).toEqual([...values].sort()),
    );
  });

  test("signature help names each method's parameters", () => {
    const views = open(signatures.map(({ name }) => `${start(name)}|)`));
    signatures.forEach(({ name, positional }, i) => {
      const shown = views[i].signatures()[0].filter((parameter) => parameter !== "options");
      expect(shown, name).toEqual([...leading, ...positional]);
    });
  });
});

test("rand and randn name their dimensions", () => {
  for (const view of open(["state.rand(|)", "np.randn(|)"]))
    expect(view.signatures()).toContainEqual(["d0", "d1", "more"]);
});

test("a dtype completes by position, and after an out that does not suit the default", () => {
  for (const view of open(['rng.random(5, "|")', 'rng.random({ out: new Float32Array(1), dtype: "|" })'])) {
    expect(view.completions()).toEqual(["float64", "float32"]);
  }
});

test.for([
  ["rng", GENERATOR],
  ["state", LEGACY],
  ["np", LEGACY],
] as const)(
  "the hover on each method of %s tells of its parameters and result, with an example",
  ([owner, methods]) => {
    const signatures = signaturesOf(methods);
    const views = open(signatures.map(({ name }) => `${owner}.|${name}`));
    signatures.forEach(({ name, positional }, i) => {
      const { type, text, tags } = views[i].hover();
      expect(text, name).toMatch(/^(Draws|Returns|Puts|Shuffles) /);
      for (const key of positional) {
        expect(type, name).toMatch(new RegExp(`\\b${key}\\??:`));
        expect(text, name).toContain(`- \`${key}`);
      }
      expect(tags, name).toEqual(expect.arrayContaining(["returns", "example"]));
    });
  },
);

test("a result shows as the type that it is, and not by a helper's name", () => {
  const calls = [
    "rng.normal(0, 1, [2])",
    "rng.normal([[1]], 1, list.length ? list : null)",
    "rng.choice(names, [2])",
  ];
  const views = open(calls.map((call, i) => `const |x${i} = ${call}`));
  expect(views.map((view) => view.hover().type)).toEqual([
    "const x0: NDArray<Float64Array<ArrayBuffer>>",
    "const x1: NDArray<Float64Array<ArrayBuffer>>",
    "const x2: NDArray<string[]>",
  ]);
});

test("a wrong call gets one short error that names the wrong thing", () => {
  const cases = Object.entries({
    "rng.gamma()": "Expected 1-4 arguments, but got 0",
    "rng.normal(0, 1, 2, 3, {})": "Expected 0-4 arguments, but got 5",
    "rng.beta(1, { size: 2 })": "Property 'b' is missing",
    "rng.choice(names, { weights: list })": `'weights' does not exist in type 'Omit<ChoiceOptions, "a">'`,
    "np.choice(names, { weights: list })": `'weights' does not exist in type 'Omit<ChoiceOptions, "a">'`,
    "rng.normal({ sigma: 2 })": "'sigma' does not exist in type 'NormalOptions'",
    "rng.normal(0, { scal: 2 })": "Did you mean to write 'scale'?",
    "rng.normal(1, { loc: 2 })": "'loc' does not exist",
    'rng.normal("1")': `'"1"' is not assignable to parameter of type 'Numbers`,
    'rng.gamma(2, { dtype: "float32" })': `'"float32"' is not assignable to type '"float64"`,
    "rng.random({ out: new Float32Array(1) })": `'"Float32Array"' is not assignable to type '"Float64Array"'`,
    'rng.random(1, "float32", new Float64Array(1))': `'"Float64Array"' is not assignable to type '"Float32Array"'`,
    "rng.shuffle(names, { axes: 1 })": "'axes' does not exist",
    "state.randint(5, { endpoint: true })": "'endpoint' does not exist",
    'either.normal({ dtype: "float32" })': `'"float32"' is not assignable`,
    'pool.sample(rng, "normal", { sigma: 2 })': "'sigma' does not exist in type 'NormalOptions'",
  });
  const views = open(cases.map(([call]) => call));
  cases.forEach(([call, words], i) => {
    const errors = views[i].errors();
    expect(errors, call).toEqual([expect.stringContaining(words)]);
    expect(errors[0].length, errors[0]).toBeLessThan(400);
  });
});

test("500 mixed calls take under 60,000 instantiations", () => {
  // The compiler remembers a list of arguments that it has met, so no two of these are alike.
  const calls = [
    "rng.normal(#, 2)",
    "rng.normal(0, 1, #)",
    "rng.gamma(2, 3, [#, 3])",
    'rng.integers(0, 9, { size: #, dtype: "int32" })',
    "rng.uniform({ low: 1, high: 2, size: [#, 2] })",
    'rng.random(#, "float32")',
    "rng.poisson([#, 2])",
    "rng.exponential(2, { out: new Float64Array(#) })",
    "rng.choice(names, #, { replace: false })",
    "rng.choice([#, 2, 3], { p: list })",
    "rng.permutation(#)",
    "rng.dirichlet(list, #)",
    "rng.multivariateNormal([0, 0], [[1, 0], [0, 1]], { size: # })",
    "state.randint(#)",
    "np.beta(1, 2, #)",
    'pool.sample(rng, "standardNormal", #)',
  ];
  const { errors, instantiations } = compile(
    Array.from({ length: 500 }, (_, i) => calls[i % calls.length].replace("#", String(i))),
  );
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThan(60_000);
});
