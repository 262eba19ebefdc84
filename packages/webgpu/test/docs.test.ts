/** Runs the examples that need an adapter. `expression; // => value` is checked. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fastest } from "./support/suite.js";

const FENCE = /^```ts tested-by=packages\/webgpu\/test\/docs\.test\.ts\n([^]*?)^```$/gm;
const PRELUDE = `
  import { deepStrictEqual } from "node:assert";
  const plain = (x) => JSON.parse(JSON.stringify(x, (_, item) => (ArrayBuffer.isView(item) ? [...item] : item)));\n`;

const examplesOf = (text: string) => [...text.matchAll(FENCE)].map(([, code]) => code);

function run(code: string): void {
  const checked = code.replace(/^(.+); \/\/ => (.+)$/gm, "deepStrictEqual(plain($1), $2);");
  expect(checked).not.toContain("// =>");
  const { status, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
    input: PRELUDE + checked,
    env: { ...process.env, ...fastest.env },
    encoding: "utf8",
    timeout: 100_000,
  });
  expect(status, stderr).toBe(0);
  expect(stderr).not.toContain("NPRAND_GPU_FAULT");
}

const programs = ["docs/gpu.md", "docs/gpu-shaders.md", "packages/webgpu/README.md"].flatMap((file) =>
  examplesOf(readFileSync(file, "utf8")).map((code, i) => ({ name: `${file}, example ${i + 1}`, code })),
);

test.runIf(fastest).for(programs)("$name", ({ code }) => run(code));

test
  .runIf(fastest)
  .for([
    "gpu-generator.ts",
    "gpu-sampler.ts",
    "exact/signatures.ts",
    "sampler/signatures.ts",
    "sampler/samplers-wgsl.ts",
  ])("the TSDoc of %s, with a fresh gpu and sampler of the seed 42 in scope", (file) => {
  const examples = examplesOf(
    readFileSync(`packages/webgpu/src/${file}`, "utf8").replace(/^ *\*(?: |$)/gm, ""),
  );
  expect(examples).not.toEqual([]);
  const blocks = examples.map(
    (code) => `{
        const [gpu, sampler] = [await GpuGenerator.create(new Philox(42), { device }), await GpuSampler.create(42, { device })];
        {\n${code}}
      }`,
  );
  run(`
      import { Philox } from "@nprand/bitgen-philox";
      import { GpuGenerator, GpuSampler, philoxWgsl, samplersWgsl } from "@nprand/webgpu";
      const { device } = await GpuSampler.create();
      ${blocks.join("\n")}
      await device.queue.onSubmittedWorkDone();`);
});
