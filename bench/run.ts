/**
 * One run of one suite: `run.ts SUITE ONLY [--no-rivals]`. It prints the cells as JSON. Each run has a process of its own,
 * since what V8 has learnt from one suite would change the next one's times.
 */
import { baseline, current } from "./builds.js";
import { NumPy } from "./contenders/numpy.js";
import { endProcesses } from "./contenders/own-process.js";
import { SUITES } from "./suites/index.js";
import type { Case, Cell, Context } from "./suites/suite.js";
import { race } from "./timing.js";

const [name, only, noRivals] = process.argv.slice(2);
const cells: Cell[] = [];

const includes: Context["includes"] = ({ table = "", row, column }) =>
  new RegExp(only).test(`${table} ${row} ${column}`);

async function time({ per = 1, ours, rival, noBaseline, turns, ...place }: Case): Promise<void> {
  if (!includes(place) || (noRivals && noBaseline)) return;
  const us = ours(current);
  const before = baseline && !noBaseline ? ours(baseline) : undefined;
  const them = noRivals ? undefined : rival?.();
  // The two builds take the ends of the order, where each follows itself and the rival equally often.
  const contenders = [us, them, before].filter((contender) => contender !== undefined);
  const times = await race(contenders, turns);
  const [speed, gain] = [them, before].map((other) => other && times[contenders.indexOf(other)] / times[0]);
  cells.push({ ...place, cost: times[0] / per, speed, gain });
}

const numpy = new NumPy();
try {
  await SUITES[name].measure({
    numpy,
    hasRivals: !noRivals,
    time,
    includes,
    record: (cell) => void cells.push(cell),
  });
  console.log(JSON.stringify(cells));
} finally {
  numpy.close();
  endProcesses();
}
