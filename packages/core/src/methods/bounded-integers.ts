/** The arguments of `integers` and `randint`. */
import { isList, show } from "@nprand/seedsequence/internal";
import { checkBoolean, checkChoice } from "../arguments/bind.js";
import { broadcastShape, scanBroadcast, showPlace } from "../arguments/broadcast.js";
import { exactValue, isExactInteger, showIndex, toOperand, type Operand } from "../arguments/operand.js";
import { planResult } from "../arguments/result.js";
import { elementCount } from "../arrays.js";
import type { Job } from "../kernel/instance.js";
import type { Kernels } from "../kernel/kernels.js";
import {
  drawPlan,
  kernelMethod,
  outOfLine,
  withShortcut,
  WORDS,
  type Method,
  type Plan,
  type Sampler,
} from "./method.js";
import { oneValue } from "./one-value.js";
import type { MethodSignature } from "./traits.js";

const BITS = {
  bool: 1,
  int8: 8,
  uint8: 8,
  int16: 16,
  uint16: 16,
  int32: 32,
  uint32: 32,
  int64: 64,
  uint64: 64,
};
export const INTEGER_DTYPES: readonly IntegerDType[] = /* @__PURE__ */ Object.keys(BITS) as IntegerDType[];

export type IntegerDType = keyof typeof BITS;

/** Throws unless `min <= value < limit` throughout, or `<= limit` with `orEqual`. */
function checkWithin(
  method: string,
  operand: Operand,
  min: number,
  limit: number,
  orEqual: boolean,
  dtype?: string,
): void {
  const { data, residues } = operand;
  for (let i = 0; i < data.length; i++) {
    if (data[i] > min && data[i] < limit) continue;
    const value = residues ? exactValue(operand, i) : data[i];
    if (value >= min && (orEqual ? value <= limit : value < limit)) continue;
    const label = operand.name + showIndex(operand.shape, i);
    const bound = value < min ? `>= ${BigInt(min)}` : `${orEqual ? "<=" : "<"} ${BigInt(limit)}`;
    throw new RangeError(
      dtype
        ? `${method}: ${label} must be ${bound} for dtype "${dtype}", got ${show(value)}`
        : `${method}: ${label} must be within ±2^53 for results as numbers, got ${show(value)}; pass dtype: "int64"`,
    );
  }
}

function checkOrder(method: string, low: Operand, high: Operand, endpoint: boolean): void {
  const shape = broadcastShape(method, [low, high]);
  const exact = low.residues || high.residues;
  const residues = exact
    ? [low, high].map((o) => ({ data: o.residues ?? new Float64Array(o.data.length), shape: o.shape }))
    : [];
  scanBroadcast([low, high, ...residues], shape, ([a, b, restA, restB], count, start) => {
    for (let i = 0; i < count; i++) {
      if (a[i] < b[i]) continue;
      const [from, to] = exact
        ? [BigInt(a[i]) + BigInt(restA[i]), BigInt(b[i]) + BigInt(restB[i])]
        : [a[i], b[i]];
      if (from < to || (endpoint && from === to)) continue;
      const place = showPlace(shape, start + i);
      throw new RangeError(
        `${method}: high must be ${endpoint ? ">=" : ">"} low, got low ${from} and high ${to}${place}`,
      );
    }
    return undefined;
  });
}

/** The arguments of `integers`, by name. */
export type IntegerArguments = Partial<
  Record<"low" | "high" | "size" | "dtype" | "endpoint" | "out", unknown>
>;

/** The names of a package's kernels for integers, by their bits. Their parameters are `low`, `high`, and 1 if `high` is included. */
export type IntegerKernels = Readonly<Record<number, string>>;

export function integerKernels(prefix: string): IntegerKernels {
  return Object.fromEntries(Object.values(BITS).map((bits) => [bits, prefix + bits]));
}

/** Whether both bounds are plain numbers that make a range from `min` up to `limit`, which is left out. */
function isPlainRange(low: unknown, high: unknown, endpoint: boolean, min: number, limit: number): boolean {
  if (typeof low !== "number" || typeof high !== "number" || !isExactInteger(low) || !isExactInteger(high))
    return false;
  return low >= min && (endpoint ? low <= high && high < limit : low < high && high <= limit);
}

export function planIntegers(method: string, kernels: IntegerKernels, args: IntegerArguments): Plan {
  const dtype =
    args.dtype === undefined ? undefined : checkChoice(method, "dtype", args.dtype, INTEGER_DTYPES);
  const endpoint = checkBoolean(method, "endpoint", args.endpoint ?? false);
  const bits = dtype ? BITS[dtype] : 64;
  const values = bits === 64 ? 18446744073709551616 : bits === 32 ? 4294967296 : 1 << bits;
  const min = !dtype ? -(2 ** 53) : dtype[0] === "i" ? -values / 2 : 0;
  const limit = dtype ? min + values : 2 ** 53;
  const from = args.high === undefined ? 0 : args.low;
  const to = args.high ?? args.low;
  const arrays = isPlainRange(from, to, endpoint, min, limit)
    ? []
    : [toOperand(method, "low", from, true), toOperand(method, "high", to, true)];
  const result = planResult(method, arrays, args, dtype ?? "float64");

  // NumPy does not look at the bounds of an empty draw.
  if (arrays.length > 0 && elementCount(result.shape) > 0) {
    checkWithin(method, arrays[0], min, limit, !dtype, dtype);
    checkOrder(method, arrays[0], arrays[1], endpoint);
    checkWithin(method, arrays[1], min, limit, !dtype || !endpoint, dtype);
  }
  const span = arrays.length > 0 ? arrays[1].data[0] - arrays[0].data[0] : (to as number) - (from as number);
  const closed = endpoint ? 1 : 0;
  const job: Job = {
    kernel: kernels[bits],
    operands: arrays.length > 0 ? [...arrays, closed] : [from as number, to as number, closed],
    shape: result.shape,
    dtype: dtype ?? "int64",
    wordsPerValue: bits < 64 ? bits / 32 : span > 2 ** 32 ? 2 : 1,
    names: undefined,
  };
  return { job, result };
}

/** Makes `integers` or `randint`, whose kernels have its name. Only the first has `endpoint`, before `out`. */
export function integersMethod(kernels: Kernels, signature: MethodSignature): Method {
  const { name, positional } = signature;
  const names = integerKernels(name);
  const outAt = positional.length;
  const endpointOf = (args: unknown[]): unknown => (outAt > 4 ? args[4] : false);
  const plan = (args: unknown[]): Plan =>
    planIntegers(name, names, {
      low: args[0],
      high: args[1],
      size: args[2],
      dtype: args[3],
      endpoint: endpointOf(args),
      out: args[outAt],
    });
  const one = oneValue(
    kernels,
    names[64],
    true,
    (sampler, low, high) =>
      drawPlan(kernels, name, sampler, planIntegers(name, names, { low, high })) as number,
  );
  const general = kernelMethod(kernels, signature, plan, (sampler, args) => {
    const endpoint = endpointOf(args);
    const low = args[1] === undefined ? 0 : args[0];
    const high = args[1] ?? args[0];
    const isOne = args[2] === undefined && args[3] === undefined && args[outAt] === undefined;
    return isOne && typeof endpoint === "boolean" && isPlainRange(low, high, endpoint, -(2 ** 53), 2 ** 53)
      ? one(sampler, low as number, (high as number) + (endpoint ? 1 : 0), 0)
      : undefined;
  });
  const slow = outOfLine(general);
  return withShortcut(general, function (first, second) {
    const low = arguments.length === 1 ? 0 : first;
    const high = arguments.length === 1 ? first : second;
    return arguments.length <= 2 && isPlainRange(low, high, false, -(2 ** 53), 2 ** 53)
      ? one(this, low as number, high as number, 0)
      : Reflect.apply(slow, this, arguments);
  });
}

/** Sends `choice` of one item by the route for one value: its index is what `integers` draws. */
export function withOneChoice(general: Method, integers: Method): Method {
  // Reading the item may run the user's code, and throw.
  const pick = (sampler: Sampler, items: ArrayLike<unknown>, length: number): unknown =>
    items[Reflect.apply(integers, sampler, [length]) as number];
  return withShortcut(general, function (...args) {
    const a = args[0];
    const stream = this?.[WORDS];
    const length = isList(a) ? a.length : a;
    if (args.length !== 1 || !stream || typeof length !== "number" || !(length > 0 && isExactInteger(length)))
      return general.apply(this, args);
    stream.checkFree("choice");
    return isList(a)
      ? stream.attempt("choice", pick, undefined, this, a, length)
      : Reflect.apply(integers, this, [length]);
  });
}
