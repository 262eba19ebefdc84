import type { NDArray } from "@nprand/core";
import { ARRAY_CLASSES, type ArrayOfDType, type Size } from "@nprand/core/internal";
import type { Context } from "./context.js";
import { COPY_DST, COPY_SRC, MAP_READ, STORAGE, VERTEX } from "./flags.js";
import { attach, findInner, innerOf } from "./inner.js";
import type { GpuDType, Layout, Stretch } from "./layout.js";

/**
 * Values in a GPU buffer, in C order.
 *
 * @typeParam Values - What `read` gives: a typed array, or an `NDArray` if `size` was a list.
 */
export interface GpuArray<D extends GpuDType = GpuDType, Values = ArrayOfDType[D]> {
  /** Usable as storage, vertex and copy source; or else the caller's `out`, where the values lie at its `offset` and `stride`. */
  readonly buffer: GPUBuffer;
  /** The number of values. */
  readonly length: number;
  readonly dtype: D;
  /**
   * Copies the values, as they are now, to the CPU. It rejects if any work that they depend on failed, or waits in an
   * encoder that was not submitted. An `out` buffer needs `COPY_SRC` usage for this.
   */
  read(): Promise<Values>;
  /** Frees the buffer, unless it is the caller's `out`. */
  destroy(): void;
}

/** An argument that is left to its default. */
export type None = null | undefined;

/** A call's `size`: a length, a shape, or none. */
export type Sizing = Size | None;

/** A call's `dtype`, or the default where it is none. */
export type Or<D, Default> = D extends None ? Default : D;

/** A call's result, which reads as an `NDArray` if its `size` was a list. */
export type Drawn<S, D extends GpuDType> = S extends readonly unknown[]
  ? GpuArray<D, NDArray<ArrayOfDType[D]>>
  : GpuArray<D>;

/** The result of a method that draws vectors, which reads as an `NDArray` if it had any `size`. */
export type DrawnVectors<S, D extends GpuDType> = S extends None
  ? GpuArray<D>
  : GpuArray<D, NDArray<ArrayOfDType[D]>>;

/** A call that was recorded, and that nobody waited for. */
export interface Work {
  /** What WebGPU had against it, or against a call that gave it a parameter. */
  fault: Promise<Error | undefined>;
  /**
   * A word that its kernel sets to 1, if the words of its parameters were 1 by then. Nothing else tells whether the
   * caller's encoder ran. A call for no values has none.
   */
  receipt?: Stretch;
}

/** What is behind a `GpuArray`. */
export interface Contents {
  readonly context: Context;
  readonly layout: Layout;
  readonly stretch: Stretch;
  destroyed: boolean;
  /** None if the values were known to be written when the array was made. */
  work: Work | undefined;
}

const CONTENTS = /* @__PURE__ */ Symbol.for("nprand.gpuArray.2");

export function contentsOf(value: unknown): Contents | undefined {
  return findInner<Contents>(value, CONTENTS);
}

/** Returns where a call's values go: its `out`, or a new buffer. Call it inside `context.run`. */
export function allocate(method: string, context: Context, layout: Layout): Stretch {
  // WebGPU cannot bind an empty buffer.
  const size = Math.max(layout.byteLength, ARRAY_CLASSES[layout.dtype].BYTES_PER_ELEMENT);
  const buffer = layout.out ?? context.createBuffer(method, size, STORAGE | VERTEX | COPY_SRC);
  return { buffer, start: layout.offset / 4, count: layout.byteLength / 4 };
}

function copyBack(context: Context, { buffer, start, count }: Stretch): Promise<ArrayBuffer> {
  const staging = context.createBuffer("read", 4 * count, MAP_READ | COPY_DST);
  return context
    .submitAndRead(context.device.createCommandEncoder(), buffer, 4 * start, staging)
    .finally(() => staging.destroy());
}

/** Only values of 32 bits have gaps. */
function withoutGaps(bytes: ArrayBuffer, { length, columns, stride }: Layout): ArrayBuffer {
  if (stride === columns) return bytes;
  const [spaced, packed] = [new Uint32Array(bytes), new Uint32Array(length)];
  for (let to = 0, from = 0; to < length; to += columns, from += stride) {
    for (let i = 0; i < columns; i++) packed[to + i] = spaced[from + i];
  }
  return packed.buffer;
}

type Values = ArrayOfDType[GpuDType];

export class BufferArray implements GpuArray<GpuDType, Values | NDArray<Values>> {
  readonly buffer: GPUBuffer;
  readonly length: number;
  readonly dtype: GpuDType;

  constructor(context: Context, layout: Layout, stretch: Stretch, work?: Work) {
    this.buffer = stretch.buffer;
    this.length = layout.length;
    this.dtype = layout.dtype;
    attach(this, CONTENTS, { context, layout, stretch, work, destroyed: false } satisfies Contents);
  }

  async read(): Promise<Values | NDArray<Values>> {
    const { context, layout, stretch, work, destroyed } = innerOf<Contents>("read", this, CONTENTS);
    if (destroyed) throw new Error("read: the GpuArray was destroyed");
    if (!(stretch.buffer.usage & COPY_SRC)) {
      throw new TypeError("read: out must have GPUBufferUsage.COPY_SRC to be read back");
    }
    // The copies are submitted before anything is awaited, since a later call may write over the values.
    const copies = context.run("read", () =>
      Promise.all([copyBack(context, stretch), work?.receipt && copyBack(context, work.receipt)]),
    );
    const [cause] = await Promise.all([work?.fault, copies.catch(() => {})]);
    context.checkAlive("read");
    if (cause) throw new Error(`read: ${cause.message}`, { cause });
    const [bytes, receipt] = await copies;
    if (receipt && new Uint32Array(receipt)[0] !== 1) {
      throw new Error(
        "read: the values were not drawn: an encoder that holds their call, or one that gave it a parameter, " +
          "was not submitted in time or was refused",
      );
    }
    const data = new (ARRAY_CLASSES[layout.dtype] as new (bytes: ArrayBuffer) => Values)(
      withoutGaps(bytes, layout),
    );
    return layout.shape ? { data, shape: layout.shape.slice() } : data;
  }

  destroy(): void {
    const contents = innerOf<Contents>("destroy", this, CONTENTS);
    contents.destroyed = true;
    if (!contents.layout.out) contents.stretch.buffer.destroy();
  }
}
