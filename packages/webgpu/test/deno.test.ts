/** Deno's WebGPU is wgpu, as is Firefox's: a second compiler for the shaders, which lacks some of what Dawn's has. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { Philox } from "@nprand/bitgen-philox";
import { Generator } from "@nprand/generator";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { CASES } from "../../../docs/site/gpu-check/cases.js";
import { METHODS } from "../../../docs/site/gpu-check/independence.js";
import { CALLS, draw } from "./support/calls.js";
import { expectPinned, SAMPLER_SCRIPT } from "./support/sampler-script.js";
import { fastest } from "./support/suite.js";

const SIZE = 100_001;

function runDeno(input: string): string {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["node_modules/deno/bin.cjs", "run", "--no-lock", "--unstable-webgpu", "-"],
    {
      input,
      env: { ...process.env, ...fastest.env, DENO_NO_UPDATE_CHECK: "1" },
      encoding: "utf8",
      timeout: 280_000,
    },
  );
  expect(status, stderr).toBe(0);
  return stdout;
}

test.runIf(fastest)("in Deno, every method gives the CPU's values and state", () => {
  const input = `
    import { createHash } from "node:crypto";
    import { Philox } from "@nprand/bitgen-philox";
    import { GpuGenerator } from "@nprand/webgpu";
    const gpu = await GpuGenerator.create(new Philox(42));
    for (const [method, keywords] of ${JSON.stringify(Object.values(CALLS))}) {
      const array = await gpu[method]({ ...keywords, size: ${SIZE} });
      console.log(createHash("sha256").update(await array.read()).digest("hex"));
    }
    console.log(gpu.bitGenerator.checkpoint());
    gpu.destroy();`;
  const stdout = runDeno(input);

  const cpu = new Generator(new Philox(42));
  const digests = Object.values(CALLS).map((call) =>
    createHash("sha256")
      .update(draw(cpu, call, SIZE))
      .digest("hex"),
  );
  expect(stdout.trim()).toBe([...digests, cpu.bitGenerator.checkpoint()].join("\n").trim());
});

test.runIf(fastest)(
  "in Deno, every kernel of GpuSampler gives its pinned values, and samplersWgsl compiles",
  () => {
    const input = `console.log(JSON.stringify(await (${SAMPLER_SCRIPT})(await import("@nprand/webgpu"))));`;
    expectPinned(JSON.parse(runDeno(input)));
  },
);

test.runIf(fastest)(
  "in Deno, GpuSampler passes the tests of fit and independence",
  { timeout: 300_000 },
  () => {
    const contents = `
      import { GpuSampler } from "@nprand/webgpu";
      import { checkFit, checkIndependence } from "./docs/site/gpu-check/checks.ts";
      const sampler = await GpuSampler.create();
      const rows = [];
      for (const table of [checkFit(sampler.device, 2 ** 15), checkIndependence(sampler.device)])
        for await (const row of table.rows) rows.push(row);
      console.log(JSON.stringify(rows));
      sampler.destroy();`;
    const bundle = buildSync({
      stdin: { contents, resolveDir: "." },
      bundle: true,
      format: "esm",
      write: false,
    });
    const rows: string[][] = JSON.parse(runDeno(bundle.outputFiles[0].text));
    expect(rows.filter((row) => row.at(-1) !== "ok")).toEqual([]);
    expect(rows).toHaveLength(CASES.length + 1 + METHODS.length);
  },
);
