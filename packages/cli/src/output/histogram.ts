/** Counts a stream of values in one pass and bounded memory, and draws the counts as bars. */
import type { Block, Result } from "../draw/result.js";

export interface Histogram {
  add(block: Block): void;
  rows(): [label: string, count: number][];
}

interface Bins {
  /** Bin `i` holds the values from `edges[i]` up to but not including `edges[i + 1]`. */
  edges: number[];
  step: number;
  /** For integers, the first value. Differences from it are exact where the values are too large for doubles. */
  origin: bigint;
}

const MOST_BINS = 24;
const EIGHTHS = " ▏▎▍▌▋▊▉";

/** The range of a sample without its far tails, which would squeeze a Cauchy distribution into one bar. */
function bulkOf(sample: Float64Array): [number, number] {
  const sorted = sample.filter(Number.isFinite).sort();
  if (sorted.length === 0) return [0, 0];
  const [least, lower, upper, greatest] = [0, 0.05, 0.95, 1].map(
    (q) => sorted[Math.round(q * (sorted.length - 1))],
  );
  const reach = upper - lower || Infinity;
  return [Math.max(least, lower - reach), Math.min(greatest, upper + reach)];
}

/** Edges at the multiples of 1, 2 or 5 times a power of ten. They are the doubles that their labels spell. */
function chooseEdges([low, high]: [number, number], integers: boolean): Omit<Bins, "origin"> {
  const magnitude = Math.max(-low, high);
  const least = Math.max(
    high / MOST_BINS - low / MOST_BINS,
    magnitude * 1e-14,
    integers || !magnitude ? 1 : 1e-300,
  );
  const power = Math.floor(Math.log10(least));
  const times = (n: number): number => Number(`${n}e${power}`);
  const factor = [1, 2, 5].find((n) => times(n) >= least) ?? 10;
  const step = times(factor);
  let first = Math.floor(low / step);
  while (times(first * factor) > low) first--;
  const edges = [times(first * factor)];
  while (edges[edges.length - 1] <= high) edges.push(times((first + edges.length) * factor));
  return { edges, step };
}

function ofNumbers(integers: boolean): Histogram {
  let bins: Bins | undefined;
  /** The values below the first edge, those of each bin, those from the last edge, and NaNs. */
  let counts: number[] = [];

  function add(block: Block): void {
    if (block.length === 0) return;
    const [first] = block;
    const origin =
      bins?.origin ??
      (typeof first === "bigint" && Math.abs(Number(first)) > 1e13 ? first - (first % 1_000_000n) : 0n);
    const values = new Float64Array(block.length);
    if (typeof first !== "bigint") values.set(block as Float64Array);
    else
      for (let i = 0; i < values.length; i++)
        values[i] = Number(origin ? (block[i] as bigint) - origin : block[i]);
    if (!bins) {
      bins = { ...chooseEdges(bulkOf(values), integers), origin };
      counts = new Array<number>(bins.edges.length + 2).fill(0);
    }
    const { edges, step } = bins;
    for (let i = 0; i < values.length; i++) {
      const x = values[i];
      // The quotient is rounded, so the edges have the last word.
      let row = Math.max(0, Math.min(edges.length, Math.floor((x - edges[0]) / step) + 1)) || 0;
      while (row > 0 && x < edges[row - 1]) row--;
      while (row < edges.length && x >= edges[row]) row++;
      counts[x === x ? row : edges.length + 1]++;
    }
  }

  function rows(): [string, number][] {
    if (!bins) return [];
    const { edges, step, origin } = bins;
    const names = edges.map((edge) => String(integers ? BigInt(edge) + origin : edge));
    const ranges = names
      .slice(1)
      .map((end, i) => (integers && step === 1 ? names[i] : `[${names[i]}, ${end})`));
    const labels = [`< ${names[0]}`, ...ranges, `>= ${names.at(-1)}`, "NaN"];
    return labels
      .map((label, row): [string, number] => [label, counts[row]])
      .filter(([, count], row) => count > 0 || (row > 0 && row < edges.length));
  }
  return { add, rows };
}

function ofWords(): Histogram {
  const counts = new Map<string, number>();
  return {
    add: (block) => (block as string[]).forEach((word) => counts.set(word, (counts.get(word) ?? 0) + 1)),
    rows: () => [...counts].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true })),
  };
}

/** The bins of numbers are chosen from the first block. Later values outside them are counted in a row at each end. */
export function histogramFor({ dtype }: Pick<Result, "dtype">): Histogram {
  return dtype === "str" ? ofWords() : ofNumbers(!dtype.startsWith("float"));
}

export function drawBars(rows: [label: string, count: number][], columns: number): string {
  const most = rows.reduce((max, [, count]) => Math.max(max, count), 1);
  const labelWidth = rows.reduce((max, [label]) => Math.max(max, label.length), 0);
  const countWidth = String(most).length;
  const barWidth = Math.max(10, columns - labelWidth - countWidth - 5);
  const lines = rows.map(([label, count]) => {
    const eighths = Math.ceil((8 * barWidth * count) / most);
    const bar = "█".repeat(eighths >> 3) + EIGHTHS[eighths & 7];
    return `${`${label.padStart(labelWidth)}  ${String(count).padStart(countWidth)}  ${bar}`.trimEnd()}\n`;
  });
  return lines.join("");
}
