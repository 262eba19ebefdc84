/** The first way: `GpuSampler` fills buffers that belong to three.js. */
import { GpuSampler } from "@nprand/webgpu";
import type { Box3, BufferAttribute, WebGPURenderer } from "three/webgpu";

/** What three.js's types leave out. */
interface Backend {
  device?: GPUDevice;
  get(attribute: BufferAttribute): { buffer: GPUBuffer };
}

/** Flakes fall, and those that fall faster also drift further to the right. */
const MEAN_VELOCITY = [0.3, -1, 0];
const COVARIANCE = [
  [0.04, -0.03, 0],
  [-0.03, 0.09, 0],
  [0, 0, 0.04],
];

/** Call it after a shader has used both attributes, since three.js makes their buffers only then. */
export async function spawn(
  renderer: WebGPURenderer,
  box: Box3,
  positions: BufferAttribute,
  velocities: BufferAttribute,
): Promise<void> {
  const backend = renderer.backend as unknown as Backend;
  const sampler = await GpuSampler.create(42, { device: backend.device });
  const { count } = positions;
  // three.js pads each vec3 to four floats, as WGSL requires.
  const into = (attribute: BufferAttribute): { out: GPUBuffer; stride: number } => ({
    out: backend.get(attribute).buffer,
    stride: 4,
  });
  sampler.uniform(box.min.toArray(), box.max.toArray(), [count, 3], into(positions));
  sampler.multivariateNormal(MEAN_VELOCITY, COVARIANCE, count, into(velocities));
  sampler.destroy();
}
