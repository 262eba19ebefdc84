import { readFileSync } from "node:fs";
import * as torch from "@nprand/torch";
import { expect, test } from "vitest";
import { checkPort } from "../../../test/known-answers/ports.js";
import { randomProgram } from "../../../test/ports/programs.js";

const recorded = JSON.parse(readFileSync(new URL("fixtures/programs.json", import.meta.url), "utf8"));

test("random programs give what test/ports/record.js took from PyTorch", () => {
  const faults = recorded.flatMap(
    (outcomes, seed) =>
      checkPort({ torch }, { ...randomProgram("torch", seed), name: `seed ${seed}`, outcomes }).faults,
  );
  expect([recorded.length, faults]).toEqual([200, []]);
});
