/** The recipes of docs/recipes.md for JavaScript, run in the real libraries and compared with NumPy's values. */
import * as tf from "@tensorflow/tfjs-core";
import "@tensorflow/tfjs-backend-cpu";
import { defaultRng } from "nprand";
import { expect, test, vi } from "vitest";
import { moduleWith, recorded } from "./page.js";

// The whole library is these two packages, and layers and back ends that the recipe does not use.
vi.mock("@tensorflow/tfjs", () => import("@tensorflow/tfjs-core"));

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

test.for(recorded("text"))("the bytes of $text seed as in Python", ({ text, wanted }) => {
  expect(defaultRng(new TextEncoder().encode(text)).random()).toBe(wanted);
});
