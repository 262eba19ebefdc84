/** `torch.normal` where the mean, the deviation or both are arrays. */
import {
  broadcastShape,
  present,
  resultToOverwrite,
  scanBroadcast,
  show,
  showIndex,
  type Operand,
} from "@nprand/core/internal";
import type { Call } from "./call.js";
import { fillNormal } from "./floats.js";
import { isFloat32, MAX_FLOAT32, toReal, toTensor, type FloatArray, type FloatDType } from "./tensors.js";

const NAME = "normal";

/** A number has no `dtype`. */
type Parameter = Operand & { dtype?: FloatDType; isFlat: boolean };

function readParameter(name: string, value: unknown): Parameter {
  if (typeof value !== "object") {
    return { name, data: Float64Array.of(toReal(NAME, name, value)), shape: [], isFlat: true };
  }
  const { data, shape, isFlat } = toTensor(NAME, name, value);
  return {
    name,
    data: new Float64Array(data),
    shape,
    dtype: isFloat32(data) ? "float32" : "float64",
    isFlat,
  };
}

/**
 * PyTorch draws normals of mean 0, multiplies by `std` and adds `mean`, and rounds after each step. So the last bits are
 * not those of the form with numbers, which scales and shifts with one rounding.
 */
export function normalOfArrays({ given, draw }: Call): unknown {
  for (const key of ["size", "dtype"]) {
    if (given[key] === undefined) continue;
    throw new TypeError(
      `${NAME}: ${key} cannot be given when mean or std is an array, which decides it; got ${show(given[key])}`,
    );
  }
  const [mean, std] = [readParameter("mean", given.mean), readParameter("std", given.std ?? 1)];
  const bad = std.data.findIndex((value) => !(value >= 0));
  if (bad >= 0) {
    throw new RangeError(`${NAME}: std${showIndex(std.shape, bad)} must be >= 0, got ${std.data[bad]}`);
  }
  const shape = broadcastShape(NAME, [mean, std]);
  const dtype = mean.dtype ?? std.dtype!;
  if (dtype === "float32" && !mean.dtype) {
    if (Math.abs(mean.data[0]) > MAX_FLOAT32 && Number.isFinite(mean.data[0])) {
      throw new RangeError(`${NAME}: mean must fit in a float32, as std is float32, got ${mean.data[0]}`);
    }
    mean.data[0] = Math.fround(mean.data[0]);
  }
  // By PyTorch's rules of promotion, a tensor of no dimensions takes the type of one that has some.
  if (dtype === "float32" && std.dtype && std.shape.length === 0 && shape.length > 0) {
    std.data[0] = Math.fround(std.data[0]);
  }

  const plan = { shape, dtype, form: mean.isFlat && std.isFlat ? "flat" : "ndarray" } as const;
  const data = resultToOverwrite<FloatArray>(NAME, plan);
  draw((stream, spare) => {
    // A number as `std` is applied within the draw, with its single rounding.
    fillNormal(NAME, stream, spare, data, { mean: 0, std: std.dtype ? 1 : std.data[0] });
    scanBroadcast([mean, std], shape, ([means, stds], count, start) => {
      for (let i = 0; i < count; i++) {
        if (std.dtype) data[start + i] *= stds[i];
        data[start + i] += means[i];
      }
    });
  });
  return present(plan, data);
}
