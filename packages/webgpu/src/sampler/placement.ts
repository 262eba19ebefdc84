/** The arguments that every method of `GpuSampler` has: where its values go, and when they are drawn. */
import { bind, checkChoice, checkCount, checkSize, show, type Signature } from "@nprand/core/internal";
import type { Contents } from "../gpu-array.js";
import { checkStride, planLayout, type GpuDType, type Layout } from "../layout.js";
import { gridOf, hasGaps } from "./grid.js";
import { checkArray, type Parameter } from "./parameters.js";

export type Args = Record<string, unknown>;

export interface Placement {
  layout: Layout;
  /** The `GpuArray` that was given as `out`. */
  target?: Contents;
  encoder?: GPUCommandEncoder;
}

const KEYWORDS = ["dtype", "out", "offset", "stride", "encoder"];
/** A value's index is one word of the counter. */
const MOST_VALUES = 2 ** 32;

export function bindCall(
  signature: Pick<Signature, "name" | "positional" | "required" | "defaults" | "keywords">,
  given: readonly unknown[],
): Args {
  const common = KEYWORDS.filter((key) => !signature.positional.includes(key));
  return bind({ ...signature, keywords: [...(signature.keywords ?? []), ...common] }, given);
}

/** The number of vectors that fill `out`. If it is no buffer, `planLayout` will say so. */
function vectorsIn(method: string, args: Args, width: number): number {
  const words = Math.floor((Number((args.out as GPUBuffer).size) - Number(args.offset ?? 0)) / 4);
  return words >= width ? 1 + Math.floor((words - width) / (checkStride(method, args, width) ?? width)) : 0;
}

/** An earlier result keeps its gaps, and lends its columns to a call whose `size` names none. */
function layOver(method: string, layout: Layout, target: Layout, namesColumns: boolean): Layout {
  if (target.length !== layout.length) {
    throw new RangeError(`${method}: out must have ${layout.length} values, got ${target.length}`);
  }
  if (!namesColumns || layout.columns === target.columns)
    return { ...target, shape: layout.shape, out: layout.out };
  if (!hasGaps(target)) return layout;
  throw new RangeError(
    `${method}: out must have rows of ${layout.columns} values, since it has a stride, got rows of ${target.columns}`,
  );
}

/**
 * Checks where the values go.
 *
 * @param draws - How many the parameters ask for, which counts if there is neither `size` nor `out`.
 * @param width - The length of a draw that is a vector. It becomes the last axis.
 */
export function place(
  method: string,
  dtype: GpuDType,
  args: Args,
  device: GPUDevice,
  draws?: number,
  width?: number,
): Placement {
  checkChoice(method, "dtype", args.dtype ?? dtype, [dtype]);
  const encoder = args.encoder as GPUCommandEncoder | undefined;
  if (encoder !== undefined && typeof encoder.beginComputePass !== "function") {
    throw new TypeError(`${method}: encoder must be a GPUCommandEncoder, got ${show(encoder)}`);
  }
  const target = checkArray(method, "out", args.out, [dtype], device);
  for (const key of target ? ["offset", "stride"] : []) {
    if (args[key] !== undefined)
      throw new TypeError(`${method}: ${key} needs a GPUBuffer as out, got a GpuArray`);
  }
  let size =
    args.size ?? (target ? Math.ceil(target.layout.length / (width ?? 1)) : args.out ? undefined : draws);
  if (width) {
    const leading = checkSize(method, size ?? vectorsIn(method, args, width));
    size = [...(leading.length > 0 ? leading : [1]), width];
  }
  const where = target ? { out: target.stretch.buffer, offset: target.layout.offset } : args;
  let layout = planLayout(method, dtype, { ...where, size }, device);
  if (target) layout = layOver(method, layout, target.layout, (layout.shape?.length ?? 0) > 1);
  if (width) layout.shape = args.size === undefined ? undefined : [...checkSize(method, args.size), width];
  checkCount(method, "size", layout.length, MOST_VALUES);
  return { layout, target, encoder };
}

/** The buffer of an `out` with a stride, given as a parameter too, stands for the values that the call replaces. */
export function readInPlace(parameter: Parameter, layout: Layout): Parameter {
  if (!parameter.isBuffer || parameter.grid?.buffer !== layout.out || layout.stride === layout.columns)
    return parameter;
  return { ...parameter, shape: [layout.length], length: layout.length, grid: gridOf(layout.out!, layout) };
}

/** WebGPU lets no dispatch both read and write a buffer, but through one binding. */
export function checkApart(
  method: string,
  { name, grid }: Parameter,
  layout: Layout,
  inPlace: boolean,
): void {
  if (!grid || grid.buffer !== layout.out) return;
  const { start, columns, stride } = gridOf(grid.buffer, layout);
  if (inPlace && grid.start === start && grid.columns === columns && grid.stride === stride) return;
  throw new RangeError(
    `${method}: ${name} shares a buffer with out, which it may only to be replaced value by value`,
  );
}
