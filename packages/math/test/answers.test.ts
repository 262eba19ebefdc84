/** The built package gives glibc's bits, or the correctly rounded ones, for numbers and for arrays. */
import { execFileSync } from "node:child_process";
import * as math from "@nprand/math";
import { expect, test } from "vitest";
import { faultsOf } from "./answers.js";
import CASES from "./fixtures/answers.json";

test.for(CASES)("$name $title", (answer) => {
  expect(faultsOf(math, answer)).toEqual([]);
});

test("the build without WebAssembly gives the same bits", () => {
  const program = `
    import { readFileSync } from "node:fs";
    import * as math from "@nprand/math";
    import { faultsOf } from "./answers.js";
    delete globalThis.WebAssembly;
    const cases = JSON.parse(readFileSync("fixtures/answers.json", "utf8"));
    console.log(JSON.stringify([cases.length, cases.flatMap((answer) => faultsOf(math, answer))]));`;
  const flags = ["--conditions=nprand-no-wasm", "--input-type=module", "--eval", program];
  const output = execFileSync(process.execPath, flags, { cwd: import.meta.dirname, encoding: "utf8" });
  expect(JSON.parse(output)).toEqual([CASES.length, []]);
});
