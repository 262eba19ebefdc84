/** An instance of a module of samplers. It runs a job of any size, a block at a time. */
import { Address, Bytes, Cell, Count } from "../../assembly/memory-map.js";
import { spread } from "../arguments/broadcast.js";
import type { Operand } from "../arguments/operand.js";
import { ARRAY_CLASSES, elementCount, type DType, type TypedArray } from "../arrays.js";
import { allocateToOverwrite } from "../large-arrays.js";
import type { WordStream } from "../stream/word-stream.js";
import { loadModule, type CompiledModule, type Memory } from "./memory.js";
import type { ScalarKernel } from "./reader.js";

/** What to draw. */
export interface Job {
  /** The name under which the kernel is exported. */
  kernel: string;
  /** Its parameters. A number is the same for all values. */
  operands: readonly (number | Operand)[];
  /** The shape against which the operands are broadcast. */
  shape: readonly number[];
  /** What the kernel writes. */
  dtype: DType;
  /** The fewest words that a value takes, if not 2. It guides read-ahead and cannot change a value. */
  wordsPerValue?: number;
  /** The names of the parameters, for the error of a kernel that can overflow. */
  names?: readonly string[];
  /** Whether this is more of the last job, so that narrow integers use up the pieces of a word that it left. */
  resumes?: boolean;
}

/** A job of `count` values that take about one word each, and whose parameters are two numbers. */
export function indexJob(kernel: string, count: number, a: number, b: number): Job {
  return { kernel, operands: [a, b, 0], shape: [count], dtype: "int64", wordsPerValue: 1, names: undefined };
}

type Kernel = (n: number, start: number) => void;

/** As in `assembly/index.ts`. */
type Exports = Record<string, unknown> & {
  toDoubles(n: number): number;
  begin(slot: number): void;
  commit(slot: number, value: number): number;
};

/** A kernel that takes this many words for one block is checked for a stream that only repeats itself. */
const SUSPICIOUS = 1048576;

/** What a kernel's `overflow` throws, to be explained. */
class Overflow {
  constructor(readonly index: number) {}
}

function overflow(index: number): never {
  throw new Overflow(index);
}

export class Instance {
  readonly memory: Memory;
  readonly exports: Exports;
  readonly cachedNormal: Float64Array;
  readonly #columns: Float64Array[];
  /** The latest view of each kind of results. To make one costs as much as a short call's draws. */
  readonly #views = new Map<DType | "number", { whole: TypedArray; part: TypedArray }>();
  /** To look a kernel up costs as much as to call it. */
  #latest: { name: string; kernel?: Kernel } = { name: "", kernel: undefined };
  /** About how many more words the job will take. So many are made at once. */
  #wanted = 0;
  /** The words that were made for the current block. */
  #served = 0;

  constructor(module: CompiledModule, imports?: object) {
    const own = { ...imports, words: { refill: () => this.#refill() }, block: { overflow } };
    ({ exports: this.exports, memory: this.memory } = loadModule<Exports>(module, own));
    this.cachedNormal = new Float64Array(this.memory.wasm.buffer, Address.CachedNormal, 2);
    this.#columns = Array.from(
      { length: 2 * Count.Parameters },
      (_, k) => new Float64Array(this.memory.wasm.buffer, Address.Columns + k * Bytes.Block, Count.Block),
    );
  }

  /** The first `count` results of the latest block. */
  view<T extends TypedArray>(dtype: DType | "number", count: number = Count.Block): T {
    let views = this.#views.get(dtype);
    if (views === undefined) {
      const Class = ARRAY_CLASSES[dtype === "number" ? "float64" : dtype] as Float64ArrayConstructor;
      const address = dtype === "number" ? Address.Scratch : Address.Out;
      const whole = new Class(this.memory.wasm.buffer, address, Count.Block);
      this.#views.set(dtype, (views = { whole, part: whole }));
    }
    if (count === (Count.Block as number)) return views.whole as T;
    return (views.part.length === count ? views.part : (views.part = views.whole.subarray(0, count))) as T;
  }

  /** The same of a kernel that writes `int64`, as numbers. */
  numbers(method: string, count: number): Float64Array {
    const inexact = this.exports.toDoubles(count);
    if (inexact < 0) return this.view("number", count);
    const value = this.view("int64")[inexact];
    throw new RangeError(`${method}: a number would round the result ${value}; pass dtype: "int64"`);
  }

  /** Runs a job, and after each block calls `take` to read `count` results from `view(job.dtype)`. */
  blocks(job: Job, take: (count: number, start: number) => void): void {
    const total = elementCount(job.shape);
    for (let start = 0; start < total; start += Count.Block) take(this.#block(job, start, total), start);
  }

  /**
   * Runs a job into `target`. A `Float64Array` takes the results of an integer kernel, if it can hold them exactly.
   * `onBlock` hears how many values each block added, and may throw to end the job.
   */
  fill(method: string, job: Job, target: TypedArray, onBlock?: (count: number) => void): void {
    const asNumbers = job.dtype === "int64" && typeof target[0] === "number";
    const total = elementCount(job.shape);
    for (let start = 0; start < total; start += Count.Block) {
      const results = this.#results(method, job, start, total, asNumbers);
      target.set(results as never, start);
      onBlock?.(results.length);
    }
  }

  /** The same into a new array. */
  values<T extends TypedArray = Float64Array>(method: string, job: Job, dtype: DType = "float64"): T {
    const total = elementCount(job.shape);
    const Class = ARRAY_CLASSES[dtype] as Float64ArrayConstructor;
    // A copy of the one block takes a tenth less time than to fill an empty array.
    if (total > 0 && total <= (Count.Block as number))
      return new Class(this.#results(method, job, 0, total, dtype !== job.dtype) as Float64Array) as T;
    const data = allocateToOverwrite(method, Class, job.shape);
    this.fill(method, job, data);
    return data as T;
  }

  /** Draws a block, and returns a view of it. */
  #results(method: string, job: Job, start: number, total: number, asNumbers: boolean): TypedArray {
    try {
      const count = this.#block(job, start, total);
      return asNumbers ? this.numbers(method, count) : this.view(job.dtype, count);
    } catch (error) {
      if (!(error instanceof Overflow)) throw error;
      const index = this.memory.cells[Address.ParameterStride >> 2] && error.index;
      const values = job.operands.map((_, k) => `${job.names?.[k]} ${this.#columns[k][index]}`);
      throw new RangeError(`${method}: a draw does not fit in int64, got ${values.join(" and ")}`);
    }
  }

  /** The scalar kernel of a kernel. Where the module has none, this makes one: see `assembly/scalar.ts`. */
  scalarKernel(name: string, discrete: boolean): ScalarKernel {
    const { exports } = this;
    if (`${name}One` in exports) return exports[`${name}One`] as ScalarKernel;
    const kernel = exports[name] as Kernel;
    const { cells } = this.memory;
    const [first, second, third] = this.#columns;
    const results = this.view<Float64Array>(discrete ? "number" : "float64");
    return (slot, a, b, c) => {
      exports.begin(slot);
      cells[Address.ParameterStride >> 2] = cells[Address.HasResidues >> 2] = 0;
      first[0] = a;
      second[0] = b;
      third[0] = c;
      try {
        kernel(1, 0);
      } catch (error) {
        if (error instanceof Overflow) return NaN;
        throw error;
      }
      return exports.commit(slot, discrete && exports.toDoubles(1) >= 0 ? NaN : results[0]);
    };
  }

  /** Draws the block that begins at value `start` of `total`, and returns its length. */
  #block(job: Job, start: number, total: number): number {
    const count = Math.min(Count.Block, total - start);
    this.#setParameters(job, start, count);
    const words = Math.min(Math.ceil((total - start) * (job.wordsPerValue ?? 2)), 2 ** 29);
    this.#wanted = Math.max(0, words - (this.memory.busyWith as WordStream).buffer.unread) | 0;
    this.#served = 0;
    if (job.kernel !== this.#latest.name)
      this.#latest = { name: job.kernel, kernel: this.exports[job.kernel] as Kernel };
    this.#latest.kernel?.(count, job.resumes ? start + 1 : start);
    return count;
  }

  /** Writes the parameters of a block to the columns. */
  #setParameters({ operands, shape }: Job, start: number, count: number): void {
    const columns = this.#columns;
    let varies = false;
    let exact = false;
    for (let k = 0; k < operands.length; k++) {
      const operand = operands[k];
      if (typeof operand === "number") continue;
      varies ||= operand.data.length > 1;
      exact ||= operand.residues !== undefined;
    }
    this.memory.cells[Address.ParameterStride >> 2] = varies ? 8 : 0;
    this.memory.cells[Address.HasResidues >> 2] = exact ? 1 : 0;
    const length = varies ? count : 1;
    for (let k = 0; k < operands.length; k++) {
      const operand = operands[k];
      const isNumber = typeof operand === "number";
      // The first block's columns still hold what does not vary.
      if (start > 0 && (isNumber || operand.data.length === 1)) continue;
      if (isNumber) for (let i = 0; i < length; i++) columns[k][i] = operand;
      else spread(operand.data, operand.shape, shape, start, length, columns[k]);
      if (!exact) continue;
      const residues = columns[Count.Parameters + k];
      if (isNumber || !operand.residues) residues.fill(0, 0, length);
      else spread(operand.residues, operand.shape, shape, start, length, residues);
    }
  }

  /** What a kernel calls when it has consumed all words. */
  #refill(): void {
    const stream = this.memory.busyWith as WordStream;
    const wanted = Math.min(this.#wanted + (this.#wanted & 1), Count.WindowWords);
    if (wanted < stream.readAhead) stream.refill();
    else stream.refillWindow(this.memory, wanted);
    const { cells, head, unread } = stream.buffer;
    this.#wanted = Math.max(0, this.#wanted - unread);
    if (this.#served <= SUSPICIOUS) return void (this.#served += unread);
    // A rejection loop would never end on a broken bit generator that is stuck on one value.
    const first = cells[head + Cell.Cursor] >> 2;
    if (cells.subarray(first, first + unread).every((word, i) => word === cells[first + (i & 1)]))
      throw new Error("nprand: the bit generator gives one value over and over, so the draw would never end");
  }
}
