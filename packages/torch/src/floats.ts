/** Fills arrays with uniforms and normals, in PyTorch's order of draws. */
import type { CachedNormal, WordStream } from "@nprand/core/internal";
import { scale64 } from "./fused.js";
import { fill } from "./kernel.js";
import { isFloat32, toReal, type FloatArray } from "./tensors.js";

/** On [0, 1). */
export function fillUniform(method: string, stream: WordStream, data: FloatArray): void {
  if (isFloat32(data)) fill(method, stream, data, 1, (kernel, n) => kernel.uniform32(n));
  else fill(method, stream, data, 2, (kernel, n) => kernel.uniform64(n));
}

export interface Normal {
  mean: number;
  std: number;
}

export function checkNormal(method: string, given: Record<string, unknown>): Normal {
  const [mean, std] = [toReal(method, "mean", given.mean), toReal(method, "std", given.std)];
  if (!(std >= 0)) throw new RangeError(`${method}: std must be >= 0, got ${std}`);
  return { mean, std };
}

const GROUP = 16;

/** Under 16 normals are made in pairs of doubles, whatever the dtype. One left over waits in the generator. */
function fillByPairs(
  method: string,
  stream: WordStream,
  spare: CachedNormal,
  data: FloatArray,
  { mean, std }: Normal,
): void {
  const kept = spare[0];
  const values = new Float64Array(kept + 2 * Math.ceil((data.length - kept) / 2));
  if (kept) values[0] = spare[1];
  fill(method, stream, values.subarray(kept), 2, (kernel, n) => kernel.normalPairs(n));
  spare[0] = values.length - data.length;
  spare[1] = values[data.length] ?? 0;
  scale64(values, std, mean);
  data.set(values.subarray(0, data.length));
}

function fillByGroups(method: string, stream: WordStream, data: FloatArray, { mean, std }: Normal): void {
  if (isFloat32(data)) {
    fill(method, stream, data, 1, (kernel, n) => {
      kernel.normal32(n);
      kernel.scale32(n, std, mean);
    });
  } else {
    fill(method, stream, data, 2, (kernel, n, values) => {
      kernel.normal64(n);
      scale64(values, std, mean);
    });
  }
}

export function fillNormal(
  method: string,
  stream: WordStream,
  spare: CachedNormal,
  data: FloatArray,
  normal: Normal,
): void {
  if (data.length < GROUP) return fillByPairs(method, stream, spare, data, normal);
  const whole = data.length - (data.length % GROUP);
  fillByGroups(method, stream, data.subarray(0, whole), normal);
  if (whole === data.length) return;
  // A ragged end takes its uniforms, and then the last 16 values are made again from new ones.
  fillUniform(method, stream, data.subarray(whole));
  fillByGroups(method, stream, data.subarray(-GROUP), normal);
}
