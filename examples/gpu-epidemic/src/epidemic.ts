import type { GpuSampler } from "@nprand/webgpu";
import modelWgsl from "./model.wgsl?raw";
import paintWgsl from "./paint.wgsl?raw";

const SIDE = 256;
const TOWNS = SIDE * SIDE;
/** The length of a leap. */
export const TAU = 0.5;

export interface Disease {
  /** Infectious contacts that a person makes in a day. */
  contacts: number;
  /** The mean number of days for which a person is infectious. */
  duration: number;
}

/** Returns a function that makes one leap, and paints the towns on the canvas. */
export function startEpidemic(sampler: GpuSampler, canvas: GPUCanvasContext): (disease: Disease) => void {
  const { device } = sampler;
  const format = navigator.gpu.getPreferredCanvasFormat();
  canvas.configure({ device, format });

  // Towns of uneven size, and a few first cases. One draw's result is the next one's parameter.
  const people = sampler.poisson(sampler.gamma(2, 15, TOWNS));
  const infected = sampler.binomial(people, 1e-5).buffer;
  const [susceptible, risk, infections, recoveries] = Array.from({ length: 4 }, () =>
    device.createBuffer({ size: 4 * TOWNS, usage: GPUBufferUsage.STORAGE }),
  );
  const contacts = device.createBuffer({ size: 4, usage: GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST });

  const compile = (code: string): GPUShaderModule =>
    device.createShaderModule({ code: `const SIDE = ${SIDE}u;\n${code}` });
  const bind = (pipeline: GPUPipelineBase, buffers: Record<number, GPUBuffer>): GPUBindGroup =>
    device.createBindGroup({
      layout: pipeline.getBindGroupLayout(0),
      entries: Object.entries(buffers).map(([binding, buffer]) => ({
        binding: Number(binding),
        resource: { buffer },
      })),
    });

  const model = compile(modelWgsl);
  function kernel(
    entryPoint: string,
    buffers: Record<number, GPUBuffer>,
  ): (encoder: GPUCommandEncoder) => void {
    const pipeline = device.createComputePipeline({ layout: "auto", compute: { module: model, entryPoint } });
    const bindings = bind(pipeline, buffers);
    return (encoder) => {
      const pass = encoder.beginComputePass();
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, bindings);
      pass.dispatchWorkgroups(SIDE / 8, SIDE / 8);
      pass.end();
    };
  }
  const begin = kernel("begin", { 1: people.buffer, 2: susceptible, 3: infected });
  const assess = kernel("assess", { 0: contacts, 1: people.buffer, 3: infected, 4: risk });
  const apply = kernel("apply", { 2: susceptible, 3: infected, 5: infections, 6: recoveries });

  const module = compile(paintWgsl);
  const painter = device.createRenderPipeline({
    layout: "auto",
    vertex: { module },
    fragment: { module, targets: [{ format }] },
  });
  const painted = bind(painter, { 0: people.buffer, 1: susceptible, 2: infected });

  const first = device.createCommandEncoder();
  begin(first);
  device.queue.submit([first.finish()]);

  return (disease) => {
    device.queue.writeBuffer(contacts, 0, Float32Array.of(disease.contacts * TAU));
    const encoder = device.createCommandEncoder();
    assess(encoder);
    // Binomials, unlike the Poisson counts of plain tau-leaping, cannot take more people than a town has.
    sampler.binomial(susceptible, risk, { out: infections, encoder });
    sampler.binomial(infected, -Math.expm1(-TAU / disease.duration), { out: recoveries, encoder });
    apply(encoder);

    const view = canvas.getCurrentTexture().createView();
    const pass = encoder.beginRenderPass({ colorAttachments: [{ view, loadOp: "clear", storeOp: "store" }] });
    pass.setPipeline(painter);
    pass.setBindGroup(0, painted);
    pass.draw(3);
    pass.end();
    device.queue.submit([encoder.finish()]);
  };
}
