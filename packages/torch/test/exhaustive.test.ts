import { expect, test } from "vitest";
import { compiled } from "../kernel/embedded.js";
import { differences } from "./exhaustive.js";

test("the logarithm, sine and cosine of randn are those of a true fused multiply-add, on all 2^24 uniforms", () => {
  expect(differences(compiled)).toEqual([]);
});
