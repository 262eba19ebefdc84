/** Checks a call of `GpuSampler`, and says what must run for it. It draws nothing and allocates nothing on the device. */
import {
  bind,
  checkBoolean,
  checkChoice,
  checkCount,
  rule,
  show,
  showShape,
  type Rule,
} from "@nprand/core/internal";
import { checkOrder, declarationOf } from "../declarations.js";
import { WORKGROUP_SIZE } from "../flags.js";
import type { Contents } from "../gpu-array.js";
import { checkItems, planLayout, type GpuDType, type Layout } from "../layout.js";
import { DISTRIBUTIONS, INTEGERS, LARGEST, WHOLE_WORDS } from "./distributions.js";
import { kernelOf, PERMUTATION, RUN, WEIGHTED, type Kernel } from "./kernels.js";
import { checkArray, checkLengths, checkParameter, lengthOf, toBits, type Parameter } from "./parameters.js";
import type { SamplerName } from "./samplers-wgsl.js";

export type MethodName = SamplerName | "choice" | "permutation";

export const methodNames = (): MethodName[] => [
  ...(Object.keys(DISTRIBUTIONS) as SamplerName[]),
  "integers",
  "choice",
  "permutation",
];

export interface Plan {
  kernel: Kernel;
  layout: Layout;
  /** The `GpuArray` that was given as `out`. */
  target?: Contents;
  encoder?: GPUCommandEncoder;
  parameters: readonly Parameter[];
  /** Whether the parameter is one table for all of the values. */
  table?: true;
  /** The `extra` of call.wgsl. */
  extra?: readonly number[];
  /** The kernel's own bindings, in bytes, and the entry points that run before `main`. */
  scratch?: readonly (readonly [bytes: number, zeroed?: true])[];
  passes?: readonly (readonly [entryPoint: string, threads: number])[];
}

type Args = Record<string, unknown>;
type Placed = Pick<Plan, "layout" | "target" | "encoder">;

const PLACEMENT = ["dtype", "out", "offset", "encoder"];
/** A value's index is one word of the counter. */
const MOST_VALUES = 2 ** 32;
const MOST_ITEMS = 2 ** 31;

function bindCall(
  name: string,
  positional: readonly string[],
  required: number,
  given: readonly unknown[],
  defaults?: Args,
): Args {
  const keywords = PLACEMENT.filter((key) => !positional.includes(key));
  return bind({ name, positional, required, keywords, defaults }, given);
}

/** Checks where the values go. Without `size` or `out`, there is one for each value of the parameters. */
function place(
  method: string,
  dtype: GpuDType,
  args: Args,
  parameters: readonly Parameter[],
  device: GPUDevice,
): Placed {
  checkChoice(method, "dtype", args.dtype ?? dtype, [dtype]);
  const encoder = args.encoder as GPUCommandEncoder | undefined;
  if (encoder !== undefined && typeof encoder.beginComputePass !== "function") {
    throw new TypeError(`${method}: encoder must be a GPUCommandEncoder, got ${show(encoder)}`);
  }
  const target = checkArray(method, "out", args.out, [dtype], device);
  if (target && args.offset !== undefined) {
    throw new TypeError(`${method}: offset needs a GPUBuffer as out, got a GpuArray`);
  }
  const size = args.size ?? (args.out === undefined ? lengthOf(parameters) : target?.layout.length);
  const where = target ? { out: target.stretch.buffer, offset: target.layout.offset } : args;
  const layout = planLayout(method, dtype, { ...where, size }, device);
  if (target && target.layout.length !== layout.length) {
    throw new RangeError(`${method}: out must have ${layout.length} values, got ${target.layout.length}`);
  }
  checkCount(method, "size", layout.length, MOST_VALUES);
  checkLengths(method, parameters, layout.length, layout.shape);
  for (const parameter of parameters)
    checkApart(method, parameter, layout, parameter.length === layout.length);
  return { layout, target, encoder };
}

/** WebGPU lets no dispatch both read and write a buffer, but through one binding. */
function checkApart(method: string, { name, stretch }: Parameter, layout: Layout, inPlace: boolean): void {
  if (stretch && stretch.buffer === layout.out && !(inPlace && 4 * stretch.start === layout.offset)) {
    throw new RangeError(
      `${method}: ${name} shares a buffer with out, which it may only to be replaced value by value`,
    );
  }
}

/** Checks the pairs of values that JavaScript gave. The kernel checks the others. */
function checkPairs(method: string, [low, high]: readonly Parameter[], strict: boolean): void {
  if (!low.values || !high.values) return;
  const broken = `high must be ${strict ? ">" : ">="} low`;
  for (let i = 0; i < (lengthOf([low, high]) ?? 1); i++) {
    const [a, b] = [low.values[i % low.length], high.values[i % high.length]];
    checkOrder(method, a, b, strict ? a < b : a <= b, broken);
  }
}

function between(min: number, max: number, integer: boolean): Rule {
  const spell = (x: number): string => (integer || Math.abs(x) < 1e6 ? String(x) : x.toExponential());
  return rule(`in [${spell(min)}, ${spell(max)}]`, min, max, { integer });
}

function planDistribution(
  name: keyof typeof DISTRIBUTIONS,
  given: readonly unknown[],
  device: GPUDevice,
): Plan {
  const distribution = DISTRIBUTIONS[name];
  const { positional, required, defaults, rules } = declarationOf(name);
  // Each distribution has one algorithm here.
  const args = bindCall(
    name,
    positional.filter((key) => key !== "method"),
    required,
    given,
    defaults,
  );
  const parameters = Object.entries(rules).map(([key, { min, max, integer }], i) => {
    const [least, greatest] = distribution.ranges?.[i] ?? [Math.max(min, -LARGEST), Math.min(max, LARGEST)];
    const dtype = integer ? "int32" : "float32";
    return checkParameter(
      name,
      { name: key, dtype, rule: between(least, greatest, integer) },
      args[key],
      device,
    );
  });
  const placed = place(name, distribution.discrete ? "int32" : "float32", args, parameters, device);
  if (distribution.ordered) checkPairs(name, parameters, false);
  const extra = distribution.extra?.(...parameters.map(({ values }) => values?.[0])) ?? 0;
  const kernel = kernelOf(name, distribution, parameters.length);
  return { ...placed, kernel, parameters, extra: [...toBits("float32", [extra])] };
}

function planIntegers(method: string, args: Args, device: GPUDevice): Plan {
  const dtype = checkChoice(method, "dtype", args.dtype ?? "int32", ["int32", "uint32"] as const);
  const excluded = Number(!checkBoolean(method, "endpoint", args.endpoint ?? false));
  const least = dtype === "int32" ? -(2 ** 31) : 0;
  const greatest = least + 2 ** 32 - 1;
  const bound = (name: string, value: unknown, beyond: number): Parameter =>
    checkParameter(
      method,
      { name, dtype, rule: between(least + beyond, greatest + beyond, true) },
      value,
      device,
    );
  const low = bound("low", args.high === undefined ? 0 : args.low, 0);
  const high = bound("high", args.high ?? args.low, excluded);
  const placed = place(method, dtype, args, [low, high], device);
  checkPairs(method, [low, high], excluded === 1);
  // An excluded bound may not fit in a word, but the integer before it does.
  const last = { ...high, values: high.values?.map((x) => x - excluded) };
  const extra = [high.values ? 0 : excluded, -least];
  const isWhole = [low, last].every(({ shape, values }, i) => !shape && values?.[0] === [least, greatest][i]);
  const kernel = isWhole
    ? { ...kernelOf("integers", WHOLE_WORDS, 0), name: "whole words" }
    : kernelOf("integers", INTEGERS, 2);
  return { ...placed, kernel, parameters: [low, last], extra };
}

/** Scales weights from JavaScript by a power of two, which keeps their digits, so that the greatest suits float32. */
function toFloat32Range(weights: Float64Array): Float64Array {
  const greatest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  if (greatest === 0) throw new RangeError("choice: p must have a value above 0, got only zeros");
  const unit = 2 ** Math.min(Math.floor(Math.log2(greatest)), 1023);
  return weights.map((weight) => weight / unit);
}

function planChoice(given: readonly unknown[], device: GPUDevice): Plan {
  const args = bindCall("choice", ["a", "size", "replace", "p"], 1, given);
  const count = checkCount("choice", "a", args.a, MOST_ITEMS, 1);
  if (!checkBoolean("choice", "replace", args.replace ?? true)) {
    throw new RangeError(
      "choice: replace must be true on the GPU, got false; take the start of a permutation",
    );
  }
  checkChoice("choice", "dtype", args.dtype ?? "int32", ["int32"]);
  if (args.p === undefined) return planIntegers("choice", { ...args, low: count }, device);

  checkItems("choice", "a", count, 8, device);
  const weight = rule("finite and >= 0", 0, Number.MAX_VALUE);
  const p = checkParameter("choice", { name: "p", dtype: "float32", rule: weight }, args.p, device);
  if (p.shape?.length !== 1 || p.length !== count) {
    throw new RangeError(
      `choice: p must have one value for each of the ${count} items of a, got the shape ${showShape(p.shape ?? [])}`,
    );
  }
  const placed = place("choice", "int32", args, [], device);
  checkApart("choice", p, placed.layout, false);
  const runs = Math.ceil(count / RUN);
  return {
    ...placed,
    kernel: WEIGHTED,
    parameters: [{ ...p, values: p.values && toFloat32Range(p.values) }],
    table: true,
    extra: [count],
    scratch: [[8 * (runs + 1)], [8 * count], [4, true]],
    passes: [
      ["find_greatest", runs],
      ["sum_roughly", runs],
      ["join_runs", WORKGROUP_SIZE],
      ["sum_finely", runs],
      ["join_runs", WORKGROUP_SIZE],
    ],
  };
}

function planPermutation(given: readonly unknown[], device: GPUDevice): Plan {
  const args = bindCall("permutation", ["x"], 1, given);
  const count = checkCount("permutation", "x", args.x);
  checkItems("permutation", "x", count, 4, device);
  // A power of two, with two to four items for each.
  const buckets = 2 ** Math.max(30 - Math.clz32(count), 1);
  const runs = Math.ceil(buckets / RUN);
  return {
    ...place("permutation", "int32", { ...args, size: count }, [], device),
    kernel: PERMUTATION,
    parameters: [],
    extra: [buckets, count],
    scratch: [[8 * (runs + 1)], [8 * buckets, true], [4 * count], [4 * count]],
    passes: [
      ["fill_buckets", count],
      ["count_runs", runs],
      ["join_runs", WORKGROUP_SIZE],
    ],
  };
}

export function planCall(method: MethodName, given: readonly unknown[], device: GPUDevice): Plan {
  switch (method) {
    case "integers":
      return planIntegers(
        method,
        bindCall(method, ["low", "high", "size", "dtype", "endpoint"], 1, given),
        device,
      );
    case "choice":
      return planChoice(given, device);
    case "permutation":
      return planPermutation(given, device);
    default:
      return planDistribution(method, given, device);
  }
}
