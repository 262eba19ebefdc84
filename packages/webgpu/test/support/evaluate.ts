/** Runs a WGSL function on rows of words, for the tests that need inputs that no stream would soon give. */
import { readFileSync } from "node:fs";
import { makeTables } from "../../src/exact/tables.js";

export const shaders = (...names: string[]) =>
  names
    .map((name) => readFileSync(new URL(`../../src/shaders/${name}.wgsl`, import.meta.url), "utf8"))
    .join("\n");

/**
 * `body` reads a row of `inputs` words from `words[at]` on, and returns an array of `outputs` words. `source` may use
 * the bindings `tables` and `words`.
 */
export function evaluator(device: GPUDevice, source: string, inputs: number, outputs: number, body: string) {
  const code = `${source}
    @group(0) @binding(0) var<storage, read> words: array<u32>;
    @group(0) @binding(1) var<storage, read_write> results: array<array<u32, ${outputs}>>;
    fn evaluate(at: u32) -> array<u32, ${outputs}> { ${body} }
    @compute @workgroup_size(128)
    fn main(@builtin(global_invocation_id) id: vec3<u32>) {
      if (id.x < arrayLength(&results)) { results[id.x] = evaluate(${inputs}u * id.x); }
    }`;
  const types = ["read-only-storage", "storage", "read-only-storage"] as const;
  const layout = device.createBindGroupLayout({
    entries: types.map((type, binding) => ({
      binding,
      visibility: GPUShaderStage.COMPUTE,
      buffer: { type },
    })),
  });
  const compiled = device.createComputePipelineAsync({
    layout: device.createPipelineLayout({ bindGroupLayouts: [layout] }),
    compute: { module: device.createShaderModule({ code }) },
  });
  const { STORAGE, COPY_SRC, COPY_DST, MAP_READ } = GPUBufferUsage;
  const upload = (data: Uint32Array<ArrayBuffer>) => {
    const buffer = device.createBuffer({ size: data.byteLength, usage: STORAGE | COPY_DST });
    device.queue.writeBuffer(buffer, 0, data);
    return buffer;
  };
  const tables = upload(makeTables());

  return async (rows: Uint32Array<ArrayBuffer>): Promise<Uint32Array<ArrayBuffer>> => {
    const pipeline = await compiled;
    const count = rows.length / inputs;
    const size = 4 * outputs * count;
    const words = upload(rows);
    const results = device.createBuffer({ size, usage: STORAGE | COPY_SRC });
    const staging = device.createBuffer({ size, usage: MAP_READ | COPY_DST });
    const commands = device.createCommandEncoder();
    const pass = commands.beginComputePass();
    pass.setPipeline(pipeline);
    const entries = [words, results, tables].map((buffer, binding) => ({ binding, resource: { buffer } }));
    pass.setBindGroup(0, device.createBindGroup({ layout, entries }));
    pass.dispatchWorkgroups(Math.ceil(count / 128));
    pass.end();
    commands.copyBufferToBuffer(results, 0, staging, 0, size);
    device.queue.submit([commands.finish()]);
    await staging.mapAsync(GPUMapMode.READ);
    const values = new Uint32Array(staging.getMappedRange().slice(0));
    for (const buffer of [words, results, staging]) buffer.destroy();
    return values;
  };
}
