/** The arguments that say what a call's values are and where they go: `dtype`, `size`, `out`, `offset` and `stride`. */
import { ARRAY_CLASSES, checkCount, checkSize, elementCount, isList, show } from "@nprand/core/internal";
import { STORAGE } from "./flags.js";

export type GpuDType = "float32" | "float64" | "int32" | "uint32" | "uint64";

/** What a call's values are, and where they go. */
export interface Layout {
  dtype: GpuDType;
  length: number;
  /** Only if `size` was a list. */
  shape: number[] | undefined;
  /** The values in a row: the last of several axes, or else 1. */
  columns: number;
  /** The values from the start of one row to the next. */
  stride: number;
  out: GPUBuffer | undefined;
  /** In bytes. */
  offset: number;
  /** From the first value to the end of the last. */
  byteLength: number;
}

export function checkStorage(method: string, name: string, value: unknown): GPUBuffer {
  const buffer = value as GPUBuffer;
  if (typeof buffer.mapAsync !== "function") {
    throw new TypeError(`${method}: ${name} must be a GPUBuffer, got ${show(value)}`);
  }
  if (!(buffer.usage & STORAGE)) {
    throw new TypeError(
      `${method}: ${name} must have GPUBufferUsage.STORAGE, got the usage 0x${buffer.usage.toString(16)}`,
    );
  }
  return buffer;
}

/** So that a binding, of 2^25 words or more, holds several rows. */
const MOST_STRIDE = 2 ** 20;

export function checkStride(
  method: string,
  args: Record<string, unknown>,
  columns: number,
): number | undefined {
  if (args.stride === undefined) return undefined;
  const stride = checkCount(method, "stride", args.stride, MOST_STRIDE);
  if (stride >= columns) return stride;
  throw new RangeError(`${method}: stride must be at least the ${columns} values of a row, got ${stride}`);
}

export function planLayout(
  method: string,
  dtype: GpuDType,
  args: Record<string, unknown>,
  device: GPUDevice,
): Layout {
  const itemSize = ARRAY_CLASSES[dtype].BYTES_PER_ELEMENT;
  const out = args.out === undefined ? undefined : checkStorage(method, "out", args.out);
  for (const key of out ? [] : ["offset", "stride"]) {
    if (args[key] !== undefined)
      throw new TypeError(`${method}: ${key} needs out, got only the ${key} ${show(args[key])}`);
  }
  if (args.stride !== undefined && args.size === undefined) {
    throw new TypeError(
      `${method}: stride needs a size, such as [n, 3], got only the stride ${show(args.stride)}`,
    );
  }
  const offset = checkCount(method, "offset", args.offset ?? 0, out?.size);
  if (offset % itemSize !== 0) {
    throw new RangeError(
      `${method}: offset must be a multiple of ${itemSize} bytes for ${dtype}, got ${offset}`,
    );
  }
  const size = args.size ?? (out && Math.floor((out.size - offset) / itemSize));
  if (size === undefined) throw new TypeError(`${method}: size is required on the GPU, unless out is given`);

  const shape = checkSize(method, size);
  const length = elementCount(shape);
  const columns = shape.length > 1 ? shape.at(-1)! : 1;
  const stride = checkStride(method, args, columns) ?? columns;
  const byteLength = length && ((length / columns - 1) * stride + columns) * itemSize;
  if (out && offset + byteLength > out.size) {
    throw new RangeError(
      `${method}: out must have ${offset + byteLength} bytes for ${length} values of ${dtype} from offset ${offset}, got ${out.size}`,
    );
  }
  const limit = device.limits.maxBufferSize;
  if (byteLength > limit) {
    throw new RangeError(
      `${method}: size must be at most ${Math.floor(limit / itemSize)} values of ${dtype}, ` +
        `since the device's maxBufferSize is ${limit} bytes, got ${show(size)}`,
    );
  }
  return { dtype, length, shape: isList(size) ? shape : undefined, columns, stride, out, offset, byteLength };
}

/** A stretch of a buffer, in 32-bit words. */
export interface Stretch {
  buffer: GPUBuffer;
  start: number;
  count: number;
}

export function part({ buffer, start, count }: Stretch, done: number, most: number): Stretch {
  return { buffer, start: start + done, count: Math.min(count - done, most) };
}

/** A binding starts at a multiple of the device's alignment, so the stretch starts `lead` words into it. */
export function bindingOf(
  device: GPUDevice,
  { buffer, start, count }: Stretch,
): [GPUBufferBinding, lead: number] {
  const lead = start % (device.limits.minStorageBufferOffsetAlignment / 4);
  return [{ buffer, offset: 4 * (start - lead), size: 4 * (lead + count) }, lead];
}

export function itemsPerBinding(device: GPUDevice, bytes: number): number {
  // A shader counts bytes in 32 bits.
  return Math.floor(Math.min(device.limits.maxStorageBufferBindingSize, 2 ** 31) / bytes);
}

/** For a table, with so many bytes for each item, that one binding must hold. */
export function checkItems(
  method: string,
  name: string,
  count: number,
  bytes: number,
  device: GPUDevice,
): void {
  const most = itemsPerBinding(device, bytes);
  if (count <= most) return;
  throw new RangeError(
    `${method}: ${name} must be at most ${most}, since the device's maxStorageBufferBindingSize is ` +
      `${device.limits.maxStorageBufferBindingSize} bytes, got ${count}`,
  );
}

/** How many words of the stretch go into one binding: all, or else a multiple of the alignment. */
export function wordsPerBinding(device: GPUDevice, { start, count }: Stretch): number {
  const alignment = device.limits.minStorageBufferOffsetAlignment / 4;
  const most = itemsPerBinding(device, 4) - (start % alignment);
  return count <= most ? count : most - (most % alignment);
}
