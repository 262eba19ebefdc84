import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as nprand from "nprand";
import { RandomState } from "nprand/legacy";
import { expect, test, vi } from "vitest";
import { DISTRIBUTIONS } from "../../packages/generator/test/distributions.js";
import { check, checkAll } from "./runner.js";

const library = { ...nprand, RandomState };
const answers = JSON.parse(readFileSync(new URL("answers.json", import.meta.url), "utf8"));

// Some cases lie where NumPy's algorithms break down, and so warn.
vi.spyOn(process, "emitWarning").mockImplementation(() => {});

test.for<[string, any]>(answers.map((answer) => [answer.name, answer]))("%s", ([, answer]) => {
  expect(check(library, answer).faults).toEqual([]);
});

test("the build without WebAssembly gives the same bits", () => {
  const script = `
    import { readFileSync } from "node:fs";
    import { checkAll } from "./runner.js";
    globalThis.WebAssembly = undefined;
    const library = { ...(await import("nprand")), ...(await import("nprand/legacy")) };
    console.log(JSON.stringify(checkAll(library, JSON.parse(readFileSync("answers.json", "utf8")))));`;
  const flags = ["--conditions=nprand-no-wasm", "--no-warnings", "--input-type=module", "-e", script];
  const output = execFileSync(process.execPath, flags, { cwd: import.meta.dirname, encoding: "utf8" });
  expect(JSON.parse(output)).toEqual({ faults: [], digest: checkAll(library, answers).digest });
});

const inTable = Object.keys(DISTRIBUTIONS).filter((name) => DISTRIBUTIONS[name].answers);

test.for(inTable)("%s has the answers of the table of distributions", (name) => {
  const rng = nprand.defaultRng(42);
  const x = rng[name](...DISTRIBUTIONS[name].branches[0], 2500);
  expect([x[0], x[1], x[2499], rng.random()]).toEqual(DISTRIBUTIONS[name].answers);
});

test("every method of Generator that NumPy has is in a case", () => {
  const called = answers.flatMap(({ api, calls }) =>
    api === "Generator" ? calls.map(([name]) => name) : [],
  );
  const missing = Object.getOwnPropertyNames(nprand.Generator.prototype).filter(
    (name) => !called.includes(name) && !inTable.includes(name),
  );
  expect(missing.sort().join(" ")).toBe(
    "bitGenerator checkpoint clone complexNormal constructor restore spawn",
  );
});

test("the runner sees one wrong bit deep in a stream, and one word too many", () => {
  const answer = answers.find(({ name }) => name === "random: float64");
  const faultsAfter = (spoil) => {
    class Generator extends nprand.Generator {
      override random = (keywords) =>
        spoil(nprand.Generator.prototype.random.call(this, keywords ?? {}), this);
    }
    return check({ ...library, Generator }, answer).faults.join();
  };
  expect(faultsAfter((x) => (x.length && (new Uint8Array(x.buffer)[16000] ^= 1), x))).toContain(
    "the digest is",
  );
  expect(faultsAfter((x, rng) => (x.length ?? rng.bytes(1), x))).toContain("the next bytes");
});
