/** Where a call's values lie in a buffer, and which words of it a dispatch must bind. `Places` in call.wgsl is the other side. */
import { bindingOf, itemsPerBinding, type Layout } from "../layout.js";

/** Rows of `columns` values, which start `stride` words apart. With a stride of 0, one row serves for all. */
export interface Grid {
  buffer: GPUBuffer;
  /** The word of value 0. */
  start: number;
  columns: number;
  stride: number;
}

export const hasGaps = ({ length, columns, stride }: Layout): boolean => stride > columns && length > columns;

/** Values without gaps count as rows of one, which a kernel finds without dividing. */
export function gridOf(buffer: GPUBuffer, layout?: Layout): Grid {
  const { columns, stride } = layout && hasGaps(layout) ? layout : { columns: 1, stride: 1 };
  return { buffer, start: (layout?.offset ?? 0) / 4, columns, stride };
}

function wordOf({ start, columns, stride }: Grid, index: number): number {
  return start + Math.floor(index / columns) * stride + (index % columns);
}

/** Returns the binding that holds `count` values from the `first`, and the words of its `Places`. */
export function bindValues(
  device: GPUDevice,
  grid: Grid,
  first: number,
  count: number,
): [GPUBufferBinding, places: number[]] {
  const [start, last] = [wordOf(grid, first), wordOf(grid, first + count - 1)];
  const [binding, lead] = bindingOf(device, { buffer: grid.buffer, start, count: last + 1 - start });
  return [binding, [grid.start - (start - lead), grid.columns, grid.stride]];
}

/** How many successive values one binding holds, wherever they start. */
export function valuesPerBinding(device: GPUDevice, { columns, stride }: Grid): number {
  const words = itemsPerBinding(device, 4) - device.limits.minStorageBufferOffsetAlignment / 4;
  return Math.floor(((words - (stride - columns)) * columns) / stride);
}
