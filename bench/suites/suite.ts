import type { Build } from "../builds.js";
import type { NumPy } from "../contenders/numpy.js";
import type { Contender } from "../timing.js";

/** One place in a suite's tables. In a report, each number is the median of the runs. */
export interface Cell {
  /** Which of the suite's tables, if it has several. */
  table?: string;
  row: string;
  column: string;
  /** What nprand takes: nanoseconds for a value, or else the unit that the suite says. */
  cost: number;
  /** nprand's speed over the rival's. */
  speed?: number;
  /** nprand's speed over the baseline's. */
  gain?: number;
}

/** How to time a cell. */
export interface Case extends Pick<Cell, "table" | "row" | "column"> {
  /** What a call's nanoseconds are divided by: the values in it, or the nanoseconds in a unit. */
  per?: number;
  ours: (build: Build) => Contender;
  rival?: () => Contender;
  /** For what the baseline lacks, or what takes too long to time twice. */
  noBaseline?: boolean;
  /** By default, as many as fit in a third of a second, up to six. */
  turns?: number;
}

export interface Context {
  numpy: NumPy;
  /** False in a run that is only for the comparison with the baseline. */
  hasRivals: boolean;
  /** Times a cell, unless `--only` leaves it out. */
  time: (cell: Case) => Promise<void>;
  /** For what is not timed in turns: whether `--only` lets a cell through, and where to put it. */
  includes: (cell: Pick<Cell, "table" | "row" | "column">) => boolean;
  record: (cell: Cell) => void;
}

export interface Suite {
  /** One run, in a process of its own. */
  measure(context: Context): Promise<void>;
  /** Returns the results as Markdown. */
  report(cells: Cell[]): string;
  /** The page that has the suite's markers, if not `docs/performance.md`. */
  page?: string;
  /** What the newest Node is timed against, if the suite runs there too. */
  onNewest?: "the baseline" | "all";
  /** A variable that must be set for the suite to run. */
  needs?: string;
}
