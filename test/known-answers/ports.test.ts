import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as python from "@nprand/python";
import * as torch from "@nprand/torch";
import { expect, test } from "vitest";
import { checkPort, checkPorts } from "./ports.js";

const ports = { python, torch };
const answers = JSON.parse(readFileSync(new URL("ports.json", import.meta.url), "utf8"));

test.for<[string, any]>(answers.map((answer) => [answer.name, answer]))("%s", ([, answer]) => {
  expect(checkPort(ports, answer).faults).toEqual([]);
});

test("the build without WebAssembly gives the same bits", () => {
  const script = `
    import { readFileSync } from "node:fs";
    import { checkPorts } from "./ports.js";
    globalThis.WebAssembly = undefined;
    const ports = { python: await import("@nprand/python"), torch: await import("@nprand/torch") };
    console.log(JSON.stringify(checkPorts(ports, JSON.parse(readFileSync("ports.json", "utf8")))));`;
  const flags = ["--conditions=nprand-no-wasm", "--input-type=module", "-e", script];
  const output = execFileSync(process.execPath, flags, { cwd: import.meta.dirname, encoding: "utf8" });
  expect(JSON.parse(output)).toEqual({ faults: [], digest: checkPorts(ports, answers).digest });
});

test("every function that draws is in a case", () => {
  const missing = (port) => {
    const called = answers.flatMap((answer) =>
      answer.port === port ? answer.calls.map(([name]) => name) : [],
    );
    return Object.keys(ports[port])
      .filter((name) => !called.includes(name))
      .sort()
      .join(" ");
  };
  expect(missing("python")).toBe("Random checkpoint getstate range restore setstate");
  expect(missing("torch")).toBe("Generator getRngState initialSeed setRngState");
});

test("the runner sees one wrong bit, a word too many, a stray double and a missing error", () => {
  const faultsWith = (name, randn) =>
    checkPort(
      { torch: { ...torch, randn } },
      answers.find((answer) => answer.name === name),
    ).faults.join();
  const spoilt = (spoil) => (size, options) => {
    const values = torch.randn(size, options);
    if (size === 5003) spoil(values, options);
    return values;
  };
  expect(
    faultsWith(
      "torch randn: float32",
      spoilt((x) => (new Uint8Array(x.buffer)[16000] ^= 1)),
    ),
  ).toContain("other values");
  expect(
    faultsWith(
      "torch randn: float32",
      spoilt((_, options) => torch.rand(1, options)),
    ),
  ).toContain("other values");
  expect(
    faultsWith(
      "torch randn: float64",
      spoilt((x) => (x[0] *= 1 + 1e-14)),
    ),
  ).toContain("value 0 is");
  const lenient = (size, options) => torch.randn(size === -1 ? 0 : size, options);
  expect(faultsWith("torch randn: float32", lenient)).toContain("the original a RangeError");
});
