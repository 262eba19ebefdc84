/** A parameter of `GpuSampler`: a number, values to upload, or values that lie on the GPU. */
import { checkOperand, rule, showShape, type Rule } from "@nprand/core/internal";
import { contentsOf, type Contents, type GpuArray, type Work } from "../gpu-array.js";
import { checkItems, checkStorage, type GpuDType, type Layout } from "../layout.js";
import { gridOf, type Grid } from "./grid.js";

export interface Parameter {
  name: string;
  /** What the kernel reads. */
  dtype: "float32" | "int32" | "uint32";
  rule: Rule;
  /** None for a single number. */
  shape?: readonly number[];
  length: number;
  /** Those given from JavaScript, which have been checked. */
  values?: Float64Array;
  /** Or else where they lie, and the work that puts them there. */
  grid?: Grid;
  work?: Work;
  /** Whether it was given as a bare `GPUBuffer`. */
  isBuffer?: true;
  /** The values that a draw reads as its own: 1 by default, and 0 for a table that all draws share. */
  perDraw?: number;
}

export function between(min: number, max: number, integer = false): Rule {
  const spell = (x: number): string => (integer || Math.abs(x) < 1e6 ? String(x) : x.toExponential());
  return rule(`in [${spell(min)}, ${spell(max)}]`, min, max, { integer });
}

/** Returns what is behind a `GpuArray` that a call may use, or nothing for any other value. */
export function checkArray(
  method: string,
  name: string,
  value: unknown,
  dtypes: readonly GpuDType[],
  device: GPUDevice,
): Contents | undefined {
  const contents = contentsOf(value);
  if (!contents) {
    if (typeof (value as GpuArray | undefined)?.buffer?.mapAsync !== "function") return undefined;
    throw new TypeError(`${method}: ${name} is a GpuArray of another release of nprand; pass its buffer`);
  }
  const { context, layout, destroyed } = contents;
  if (!dtypes.includes(layout.dtype)) {
    throw new TypeError(
      `${method}: ${name} must hold ${dtypes.join(" or ")}, got a GpuArray of ${layout.dtype}`,
    );
  }
  if (context.device !== device) {
    throw new TypeError(`${method}: ${name} must be on the sampler's device, got a GpuArray of another`);
  }
  if (destroyed || (context.destroyed && !layout.out)) {
    throw new Error(`${method}: ${name} is a GpuArray that was destroyed`);
  }
  return contents;
}

export function checkParameter(
  method: string,
  { name, dtype, rule }: Pick<Parameter, "name" | "dtype" | "rule">,
  value: unknown,
  device: GPUDevice,
): Parameter {
  const declared = { name, dtype, rule };
  // A count is read as an int32, so a uint32 beyond that is negative, and invalid.
  const dtypes: GpuDType[] = dtype === "int32" && rule.min === 0 ? ["int32", "uint32"] : [dtype];
  const contents = checkArray(method, name, value, dtypes, device);
  if (contents) {
    const { layout, stretch, work } = contents;
    const grid = gridOf(stretch.buffer, layout);
    return { ...declared, shape: layout.shape ?? [layout.length], length: layout.length, grid, work };
  }
  if (typeof (value as GPUBuffer).mapAsync === "function") {
    const buffer = checkStorage(method, name, value);
    const length = Math.floor(buffer.size / 4);
    return { ...declared, shape: [length], length, grid: gridOf(buffer), isBuffer: true };
  }
  const { data, shape } = checkOperand(method, name, value, rule);
  return { ...declared, shape: shape.length > 0 ? shape : undefined, length: data.length, values: data };
}

/** The number of values that the parameters ask for, if any is an array. */
export function lengthOf(parameters: readonly Parameter[]): number | undefined {
  const arrays = parameters.filter(({ shape }) => shape);
  return (arrays.find(({ length }) => length !== 1) ?? arrays[0])?.length;
}

/**
 * A parameter has one value, or one for each column, or one for each drawn. A flat array suits any shape of its length,
 * and other shapes must agree.
 */
export function checkLengths(
  method: string,
  parameters: readonly Parameter[],
  { length: count, columns, shape: size }: Layout,
  device: GPUDevice,
): void {
  let wanted: readonly number[] | undefined = size && size.length > 1 ? size : undefined;
  for (const { name, length, shape = [], grid } of parameters.filter(({ length }) => length !== 1)) {
    if (length !== count && length === columns && shape.at(-1) === columns) {
      checkItems(method, `the length of ${name}`, length, 8, device);
      if (grid && grid.stride > 1) {
        throw new RangeError(
          `${method}: ${name} must have no stride to give each column a value, got ${grid.stride}`,
        );
      }
    } else if (length !== count) {
      const forColumns = columns > 1 ? `, or ${columns} in a row, one for each column` : "";
      throw new RangeError(
        `${method}: ${name} must have 1 value or ${count}, one for each drawn${forColumns}, ` +
          `got ${shape.length > 1 ? `the shape ${showShape(shape)}` : length}`,
      );
    } else if (shape.length > 1 && String(shape) !== String((wanted ??= shape))) {
      throw new RangeError(
        `${method}: ${name} must have the shape ${showShape(wanted!)}, got ${showShape(shape)}`,
      );
    }
  }
}

/** The bits that a kernel reads. Integers of either sign wrap to the same ones. */
export function toBits(dtype: Parameter["dtype"], values: ArrayLike<number>): Uint32Array<ArrayBuffer> {
  return dtype === "float32" ? new Uint32Array(new Float32Array(values).buffer) : new Uint32Array(values);
}

/** The `ranks` of call.wgsl. The samplers test their integers themselves. */
export function ranksOf({ dtype, rule }: Parameter): number[] {
  if (dtype !== "float32") return [-0x7fffffff, 0x7fffffff];
  return [rule.min, rule.max].map((bound) => Math.sign(bound) * toBits(dtype, [Math.abs(bound)])[0]);
}
