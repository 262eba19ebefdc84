/** `GpuSampler`'s kernels: their source, and their pipelines, compiled once for a device. */
import { cached, declareConstants, layoutOf } from "../compile.js";
import { WORKGROUP_SIZE } from "../flags.js";
import type { Stretch } from "../layout.js";
import fixed from "../shaders/fixed.wgsl";
import float from "../shaders/float.wgsl";
import byFours from "../shaders/kernels/by-fours.wgsl";
import byOnes from "../shaders/kernels/by-ones.wgsl";
import call from "../shaders/kernels/call.wgsl";
import byVectors from "../shaders/kernels/output-by-vectors.wgsl";
import byWords from "../shaders/kernels/output-by-words.wgsl";
import permutation from "../shaders/kernels/permutation.wgsl";
import runs from "../shaders/kernels/runs.wgsl";
import weighted from "../shaders/kernels/weighted.wgsl";
import philox from "../shaders/philox.wgsl";
import { samplersWgsl, type SamplerName } from "./samplers-wgsl.js";

/** The terms of a running sum that one thread adds. */
export const RUN = 256;

/** How a method's value follows from its sampler in shaders/samplers. */
export interface Formula {
  /**
   * A WGSL expression in the parameters `a` and `b`, and in what the draw is made `from`: a `word`, a standard `normal`,
   * or only the stream `s`, which the others have too.
   */
  value: string;
  from: "word" | "normal" | "stream";
  /** For a `value` that takes both a word and the stream: the same without the stream, and where that is so. */
  shortcut?: { value: string; sure: string };
  /** Whether the value is an integer. */
  discrete?: true;
  /** The WGSL types of `a` and `b`, where they are not `f32`. */
  types?: readonly string[];
}

export interface Kernel {
  name: string;
  /** The values that a thread of the entry point `main` writes. */
  width: number;
  /** All but its output's. */
  source(): string;
}

function withCall(invalid: number, parameters: number, ...sources: string[]): string {
  const constants = declareConstants({ WORKGROUP_SIZE, RUN, INVALID: invalid, PARAMETERS: parameters });
  return [...constants, philox, call, ...sources].join("\n");
}

const NAN_BITS = 0x7fc00000;
const MINUS_ONE_BITS = 0xffffffff;

export function kernelOf(name: SamplerName, formula: Formula, parameters: number): Kernel {
  const { value, from, shortcut, discrete, types: [a = "f32", b = "f32"] = [] } = formula;
  const source = (): string => {
    const normals = "bitcast<vec4<u32>>(vec4(philox_normals_of(words.xy), philox_normals_of(words.zw)))";
    const names = `let normal = bitcast<f32>(word); let a = bitcast<${a}>(a_bits); let b = bitcast<${b}>(b_bits);`;
    const valueOf = `fn value_of(word: u32, s: philox_source, a_bits: u32, b_bits: u32) -> u32 {
      ${names} return bitcast<u32>(${value});
    }`;
    const firstTry = `
      fn prepare(words: vec4<u32>) -> vec4<u32> { return ${from === "normal" ? normals : "words"}; }
      fn first_try(word: u32, a_bits: u32, b_bits: u32) -> FirstTry {
        ${names} return FirstTry(bitcast<u32>(${shortcut?.value ?? value}), ${shortcut?.sure ?? true});
      }`;
    const driver = from === "stream" ? [byOnes] : [byFours, firstTry];
    return withCall(discrete ? MINUS_ONE_BITS : NAN_BITS, parameters, samplersWgsl(name), valueOf, ...driver);
  };
  return { name, width: from === "stream" ? 1 : 4, source };
}

export const WEIGHTED: Kernel = {
  name: "weighted",
  width: 2,
  source: () => withCall(MINUS_ONE_BITS, 0, samplersWgsl(), float, fixed, runs, weighted),
};

export const PERMUTATION: Kernel = {
  name: "permutation",
  width: 1,
  source: () => withCall(MINUS_ONE_BITS, 0, samplersWgsl(), float, fixed, runs, permutation),
};

/** The bindings of call.wgsl. A kernel's scratch buffers follow them. */
const BINDINGS = ["uniform", "storage", "storage", "read-only-storage", "read-only-storage"] as const;

/** A kernel on a device. */
export class Program {
  readonly layout: GPUBindGroupLayout;
  readonly #device: GPUDevice;
  readonly #module: GPUShaderModule;
  readonly #pipelines = new Map<string, GPUComputePipeline>();

  constructor(device: GPUDevice, label: string, code: string, scratchCount: number) {
    this.layout = layoutOf(device, [...BINDINGS, ...new Array<"storage">(scratchCount).fill("storage")]);
    this.#device = device;
    this.#module = device.createShaderModule({ label, code });
  }

  pipeline(entryPoint: string): GPUComputePipeline {
    return cached(this.#pipelines, entryPoint, () => {
      const layout = this.#device.createPipelineLayout({ bindGroupLayouts: [this.layout] });
      return this.#device.createComputePipeline({ layout, compute: { module: this.#module, entryPoint } });
    });
  }
}

const programsByDevice = /* @__PURE__ */ new WeakMap<GPUDevice, Map<string, Program>>();

/** Samplers on one device share their programs. */
export function programOf(device: GPUDevice, kernel: Kernel, output: Stretch, scratchCount: number): Program {
  const programs = cached(programsByDevice, device, () => new Map<string, Program>());
  const aligned = kernel.width === 4 && output.start % 4 === 0 && output.count % 4 === 0;
  const label = `nprand ${kernel.name}${aligned ? " by vectors" : ""}`;
  const source = (): string => kernel.source() + (aligned ? byVectors : byWords);
  return cached(programs, label, () => new Program(device, label, source(), scratchCount));
}

/** A pipeline that was compiled as memory ran out stays invalid. */
export function forgetPrograms(device: GPUDevice): void {
  programsByDevice.delete(device);
}
