/** Times work on a device, and has the two kernels that set the scale. */
import { philoxWgsl } from "@nprand/webgpu";

/** Submits work, and may wait for it. */
export type Task = () => unknown;

/** A turn repeats its task for about this long, so that the wait for the device does not count for much. */
const TURN_MS = 20;
/** A task that has taken this long gets no more turns, once it has had two. */
const PATIENCE_MS = 1500;

/**
 * Returns each task's median time, in nanoseconds for each of `size` values. They take turns, after one run each that
 * compiles and is not counted.
 */
export async function race(
  device: GPUDevice,
  tasks: readonly Task[],
  size: number,
  rounds: number,
): Promise<number[]> {
  const time = async (task: Task, repeats: number): Promise<number> => {
    const start = performance.now();
    for (let i = 0; i < repeats; i++) await task();
    await device.queue.onSubmittedWorkDone();
    return performance.now() - start;
  };
  device.pushErrorScope("out-of-memory");
  device.pushErrorScope("validation");
  const runners = tasks.map((task) => ({ task, times: [] as number[], spent: 0 }));
  for (const task of tasks) await time(task, 1);
  for (let round = 0; round < rounds; round++) {
    for (const runner of runners.filter(({ spent }) => round < 2 || spent < PATIENCE_MS)) {
      const repeats = Math.min(Math.max(Math.floor(TURN_MS / Math.min(...runner.times)), 1), 200);
      const elapsed = await time(runner.task, repeats);
      runner.spent += elapsed;
      runner.times.push(elapsed / repeats);
    }
  }
  const [invalid, exhausted] = await Promise.all([device.popErrorScope(), device.popErrorScope()]);
  const error = exhausted ?? invalid;
  if (error) throw new Error(`The times are void, since some work did not run: ${error.message}`);
  return runners.map(({ times }) => (times.sort((a, b) => a - b)[(times.length - 1) >> 1] * 1e6) / size);
}

/** Within the limits that every device has on a binding and on a dispatch, and short enough for one submission. */
const PIECE_BYTES = 2 ** 26;

/** A kernel in which each thread writes the four words of a WGSL expression in `id` and a uniform, `given`. */
function kernel(device: GPUDevice, buffer: GPUBuffer, words: string): Task {
  const code = `${philoxWgsl}
    @group(0) @binding(0) var<storage, read_write> output: array<vec4<u32>>;
    @group(0) @binding(1) var<uniform> given: vec4<u32>;
    @compute @workgroup_size(128)
    fn main(@builtin(global_invocation_id) id: vec3<u32>) { output[id.x] = ${words}; }`;
  const pipeline = device.createComputePipeline({
    layout: "auto",
    compute: { module: device.createShaderModule({ code }) },
  });
  const given = device.createBuffer({ size: 16, usage: GPUBufferUsage.UNIFORM });
  return () => {
    for (let offset = 0; offset < buffer.size; offset += PIECE_BYTES) {
      const size = Math.min(buffer.size - offset, PIECE_BYTES);
      const entries = [
        { binding: 0, resource: { buffer, offset, size } },
        { binding: 1, resource: { buffer: given } },
      ];
      const commands = device.createCommandEncoder();
      const pass = commands.beginComputePass();
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
      pass.dispatchWorkgroups(Math.ceil(size / 16 / 128));
      pass.end();
      device.queue.submit([commands.finish()]);
    }
  };
}

/** The least that any method could cost. */
export const writeOnly = (device: GPUDevice, buffer: GPUBuffer): Task =>
  kernel(device, buffer, "given + id.x");

/** The least that one of `GpuSampler`'s could. */
export const barePhilox = (device: GPUDevice, buffer: GPUBuffer): Task =>
  kernel(device, buffer, "philox4x32(vec4(id.x, given.z, 0u, given.w), given.xy)");
