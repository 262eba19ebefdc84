/** Runs jobs of any size on an instance of a module of samplers, a block at a time. */
import { spread } from "../arguments/broadcast.js";
import type { Operand } from "../arguments/operand.js";
import { elementCount, typedArrayName, type DType, type TypedArray } from "../arrays.js";
import { BLOCK, Instance, Overflow, PARAMETERS } from "./instance.js";

/** What to draw. */
export interface Job {
  /** The name under which the kernel is exported. */
  kernel: string;
  operands: readonly Operand[];
  /** The shape against which the operands are broadcast. */
  shape: readonly number[];
  /** What the kernel writes. */
  dtype: DType;
  /** The fewest words that a value takes, if not 2. It guides read-ahead and cannot change a value. */
  wordsPerValue?: number;
  /** Whether this is more of the last job, so that narrow integers use up the pieces of a word that it left. */
  resumes?: boolean;
}

export class Machine extends Instance {
  /** Runs a job, and after each block calls `take` to read `count` results from `view(job.dtype)`. */
  blocks(job: Job, take: (count: number, start: number) => void): void {
    const { operands, shape } = job;
    const { feed } = this;
    const kernel = this.exported(job.kernel);
    const total = elementCount(shape);
    const broadcast = operands.some(({ data }) => data.length > 1);
    const exact = operands.some(({ residues }) => residues);
    this.layout[0] = broadcast ? 8 : 0;
    this.layout[1] = exact ? 1 : 0;

    for (let start = 0; start < total; start += BLOCK) {
      const count = Math.min(BLOCK, total - start);
      for (let k = 0; k < operands.length; k++) {
        const { data, residues, shape: own } = operands[k];
        if (start > 0 && data.length === 1) continue;
        const length = broadcast ? count : 1;
        spread(data, own, shape, start, length, this.columns[k]);
        if (residues) spread(residues, own, shape, start, length, this.columns[PARAMETERS + k]);
        else if (exact) this.columns[PARAMETERS + k].fill(0, 0, length);
      }
      feed.expect((total - start) * (job.wordsPerValue ?? 2));
      kernel(count, job.resumes ? start + 1 : start);
      take(count, start);
    }
  }

  /**
   * As `blocks`, with no job to make, for `total` values whose parameters are two plain numbers. Each takes about one word.
   */
  plainBlocks(
    name: string,
    total: number,
    a: number,
    b: number,
    take: (count: number, start: number) => void,
  ): void {
    const kernel = this.exported(name);
    for (let start = 0; start < total; start += BLOCK) {
      const count = Math.min(BLOCK, total - start);
      this.feed.expect(total - start);
      this.plain(kernel, count, a, b, 0, start);
      take(count, start);
    }
  }

  /** Runs a kernel for at most a block of values, whose first parameters are in `row`, and whose second is one number. */
  row(name: string, count: number, row: Float64Array, b: number): void {
    const { columns, layout } = this;
    const column = columns[0];
    layout[0] = 8;
    layout[1] = 0;
    for (let i = 0; i < count; i++) column[i] = row[i];
    columns[1][0] = b;
    this.feed.expect(2 * count);
    this.exported(name)(count, 0);
  }

  /**
   * Runs a job into `target`. A `Float64Array` takes the results of an integer kernel, if it can hold them exactly.
   * `onBlock` hears how many values each block added, and may throw to end the job.
   */
  fill(method: string, job: Job, target: TypedArray, onBlock?: (count: number) => void): void {
    const convert = job.dtype === "int64" && typedArrayName(target) === "Float64Array";
    const results = this.view(job.dtype);
    try {
      this.blocks(job, (count, start) => {
        const block = convert ? this.numbers(method, count) : results;
        target.set((count === block.length ? block : block.subarray(0, count)) as never, start);
        onBlock?.(count);
      });
    } catch (error) {
      if (!(error instanceof Overflow)) throw error;
      const index = this.layout[0] && error.index;
      const values = job.operands.map(({ name }, k) => `${name} ${this.columns[k][index]}`);
      throw new RangeError(`${method}: a draw does not fit in int64, got ${values.join(" and ")}`);
    }
  }
}
