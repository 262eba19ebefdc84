/** The shape and form of a result, from `size`, `out` and the parameters. */
import { isList, show } from "@nprand/seedsequence/internal";
import {
  allocate,
  ARRAY_CLASSES,
  checkSize,
  MAX_LENGTH,
  showShape,
  typedArrayName,
  type ArrayClass,
  type DType,
  type TypedArray,
} from "../arrays.js";
import { allocateToOverwrite } from "../large-arrays.js";
import { broadcastShape, checkBroadcastsTo } from "./broadcast.js";
import { readNDArray } from "./ndarray.js";
import type { Operand } from "./operand.js";

export interface ResultPlan {
  shape: number[];
  /** The type of the result's array. Integers without a `dtype` are `"float64"`. */
  dtype: DType;
  form: "scalar" | "flat" | "ndarray";
  /** The caller's `out`, which is returned, and its values. */
  out?: { given: unknown; data: TypedArray };
}

export const SCALAR: ResultPlan = { shape: [], dtype: "float64", form: "scalar", out: undefined };

export function sameShape(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((length, axis) => length === b[axis]);
}

/** A list as `size` always asks for an `NDArray`. Otherwise the number of dimensions decides. */
export function formOf(shape: readonly number[], size: unknown): ResultPlan["form"] {
  return isList(size) || shape.length > 1 ? "ndarray" : shape.length === 1 ? "flat" : "scalar";
}

/** Plans a result with one value for each draw. With `row`, each draw is a vector of that length. */
export function planResult(
  method: string,
  operands: readonly Pick<Operand, "name" | "shape">[],
  { size, out }: { size?: unknown; out?: unknown },
  dtype: DType,
  row?: number,
): ResultPlan {
  const common = operands.length > 0 ? broadcastShape(method, operands) : undefined;
  const shape = size == null ? (common ?? []) : checkSize(method, size);
  if (size != null && common) checkBroadcastsTo(method, operands, "size", shape);
  if (row !== undefined) shape.push(row);
  if (out == null) return { shape, dtype, form: formOf(shape, size), out: undefined };
  const plan = planOut(method, out, dtype, size == null ? undefined : shape);
  if (common) checkBroadcastsTo(method, operands, "out", plan.shape);
  return plan;
}

/** @param shape - What `size` asks for, if it is given. */
function planOut(method: string, out: unknown, dtype: DType, shape: number[] | undefined): ResultPlan {
  const array = readNDArray(method, "out", out);
  const data = (array ? array.data : out) as TypedArray;
  const kind = typedArrayName(data);
  if (kind !== ARRAY_CLASSES[dtype].name) {
    throw new TypeError(
      `${method}: out must hold a ${ARRAY_CLASSES[dtype].name} for this dtype, got ${kind ? `a ${kind}` : show(data)}`,
    );
  }
  if (data.length > MAX_LENGTH)
    throw new RangeError(`${method}: out must have at most 2^32 values, got ${data.length}`);
  const outShape = array ? array.shape : [data.length];
  if (shape && !sameShape(shape, outShape)) {
    throw new RangeError(
      `${method}: out must have the shape of size, ${showShape(shape)}, got ${showShape(outShape)}`,
    );
  }
  return { shape: outShape, dtype, form: array ? "ndarray" : "flat", out: { given: out, data } };
}

/** The array that takes a result's values. */
export function resultData<T extends TypedArray = TypedArray>(method: string, plan: ResultPlan): T {
  return (plan.out?.data ??
    allocate(method, ARRAY_CLASSES[plan.dtype] as ArrayClass<TypedArray>, plan.shape)) as T;
}

/** As `resultData`, for a caller that writes every value or else drops the array. It may hold anything. */
export function resultToOverwrite<T extends TypedArray = TypedArray>(method: string, plan: ResultPlan): T {
  return (plan.out?.data ?? allocateToOverwrite(method, ARRAY_CLASSES[plan.dtype], plan.shape)) as T;
}

/** Wraps filled data in the form that the caller gets. */
export function present(
  plan: Omit<ResultPlan, "dtype"> & { dtype?: DType },
  data: ArrayLike<unknown>,
): unknown {
  if (plan.out) return plan.out.given;
  if (plan.form === "scalar") return plan.dtype === "bool" ? data[0] !== 0 : data[0];
  return plan.form === "flat" ? data : { data, shape: plan.shape };
}
