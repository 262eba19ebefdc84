/** Every shader of nprand/webgpu, translated by naga, as Firefox and Deno do on a Mac and on Windows. */
import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Philox } from "@nprand/bitgen-philox";
import { GpuGenerator, GpuSampler, philoxWgsl, samplersWgsl } from "@nprand/webgpu";
import { describe, expect, test } from "vitest";
import { CALLS, invoke, type Call } from "../../docs/site/gpu-check/exact-calls.js";
import { PARAMETERS, VECTOR_PARAMETERS } from "../../docs/site/gpu-check/independence.js";
import { CALLING_ALL, WGSL_CALLS } from "../../packages/webgpu/test/support/wgsl-calls.js";
import { toolPath } from "./tools.js";

const { translate } = await import(pathToFileURL(toolPath("naga-wasm/dist/node.js")).href);

/** Makes every kind of call on a device that runs nothing, and returns the shaders by their labels. */
async function collectShaders(): Promise<Map<string, string>> {
  const shaders = new Map<string, string>();
  const anything: any = new Proxy(() => {}, {
    get: (_, key) => (key === "then" ? undefined : key === "size" ? 2 ** 30 : anything),
    apply: () => anything,
  });
  const members: any = {
    limits: {
      maxBufferSize: 2 ** 28,
      maxStorageBufferBindingSize: 2 ** 27,
      minStorageBufferOffsetAlignment: 256,
    },
    lost: new Promise(() => {}),
    popErrorScope: async () => null,
    createComputePipelineAsync: async () => anything,
    createShaderModule: ({ label, code }: any) => shaders.set(label, code),
  };
  const device = new Proxy(members, { get: (_, key) => members[key] ?? anything[key] });

  const sampler: any = await GpuSampler.create(1, { device });
  for (const size of [4, 5]) {
    for (const [method, args] of Object.entries({ ...PARAMETERS, ...VECTOR_PARAMETERS }))
      sampler[method](...args, size);
    sampler.integers(2 ** 32, { size, dtype: "uint32" });
  }
  sampler.choice(2, 4, { p: [1, 2] });
  sampler.permutation(4);
  for (const method of ["normal", "gamma"]) sampler[method]([1, 2], 1, [3, 2]);
  const gpu = await GpuGenerator.create(new Philox(1), { device });
  // A call may reject once it has compiled, since nothing comes back.
  for (const call of Object.values<Call>(CALLS)) await invoke<Promise<unknown>>(gpu, call, 4).catch(() => {});
  return shaders.set(
    "samplersWgsl",
    philoxWgsl + samplersWgsl(...(Object.keys(WGSL_CALLS) as any)) + CALLING_ALL,
  );
}

const shaders = await collectShaders();

/** This build of naga cannot set overrides, so each becomes a constant. */
const to = (language: string, code: string, options?: object): string =>
  translate({ from: "wgsl", to: language, source: code.replace(/^override /gm, "const "), options });

/** In GLSL, naga writes `&` and `|` on booleans as `&&` and `||`, and WGSL's own `&&` and `||` as branches. */
function bitwiseOnBooleans(code: string): string[] {
  return [...code.matchAll(/@compute.*\s+fn (\w+)/g)].flatMap(
    ([, entryPoint]) =>
      to("glsl", code, { version: "450", stage: "compute", entryPoint }).match(/.*(&&|\|\|).*/g) ?? [],
  );
}

test("the shaders hold every file of WGSL", () => {
  const folder = "packages/webgpu/src/shaders";
  const all = [...shaders.values()].join().replace(/^override /gm, "const ");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".wgsl"),
  );
  const textOf = (name: string) =>
    readFileSync(`${folder}/${name}`, "utf8").replace(/^override /gm, "const ");
  expect(files.filter((name) => !all.includes(textOf(name)))).toEqual([]);
});

test("& and | on booleans are found", () => {
  const shader = (operator: string) => `
    @group(0) @binding(0) var<storage, read_write> words: array<u32>;
    @compute @workgroup_size(1)
    fn main() { words[0] = u32((words[1] < 2u) ${operator} (words[2] < 2u)) & 3u; }`;
  expect(["&", "|", "&&", "||"].map((operator) => bitwiseOnBooleans(shader(operator)).length)).toEqual([
    1, 1, 0, 0,
  ]);
});

// The entry points of one module have a label each.
describe.for([...new Map([...shaders].map(([label, code]) => [code, label]))])("$1", ([code]) => {
  test("translates to Metal and HLSL", () => {
    expect(to("msl", code, { langVersion: [2, 1] })).toContain("kernel void");
    expect(to("hlsl", code)).toContain("[numthreads(");
  });

  test("has no & or | on booleans, which give an integer in Metal", () => {
    expect(bitwiseOnBooleans(code)).toEqual([]);
  });
});
