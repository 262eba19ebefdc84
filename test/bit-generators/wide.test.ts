/** The loops that use wide arithmetic, which Node lacks and Deno has behind a flag, against NumPy and the narrow kernels. */
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect, test, vi } from "vitest";
import { PROGRAMS } from "./programs.js";
import { knownAnswers, longFills } from "./wide-fills.js";

// Some known answers lie where NumPy's algorithms break down, and so warn.
vi.spyOn(process, "emitWarning").mockImplementation(() => {});

function inDeno(goodCalls: number) {
  const deno = createRequire(import.meta.url).resolve("deno/bin.cjs");
  const flags = [
    "--v8-flags=--experimental-wasm-wide-arithmetic",
    "--allow-read",
    "--allow-env",
    "--no-lock",
  ];
  const output = execFileSync(process.execPath, [deno, "run", ...flags, "wide-engine.js", `${goodCalls}`], {
    cwd: import.meta.dirname,
    env: { ...process.env, DENO_NO_UPDATE_CHECK: "1" },
    encoding: "utf8",
    stdio: "pipe",
  });
  return JSON.parse(output);
}

const narrow = longFills();

test("the wide loops of PCG64, Philox and integers run, and give the same values", () => {
  const { fills, answers, calls } = inDeno(Infinity);
  expect(answers.programs).toEqual(PROGRAMS.map(({ steps }) => steps));
  expect(answers.samplers).toEqual({ faults: [], digest: knownAnswers().samplers.digest });
  expect(answers.calls).toBeGreaterThan(100);
  expect(fills).toEqual(narrow);
  // A loop that was wrong once would have been given up there.
  expect(calls).toHaveLength(3);
  expect(Math.min(...calls)).toBeGreaterThan(100);
});

test.for([0, 1, 30])("an engine whose products go wrong after %i calls falls back at once", (goodCalls) => {
  expect(inDeno(goodCalls)).toEqual({ fills: narrow, calls: Array(3).fill(goodCalls + 1) });
});
