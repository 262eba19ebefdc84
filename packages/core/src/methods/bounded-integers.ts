/** The arguments of `integers` and `randint`. */
import { isList, show } from "@nprand/seedsequence/internal";
import { checkBoolean, checkChoice } from "../arguments/bind.js";
import { broadcastShape, scanBroadcast, showPlace } from "../arguments/broadcast.js";
import {
  exactValue,
  isExactInteger,
  scalarOperand,
  showIndex,
  toOperand,
  type Operand,
} from "../arguments/operand.js";
import { planResult } from "../arguments/result.js";
import { elementCount } from "../arrays.js";
import type { Kernels } from "../kernel/kernels.js";
import { outOfLine, withShortcut, WORDS, type Method, type Plan, type Sampler } from "./method.js";
import { plainDraw, shortSize } from "./plain-draw.js";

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

/**
 * Checks `low`, `high`, `size`, `dtype`, `endpoint` and `out`. The kernel is `prefix` followed by the dtype's bits; its
 * parameters are `low`, `high`, and 1 if `high` is included.
 */
export function planIntegers(method: string, prefix: string, args: Record<string, unknown>): Plan {
  const dtype =
    args.dtype === undefined ? undefined : checkChoice(method, "dtype", args.dtype, INTEGER_DTYPES);
  const endpoint = checkBoolean(method, "endpoint", args.endpoint ?? false);
  const low = args.high === undefined ? scalarOperand("low", 0) : toOperand(method, "low", args.low, true);
  const high = toOperand(method, "high", args.high ?? args.low, true);
  const result = planResult(method, [low, high], args, dtype ?? "float64");
  const bits = BITS[dtype ?? "int64"];

  // NumPy does not look at the bounds of an empty draw.
  if (elementCount(result.shape) > 0) {
    const values = bits === 64 ? 18446744073709551616 : bits === 32 ? 4294967296 : 1 << bits;
    const min = !dtype ? -(2 ** 53) : dtype.startsWith("int") ? -values / 2 : 0;
    const limit = dtype ? min + values : 2 ** 53;
    checkWithin(method, low, min, limit, !dtype, dtype);
    checkOrder(method, low, high, endpoint);
    checkWithin(method, high, min, limit, !dtype || !endpoint, dtype);
  }
  const operands = [low, high, scalarOperand("endpoint", Number(endpoint))];
  const wordsPerValue = bits < 64 ? bits / 32 : high.data[0] - low.data[0] > 2 ** 32 ? 2 : 1;
  return {
    job: { kernel: prefix + bits, operands, shape: result.shape, dtype: dtype ?? "int64", wordsPerValue },
    result,
  };
}

/** Gives `integers` or `randint` the short way for plain bounds. Its kernel is its name followed by `64`. */
export function withPlainIntegers(kernels: Kernels, general: Method): Method {
  const { one, few } = plainDraw(kernels, general, `${general.signature.name}64`, 1);
  const [slow, short] = [outOfLine(general), outOfLine(few)];
  return withShortcut(general, function (...args) {
    // An object after one bound holds the keywords.
    const bounds = typeof args[1] === "number" ? 2 : 1;
    const low = bounds === 2 ? args[0] : 0;
    const high = bounds === 2 ? args[1] : args[0];
    if (
      typeof low === "number" &&
      typeof high === "number" &&
      low < high &&
      isExactInteger(low) &&
      isExactInteger(high)
    ) {
      if (args.length === bounds) return one(this, low, high, 0);
      const size = args.length === bounds + 1 ? shortSize(args[bounds]) : 0;
      if (size > 0) return short(this, low, high, 0, size);
    }
    return Reflect.apply(slow, this, args);
  });
}

/** Gives `choice` the short way for one item, at the index that `integers` draws. */
export function withPlainChoice(general: Method, integers: Method): Method {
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
