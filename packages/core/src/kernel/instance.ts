/** One instance of a module of samplers: its functions, and views of what `assembly/block.ts` lays out. */
import { ARRAY_CLASSES, type DType, type TypedArray } from "../arrays.js";
import { loadKernel, type Instantiate } from "../instantiate.js";
import { Feed } from "./feed.js";

export type Kernel = (n: number, start: number) => void;

type Address = { value: number };
type Exports = Record<
  | "COLUMN_BYTES"
  | "COLUMNS"
  | "CONTROL"
  | "INTERFACE"
  | "LAYOUT"
  | "OUT"
  | "SCRATCH"
  | "WINDOW"
  | "WINDOW_WORDS",
  Address
> & {
  CARRY?: Address;
  memory: Feed["memory"];
  toDoubles(n: number): number;
  begin(seat: number): void;
  commit(seat: number, value: number): number;
};

/** As in `assembly/block.ts`. */
export const BLOCK = 1024;
export const PARAMETERS = 3;
/** As in `assembly/index.ts`. */
const INTERFACE = 2;

/** What a kernel's `overflow` throws, for the caller to explain. */
export class Overflow {
  constructor(readonly index: number) {}
}

function overflow(index: number): never {
  throw new Overflow(index);
}

export class Instance {
  readonly feed: Feed;
  /** Where a sampler's carry lies during its call, if the kernels know of one. */
  readonly carry: Float64Array | undefined;
  protected readonly layout: Int32Array;
  protected readonly columns: Float64Array[];
  readonly #exports: Exports;
  readonly #out: Float64Array;
  readonly #doubles: Float64Array;
  readonly #views: Partial<Record<DType, TypedArray>> = {};

  constructor(instantiate: Instantiate) {
    const exports = (this.#exports = loadKernel<Exports>(instantiate, {
      words: { refill: () => this.feed.refill() },
      block: { overflow },
    }));
    if (exports.INTERFACE.value !== INTERFACE) {
      throw new Error(
        "nprand: these samplers were built for another version of @nprand/core; install versions that were released together",
      );
    }
    const { memory, CARRY, COLUMNS, COLUMN_BYTES } = exports;
    this.feed = new Feed(memory, exports.CONTROL.value, exports.WINDOW.value, exports.WINDOW_WORDS.value);
    const doubles = (address: number, length = BLOCK): Float64Array =>
      new Float64Array(memory.buffer, address, length);
    this.carry = CARRY && doubles(CARRY.value, 2);
    this.layout = new Int32Array(memory.buffer, exports.LAYOUT.value, 2);
    this.columns = Array.from({ length: 2 * PARAMETERS }, (_, k) =>
      doubles(COLUMNS.value + k * COLUMN_BYTES.value),
    );
    this.#out = doubles(exports.OUT.value);
    this.#doubles = doubles(exports.SCRATCH.value);
  }

  /** One of the module's functions. */
  exported<F = Kernel>(name: string): F {
    return (this.#exports as unknown as Record<string, F>)[name];
  }

  /** The kernels' block of results. */
  view<T extends TypedArray>(dtype: DType): T {
    const Class = ARRAY_CLASSES[dtype] as new (
      buffer: ArrayBufferLike,
      offset: number,
      length: number,
    ) => TypedArray;
    return (this.#views[dtype] ??= new Class(this.#out.buffer, this.#out.byteOffset, BLOCK)) as T;
  }

  /** Runs a kernel for `count` values, at most a block, whose parameters are single numbers. */
  plain(kernel: Kernel, count: number, a: number, b: number, c: number, start = 0): Float64Array {
    const { columns, layout } = this;
    layout[0] = layout[1] = 0;
    columns[0][0] = a;
    columns[1][0] = b;
    columns[2][0] = c;
    kernel(count, start);
    return this.#out;
  }

  /** As a twin would, tries a kernel for one value: see `assembly/trial.ts`. */
  trial(kernel: Kernel, discrete: boolean, seat: number, a: number, b: number, c: number): number {
    const exports = this.#exports;
    exports.begin(seat);
    try {
      const value = this.plain(kernel, 1, a, b, c)[0];
      return exports.commit(seat, !discrete ? value : exports.toDoubles(1) < 0 ? this.#doubles[0] : NaN);
    } catch (error) {
      if (error instanceof Overflow) return NaN;
      throw error;
    }
  }

  /** Returns a block that starts with the `count` latest results of an integer kernel, as numbers. */
  numbers(method: string, count: number): Float64Array {
    const inexact = this.#exports.toDoubles(count);
    if (inexact < 0) return this.#doubles;
    const value = this.view("int64")[inexact];
    throw new RangeError(`${method}: a number would round the result ${value}; pass dtype: "int64"`);
  }
}
