/** Which shaders make up each kernel, and their pipelines, compiled once for a device. */
import { cached, declareConstants, layoutOf } from "../compile.js";
import { WORKGROUP_SIZE } from "../flags.js";
import { BATCH_STRIDE, CHUNK_WORDS, HELD_WORDS, RUN_UP } from "./geometry.js";
import type { Transform } from "./recipes.js";
import batch from "../shaders/exact/batch.wgsl";
import direct from "../shaders/exact/direct.wgsl";
import exp from "../shaders/exact/exp.wgsl";
import exponential from "../shaders/exact/exponential.wgsl";
import fixed from "../shaders/fixed.wgsl";
import float from "../shaders/float.wgsl";
import joinChunks from "../shaders/exact/join-chunks.wgsl";
import lemire from "../shaders/exact/lemire.wgsl";
import log from "../shaders/exact/log.wgsl";
import normal from "../shaders/exact/normal.wgsl";
import philox from "../shaders/philox.wgsl";
import rejection from "../shaders/exact/rejection.wgsl";
import tables from "../shaders/exact/tables.wgsl";
import transform from "../shaders/exact/transform.wgsl";
import tryWords from "../shaders/exact/try-words.wgsl";
import walkChunks from "../shaders/exact/walk-chunks.wgsl";
import weighted from "../shaders/exact/weighted.wgsl";
import writeValues from "../shaders/exact/write-values.wgsl";
import ziggurat from "../shaders/exact/ziggurat.wgsl";

const MODULES = {
  direct: [transform, log, direct],
  weighted: [transform, log, direct, weighted],
  normal: [rejection, tryWords, walkChunks, exp, log, ziggurat, normal],
  exponential: [rejection, tryWords, walkChunks, exp, log, ziggurat, exponential],
  lemire: [rejection, tryWords, walkChunks, lemire],
  collect: [rejection, joinChunks, transform, writeValues],
};

export type ModuleName = keyof typeof MODULES;

interface Variant {
  transform?: Transform;
  interior?: boolean;
}

const OVERRIDES: Record<Transform, string[]> = {
  scale: ["SCALED"],
  "scale and shift": ["SCALED", "SHIFTED"],
};

/** The types of bindings 0 and up. The direct kernels use the first three. */
const BINDINGS = [
  "uniform",
  "storage",
  "read-only-storage",
  "storage",
  "storage",
  "storage",
  "storage",
  "storage",
] as const;

function sourceOf(name: ModuleName): string {
  const sizes = declareConstants({ WORKGROUP_SIZE, BATCH_STRIDE, CHUNK_WORDS, HELD_WORDS, RUN_UP });
  return [...sizes, philox, batch, float, fixed, tables, ...MODULES[name]].join("\n");
}

export class Programs {
  readonly directLayout: GPUBindGroupLayout;
  readonly rejectionLayout: GPUBindGroupLayout;
  readonly #device: GPUDevice;
  readonly #pipelines = new Map<string, Promise<GPUComputePipeline>>();

  constructor(device: GPUDevice) {
    this.#device = device;
    this.directLayout = layoutOf(device, BINDINGS.slice(0, 3));
    this.rejectionLayout = layoutOf(device, BINDINGS);
  }

  pipeline(
    module: ModuleName,
    entryPoint: string,
    { transform, interior }: Variant = {},
  ): Promise<GPUComputePipeline> {
    const overrides = [...(transform ? OVERRIDES[transform] : []), ...(interior ? ["INTERIOR"] : [])];
    const label = ["nprand", module, entryPoint, ...overrides].join(" ");
    return cached(this.#pipelines, label, () => {
      const device = this.#device;
      const layout = MODULES[module].includes(rejection) ? this.rejectionLayout : this.directLayout;
      const pipeline = device.createComputePipelineAsync({
        label,
        layout: device.createPipelineLayout({ bindGroupLayouts: [layout] }),
        compute: {
          module: device.createShaderModule({ label, code: sourceOf(module) }),
          entryPoint,
          constants: Object.fromEntries(overrides.map((name) => [name, 1])),
        },
      });
      pipeline.catch(() => this.#pipelines.delete(label));
      return pipeline;
    });
  }
}

const programsByDevice = /* @__PURE__ */ new WeakMap<GPUDevice, Programs>();

/** Generators on one device share their pipelines. */
export function programsOf(device: GPUDevice): Programs {
  return cached(programsByDevice, device, () => new Programs(device));
}
