/** The pool's two workers beside one thread, and beside two processes that each draw half of the values. */
import { deepStrictEqual, ok } from "node:assert";
import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import type * as nprand from "nprand";
import type * as parallel from "nprand/parallel";
import { current, importFrom } from "../builds.js";
import { code, grid, where } from "../report.js";
import { median } from "../timing.js";
import type { Suite } from "./suite.js";

const SIZE = 2e7;
const METHODS = ["random", "standardNormal"] as const;
const TURNS = 5;

const bytesOf = (array: Float64Array): Buffer =>
  Buffer.from(array.buffer, array.byteOffset, array.byteLength);

/** Each draw's nanoseconds for a value. The median, since fresh pages cost much more in some turns than in others. */
async function timesOf(draws: (() => unknown)[]): Promise<number[]> {
  const times = draws.map((): number[] => []);
  for (let turn = -1; turn < TURNS; turn++) {
    for (const [i, draw] of draws.entries()) {
      const start = performance.now();
      await draw();
      if (turn >= 0) times[i].push((1e6 * (performance.now() - start)) / SIZE);
      // To free a result is not part of the next call.
      await new Promise((resolve) => setTimeout(resolve, 15));
    }
  }
  return times.map(median);
}

/** The most megabytes that a new process holds while it drops 2 GB of results. */
function peakMemory(ballast: boolean): number {
  const loop = `
    const [pool, rng] = [require("nprand/parallel").createPool({ workers: 2 }), require("nprand").defaultRng(42)];
    (async () => {
      for (let i = 0; i < 50; i++) await pool.sample(rng, "random", 5e6);
      console.log(String(process.resourceUsage().maxRSS));
    })();`;
  const flags = ballast ? [] : ["--require=./packages/parallel/test/fixtures/no-ballast.cjs"];
  return Number(execFileSync(process.execPath, [...flags, "--eval", loop])) / 1000;
}

export const pool: Suite = {
  async measure({ includes, record }) {
    const { defaultRng } = await importFrom<typeof nprand>(current.folder, "index");
    const { createPool } = await importFrom<typeof parallel>(current.folder, "parallel");
    const workers = createPool({ workers: 2 });
    const processes = [0, 1].map(() =>
      fork("bench/contenders/process.mjs", [`${SIZE / 2}`], { execArgv: [] }),
    );
    const kept = new Float64Array(SIZE);
    const shared = new Float64Array(new SharedArrayBuffer(8 * SIZE));
    try {
      for (const method of METHODS) {
        for (const keeps of [false, true]) {
          const row = `${code(method)}, ${keeps ? "a kept `out`" : "a new array"}`;
          if (!includes({ row, column: "" })) continue;
          const [serial, pooled] = [defaultRng(42), defaultRng(42)];
          const [one, two, ours] = await timesOf([
            () => (keeps ? serial[method]({ out: kept }) : serial[method](SIZE)),
            () =>
              Promise.all(processes.map((child) => (child.send({ method, keeps }), once(child, "message")))),
            () =>
              keeps ? workers.sample(pooled, method, { out: shared }) : workers.sample(pooled, method, SIZE),
          ]);
          deepStrictEqual(pooled.bitGenerator.state, serial.bitGenerator.state);
          ok(bytesOf(shared).equals(bytesOf(kept)), "the pool's values differ from one thread's");
          record({ row, column: "one thread", cost: ours, speed: one / ours });
          record({ row, column: "two processes", cost: ours, speed: two / ours });
        }
      }
    } finally {
      for (const child of processes) child.disconnect();
      await workers.close();
    }
    for (const ballast of [true, false]) {
      const place = {
        table: "memory",
        row: "MB at most",
        column: ballast ? "as it is" : "without the ballast",
      };
      if (includes(place)) record({ ...place, cost: peakMemory(ballast) });
    }
  },
  report: (cells) =>
    `${grid("two workers, ns a value, against", where(cells, { table: undefined }))}

${grid("a loop that drops fifty results of 40 MB", where(cells, { table: "memory" }))}`,
};
