/** `GpuSampler`'s kernels: their source, and their pipelines, compiled once for a device. */
import { cached, declareConstants, layoutOf } from "../compile.js";
import { WORKGROUP_SIZE } from "../flags.js";
import fixed from "../shaders/fixed.wgsl";
import float from "../shaders/float.wgsl";
import byFours from "../shaders/kernels/by-fours.wgsl";
import byOnes from "../shaders/kernels/by-ones.wgsl";
import byRows from "../shaders/kernels/by-rows.wgsl";
import call from "../shaders/kernels/call.wgsl";
import byVectors from "../shaders/kernels/output-by-vectors.wgsl";
import byWords from "../shaders/kernels/output-by-words.wgsl";
import readParameters from "../shaders/kernels/parameters.wgsl";
import permutation from "../shaders/kernels/permutation.wgsl";
import runs from "../shaders/kernels/runs.wgsl";
import weighted from "../shaders/kernels/weighted.wgsl";
import philox from "../shaders/philox.wgsl";
import dirichlet from "../shaders/vectors/dirichlet.wgsl";
import multinomial from "../shaders/vectors/multinomial.wgsl";
import multivariateNormal from "../shaders/vectors/multivariate-normal.wgsl";
import { samplersWgsl, type SamplerName } from "./samplers-wgsl.js";

/** The terms of a running sum that one thread adds. */
export const RUN = 256;

/** How a method's value follows from its sampler in shaders/samplers. */
export interface Formula {
  /**
   * A WGSL expression in the parameters `a`, `b` and `c`, and in what the draw is made `from`: a `word`, a standard `normal`,
   * or only the stream `s`, which the others have too. It gives the value, or its bits.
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
  /** The draws that a thread of the entry point `main` makes. */
  drawsPerThread: number;
  /** The bindings that it has for parameters. */
  inputs: 1 | 3;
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
    const names = `let normal = bitcast<f32>(word); let a = bitcast<${a}>(a_bits); let b = bitcast<${b}>(b_bits);
      let c = bitcast<f32>(c_bits);`;
    const valueOf = `fn value_of(word: u32, s: philox_source, a_bits: u32, b_bits: u32, c_bits: u32) -> u32 {
      ${names} return bitcast<u32>(${value});
    }`;
    const firstTry = `
      fn prepare(words: vec4<u32>) -> vec4<u32> { return ${from === "normal" ? normals : "words"}; }
      fn first_try(word: u32, a_bits: u32, b_bits: u32, c_bits: u32) -> FirstTry {
        ${names} return FirstTry(bitcast<u32>(${shortcut?.value ?? value}), ${shortcut?.sure ?? true});
      }`;
    const driver = from === "stream" ? [byOnes] : [byFours, firstTry];
    return withCall(
      discrete ? MINUS_ONE_BITS : NAN_BITS,
      parameters,
      samplersWgsl(name),
      readParameters,
      valueOf,
      ...driver,
    );
  };
  return { name, drawsPerThread: from === "stream" ? 1 : 4, inputs: 3, source };
}

/** Each method that draws vectors: what a bad parameter gives, the sampler that it needs, and its shader. */
export const VECTORS = {
  dirichlet: [NAN_BITS, "gamma", dirichlet],
  multinomial: [MINUS_ONE_BITS, "binomial", multinomial],
  multivariateNormal: [NAN_BITS, "normal", multivariateNormal],
} as const;

export type VectorName = keyof typeof VECTORS;

export function vectorKernel(name: VectorName): Kernel {
  const [invalid, sampler, shader] = VECTORS[name];
  const source = (): string => withCall(invalid, 0, samplersWgsl(sampler), readParameters, byRows, shader);
  return { name, drawsPerThread: 1, inputs: 3, source };
}

export const WEIGHTED: Kernel = {
  name: "weighted",
  drawsPerThread: 2,
  inputs: 1,
  source: () => withCall(MINUS_ONE_BITS, 0, samplersWgsl(), float, fixed, runs, weighted),
};

export const PERMUTATION: Kernel = {
  name: "permutation",
  drawsPerThread: 1,
  inputs: 1,
  source: () => withCall(MINUS_ONE_BITS, 0, samplersWgsl(), float, fixed, runs, permutation),
};

/** A kernel on a device. */
export class Program {
  readonly layout: GPUBindGroupLayout;
  readonly #device: GPUDevice;
  readonly #module: GPUShaderModule;
  readonly #pipelines = new Map<string, GPUComputePipeline>();

  constructor(device: GPUDevice, label: string, code: string, inputs: number, scratchCount: number) {
    this.layout = layoutOf(device, [
      // The call, the receipts and the output.
      ...(["uniform", "storage", "storage"] as const),
      ...new Array<"read-only-storage">(inputs).fill("read-only-storage"),
      ...new Array<"storage">(scratchCount).fill("storage"),
    ]);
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

/** What a call's shader is compiled for. */
export interface Variant {
  /** Whether the output or a parameter comes in rows, which takes a division for each value. */
  rows: boolean;
  /** Whether the call suits output-by-vectors.wgsl. */
  aligned: boolean;
}

/** Samplers on one device share their programs. */
export function programOf(
  device: GPUDevice,
  kernel: Kernel,
  { rows, aligned }: Variant,
  scratchCount: number,
): Program {
  const programs = cached(programsByDevice, device, () => new Map<string, Program>());
  const label = `nprand ${kernel.name}${rows ? " in rows" : ""}${aligned ? " by vectors" : ""}`;
  const source = (): string => `const ROWS = ${rows};\n${kernel.source()}${aligned ? byVectors : byWords}`;
  return cached(programs, label, () => new Program(device, label, source(), kernel.inputs, scratchCount));
}

/** A pipeline that was compiled as memory ran out stays invalid. */
export function forgetPrograms(device: GPUDevice): void {
  programsByDevice.delete(device);
}
