/** A distribution of one's own has the editor's help, as a built-in method does. */
import { expect, test } from "vitest";
import { open } from "./service.js";

const [, rule, positions, keywords, call] = open([
  `import { defineDistribution } from "nprand";
  const frechet = defineDistribution({
    name: "frechet",
    parameters: { shape: { above: 0 }, scale: { above: 0, default: 1 } },
    draw: (rng, shape, scale) => scale * rng.gamma(shape),
  })`,
  `defineDistribution({ name: "a", parameters: { x: { above: 0, | } }, draw: () => 0 })`,
  "frechet(rng, [2], |)",
  "frechet(rng, 2, { | })",
  "fre|chet(rng, 2)",
]);

test("a rule completes its bounds", () => {
  expect(rule.completions().sort()).toEqual(["atLeast", "atMost", "below", "default", "integer"]);
});

test("a call shows its parameters by name, its keywords and its docs", () => {
  expect(positions.signatures()).toEqual([["rng", "shape", "scale", "size"]]);
  expect(keywords.completions()).toEqual(expect.arrayContaining(["scale", "size", "out"]));
  expect(keywords.docsOf("size")).toContain("A length, or a shape");
  expect(call.hover().text).toContain("Draws from the distribution");
});
