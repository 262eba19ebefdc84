/** Whether a device gives the right values. A fault of one method is that row's failure, and the rest go on. */
import { Philox } from "@nprand/bitgen-philox";
import { Generator } from "@nprand/generator";
import { GpuGenerator, GpuSampler, type GpuArray } from "@nprand/webgpu";
import { CASES, labelOf, testCase } from "./cases.js";
import { CALLS, drawOnCpu, invoke, type Call } from "./exact-calls.js";
import { LEVEL } from "./fit.js";
import { METHODS, SIZE, testIndependence } from "./independence.js";
import { normal } from "./laws.js";
import { verdict, type Table } from "./table.js";

type Check = () => Promise<[finding: string, passed: boolean]>;

async function rowOf(label: string, check: Check): Promise<string[]> {
  const [finding, passed] = await check().catch((error) => [String(error).split("\n")[0], false] as const);
  return [label, finding, verdict(passed)];
}

const judge = (p: number): [string, boolean] => [p.toPrecision(2), p > LEVEL];

const wordsOf = (view: ArrayBufferView): Uint32Array =>
  new Uint32Array(view.buffer, view.byteOffset, view.byteLength / 4);

async function compare(device: GPUDevice, call: Call, size: number): ReturnType<Check> {
  const gpu = await GpuGenerator.create(new Philox(42), { device });
  const cpu = new Generator(new Philox(42));
  try {
    const got = wordsOf(await (await invoke<Promise<GpuArray>>(gpu, call, size)).read());
    const wrong = wordsOf(drawOnCpu(cpu, call, size)).filter((word, i) => word !== got[i]).length;
    const inStep = gpu.bitGenerator.checkpoint() === cpu.bitGenerator.checkpoint();
    return [`${wrong}${inStep ? "" : ", and the state"}`, wrong === 0 && inStep];
  } finally {
    gpu.destroy();
  }
}

export function checkExact(device: GPUDevice, size: number): Table {
  async function* rows(): Table["rows"] {
    for (const [label, call] of Object.entries<Call>(CALLS))
      yield rowOf(label, () => compare(device, call, size));
  }
  return {
    title: `GpuGenerator against the CPU, on ${size} values`,
    header: ["call", "words that differ", "result"],
    length: Object.keys(CALLS).length,
    rows: rows(),
  };
}

/** The law of one permutation cannot be tested, but it must hold each item once, and move them as far as chance does. */
async function checkPermutation(sampler: GpuSampler, size: number): ReturnType<Check> {
  const values = await sampler.permutation(size).read();
  const middle = (size - 1) / 2;
  // Spearman's correlation of place and value, in units of its deviation.
  const z =
    values.reduce((sum, x, i) => sum + (x - middle) * (i - middle), 0) /
    ((size * (size + 1) * Math.sqrt(size - 1)) / 12);
  const p = values.sort().every((x, i) => x === i) ? 2 * normal(-Math.abs(z)) : 0;
  return judge(p);
}

export function checkFit(device: GPUDevice, size: number): Table {
  async function* rows(): Table["rows"] {
    const sampler = await GpuSampler.create(42, { device });
    for (const tested of CASES) {
      yield rowOf(labelOf(tested), () => testCase(sampler, tested, size).then(judge));
    }
    yield rowOf(`permutation(${size})`, () => checkPermutation(sampler, size));
    sampler.destroy();
  }
  return {
    title: `GpuSampler against each law, on ${size} values`,
    header: ["call", "p-value", "result"],
    length: CASES.length + 1,
    rows: rows(),
  };
}

export function checkIndependence(device: GPUDevice): Table {
  async function* rows(): Table["rows"] {
    const sampler = await GpuSampler.create(43, { device });
    for (const method of METHODS) yield rowOf(method, () => testIndependence(sampler, method).then(judge));
    sampler.destroy();
  }
  return {
    title: `GpuSampler's neighbouring values, successive calls and spawned samplers, on ${SIZE} values`,
    header: ["method", "p-value of independence", "result"],
    length: METHODS.length,
    rows: rows(),
  };
}
