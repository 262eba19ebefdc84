/** The recipes of docs/recipes.md for JavaScript, run in the real libraries and compared with NumPy's values. */
import { execFileSync } from "node:child_process";
import * as tf from "@tensorflow/tfjs-core";
import "@tensorflow/tfjs-backend-cpu";
import { parseHTML } from "linkedom";
import { defaultRng } from "nprand";
import { RandomState } from "nprand/legacy";
import { expect, onTestFinished, test, vi } from "vitest";
import { readPage } from "./page.js";

const { moduleWith, recorded } = readPage("docs/recipes.md", "python.jsonl");

// The whole library is these two packages, and layers and back ends that the recipe does not use.
vi.mock("@tensorflow/tfjs", () => import("@tensorflow/tfjs-core"));

test("Observable Plot draws each row as a point", async () => {
  const { document } = parseHTML("<html><body></body></html>");
  vi.stubGlobal("window", { document }).stubGlobal("document", document);
  onTestFinished(() => void vi.unstubAllGlobals());
  const { points } = await import(moduleWith("Plot.dot", "points"));
  expect(points.at(-1)).toEqual(recorded("plot")[0].last);

  const dots = [...document.querySelectorAll("circle")];
  const order = (values: number[]) => [...values.keys()].sort((i, j) => values[i] - values[j]);
  expect(order(dots.map((dot) => Number(dot.getAttribute("cx"))))).toEqual(order(points.map(([x]) => x)));
  expect(order(dots.map((dot) => -Number(dot.getAttribute("cy"))))).toEqual(order(points.map(([, y]) => y)));
});

test("TensorFlow.js refuses doubles, and takes converted or narrow values", async () => {
  tf.enableProdMode();
  const rng = defaultRng(42);
  expect(() => tf.tensor(rng.random(3) as any)).toThrow("values passed to tensor(values) must be");
  const { weights } = await import(moduleWith("tf.tensor", "weights"));
  expect(weights.arraySync()).toEqual(recorded("tensor")[0].wanted);
  for (const values of [rng.random(3, "float32"), rng.integers(9, { size: 3, dtype: "int32" })]) {
    expect(tf.tensor(values).dataSync()).toEqual(values);
  }
});

test("each worker draws its child's stream", () => {
  const printed = execFileSync(process.execPath, [moduleWith("workerData")], { encoding: "utf8" });
  expect(printed.trim().split("\n").map(Number).sort()).toEqual(recorded("worker")[0].wanted.sort());
});

test.for(recorded("text"))("the bytes of $text seed as in Python", ({ text, wanted }) => {
  expect(defaultRng(new TextEncoder().encode(text)).random()).toBe(wanted);
});

test("the error for a string as a seed suggests the recipe", () => {
  expect(() => defaultRng("level 1" as any)).toThrow("new TextEncoder().encode(");
  expect(() => new RandomState("level 1" as any)).toThrow("new TextEncoder().encode(");
});
