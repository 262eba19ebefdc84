/** Checks a call of `GpuSampler`, and says what must run for it. It draws nothing and allocates nothing on the device. */
import { checkBoolean, checkChoice, checkCount, rule, showShape } from "@nprand/core/internal";
import { declarationOf } from "../declarations.js";
import { WORKGROUP_SIZE } from "../flags.js";
import { checkItems, type GpuDType } from "../layout.js";
import { DISTRIBUTIONS, INTEGERS, LARGEST, WHOLE_WORDS, type Distribution } from "./distributions.js";
import { kernelOf, PERMUTATION, RUN, VECTORS, WEIGHTED, type VectorName } from "./kernels.js";
import { between, checkLengths, checkParameter, lengthOf, type Parameter } from "./parameters.js";
import { bindCall, checkApart, place, readInPlace, type Args, type Placement } from "./placement.js";
import type { SamplerName } from "./samplers-wgsl.js";
import { planVectors } from "./vectors.js";
import { STREAM_COST, type Plan } from "./work.js";

export type MethodName = SamplerName | VectorName | "choice" | "permutation";

export const methodNames = (): MethodName[] => [
  ...(Object.keys(DISTRIBUTIONS) as SamplerName[]),
  ...(Object.keys(VECTORS) as VectorName[]),
  "integers",
  "choice",
  "permutation",
];

const MOST_ITEMS = 2 ** 31;
/** Of a thread that goes through a run of terms. */
const RUN_COST = 4 * RUN;

/** Checks where the values go, and that the parameters suit them. */
function placeValues(
  method: string,
  dtype: GpuDType,
  args: Args,
  given: readonly Parameter[],
  device: GPUDevice,
  refuse: Distribution["refuse"],
): Placement & { parameters: Parameter[] } {
  const placed = place(method, dtype, args, device, lengthOf(given));
  const { layout } = placed;
  const parameters = given.map((parameter) => readInPlace(parameter, layout));
  checkLengths(method, parameters, layout, device);
  for (const parameter of parameters)
    checkApart(method, parameter, layout, parameter.length === layout.length);
  if (refuse) checkTogether(method, parameters, refuse);
  return { ...placed, parameters };
}

/** Checks the values that JavaScript gave, draw by draw. The kernel checks the others. */
function checkTogether(
  method: string,
  parameters: readonly Parameter[],
  refuse: NonNullable<Distribution["refuse"]>,
): void {
  const [a, b, c] = [0, 1, 2].map((k) => parameters[k]?.values ?? [NaN]);
  for (let i = 0, count = Math.max(a.length, b.length, c.length); i < count; i++) {
    const fault = refuse(a[i % a.length], b[i % b.length], c[i % c.length]);
    if (fault) throw new RangeError(`${method}: ${fault}`);
  }
}

/** Rounding a p near 1 to float32 would lose the digits of 1 - p, on which the count of failures depends. */
function keepComplement(p: Parameter, above: number): Parameter {
  if (!p.values) return p;
  return {
    ...p,
    values: p.values.map((x) => (x > above && x < 1 ? x - 1 : x)),
    rule: { ...p.rule, min: -1 },
  };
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
    { name, positional: positional.filter((key) => key !== "method"), required, defaults },
    given,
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
  const { from, discrete, refuse, complementAbove } = distribution;
  const placed = placeValues(name, discrete ? "int32" : "float32", args, parameters, device, refuse);
  if (complementAbove) placed.parameters.push(keepComplement(placed.parameters.pop()!, complementAbove));
  // A geometric with a small p goes on in a stream.
  const cost = from === "stream" || discrete ? STREAM_COST : 1;
  return { ...placed, kernel: kernelOf(name, distribution, parameters.length), cost };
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
  const bounds = [
    bound("low", args.high === undefined ? 0 : args.low, 0),
    bound("high", args.high ?? args.low, excluded),
  ];
  const placed = placeValues(method, dtype, args, bounds, device, (a, b) =>
    a + excluded > b ? `high must be ${excluded ? ">" : ">="} low, got low ${a} and high ${b}` : undefined,
  );
  const [low, high] = placed.parameters;
  // An excluded bound may not fit in a word, but the integer before it does.
  const last = { ...high, values: high.values?.map((x) => x - excluded) };
  const extra = [high.values ? 0 : excluded, -least];
  const isWhole = [low, last].every(({ shape, values }, i) => !shape && values?.[0] === [least, greatest][i]);
  const kernel = isWhole
    ? { ...kernelOf("integers", WHOLE_WORDS, 0), name: "whole words" }
    : kernelOf("integers", INTEGERS, 2);
  // A wide range rejects up to half of its words.
  return { ...placed, kernel, parameters: [low, last], cost: isWhole ? 1 : STREAM_COST / 2, extra };
}

/** Scales weights from JavaScript by a power of two, which keeps their digits, so that the greatest suits float32. */
function toFloat32Range(weights: Float64Array): Float64Array {
  const greatest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  if (greatest === 0) throw new RangeError("choice: p must have a value above 0, got only zeros");
  const unit = 2 ** Math.min(Math.floor(Math.log2(greatest)), 1023);
  return weights.map((weight) => weight / unit);
}

function planChoice(given: readonly unknown[], device: GPUDevice): Plan {
  const args = bindCall({ name: "choice", positional: ["a", "size", "replace", "p"], required: 1 }, given);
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
  const placed = place("choice", "int32", args, device);
  checkApart("choice", p, placed.layout, false);
  const runs = Math.ceil(count / RUN);
  return {
    ...placed,
    kernel: WEIGHTED,
    parameters: [{ ...p, values: p.values && toFloat32Range(p.values), perDraw: 0 }],
    cost: STREAM_COST,
    extra: [count],
    scratch: [[8 * (runs + 1)], [8 * count], [4, true]],
    passes: [
      ["find_greatest", runs, RUN_COST],
      ["sum_roughly", runs, RUN_COST],
      ["join_runs", WORKGROUP_SIZE, RUN_COST],
      ["sum_finely", runs, RUN_COST],
      ["join_runs", WORKGROUP_SIZE, RUN_COST],
    ],
  };
}

function planPermutation(given: readonly unknown[], device: GPUDevice): Plan {
  const args = bindCall({ name: "permutation", positional: ["x"], required: 1 }, given);
  const count = checkCount("permutation", "x", args.x);
  checkItems("permutation", "x", count, 4, device);
  // A power of two, with two to four items for each.
  const buckets = 2 ** Math.max(30 - Math.clz32(count), 1);
  const runs = Math.ceil(buckets / RUN);
  return {
    ...place("permutation", "int32", { ...args, size: count }, device),
    kernel: PERMUTATION,
    parameters: [],
    cost: STREAM_COST,
    extra: [buckets, count],
    scratch: [[8 * (runs + 1)], [8 * buckets, true], [4 * count], [4 * count]],
    passes: [
      ["fill_buckets", count, STREAM_COST],
      ["count_runs", runs, RUN_COST],
      ["join_runs", WORKGROUP_SIZE, RUN_COST],
    ],
  };
}

export function planCall(method: MethodName, given: readonly unknown[], device: GPUDevice): Plan {
  switch (method) {
    case "integers":
      return planIntegers(
        method,
        bindCall(
          { name: method, positional: ["low", "high", "size", "dtype", "endpoint"], required: 1 },
          given,
        ),
        device,
      );
    case "choice":
      return planChoice(given, device);
    case "permutation":
      return planPermutation(given, device);
    case "dirichlet":
    case "multinomial":
    case "multivariateNormal":
      return planVectors(method, given, device);
    default:
      return planDistribution(method, given, device);
  }
}
