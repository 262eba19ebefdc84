/**
 * The pool against the best serial call. It first checks the values and the end state for 1, 2, 3 and 7 workers, and then
 * prints a table. `npm run bench:parallel -- 1e7` sets the size, and `--write` puts the table into `docs/performance.md`.
 */
import { deepStrictEqual, ok } from "node:assert";
import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { defaultRng, type Generator } from "nprand";
import { createPool } from "nprand/parallel";
import { markdownTable, writeSection } from "./report.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: "boolean", default: false } },
});
const SIZE = Number(positionals[0] ?? 3e7);
const METHODS = ["random", "standardNormal"] as const;
const WORKERS = [...new Set([1, 2, availableParallelism()])];
const TURNS = 5;
const WARM_UP = 1e6;

type Method = (typeof METHODS)[number];
type Draw = (rng: Generator, size: number) => Float64Array | Promise<Float64Array>;

const shared = (size: number): Float64Array => new Float64Array(new SharedArrayBuffer(8 * size));
const bytesOf = (array: Float64Array): Buffer =>
  Buffer.from(array.buffer, array.byteOffset, array.byteLength);

async function check(method: Method): Promise<void> {
  const serial = defaultRng(42);
  const expected = bytesOf(serial[method](SIZE));
  for (const workers of [1, 2, 3, 7]) {
    const [pool, rng] = [createPool({ workers }), defaultRng(42)];
    ok(
      bytesOf(await pool.sample(rng, method, SIZE)).equals(expected),
      "the pool's values differ from one thread's",
    );
    deepStrictEqual(rng.bitGenerator.state, serial.bitGenerator.state);
    await pool.close();
  }
}

/** Each draw's least nanoseconds for a value. Fresh pages cost much more in some turns than in others. */
async function bestTimes(draws: Draw[]): Promise<number[]> {
  const best = draws.map(() => Infinity);
  for (let turn = 0; turn < TURNS; turn++) {
    for (const k of draws.keys()) {
      const i = (k + turn) % draws.length;
      // Neither freeing the last result nor starting threads that went idle is part of this call.
      await draws[i](defaultRng(0), WARM_UP);
      globalThis.gc?.();
      await new Promise((resolve) => setTimeout(resolve, 50));
      const [rng, start] = [defaultRng(42), performance.now()];
      await draws[i](rng, SIZE);
      best[i] = Math.min(best[i], (1e6 * (performance.now() - start)) / SIZE);
    }
  }
  return best;
}

/** The best of the serial calls, and the speed of each pool against it. */
async function row(serial: Draw[], pooled: Draw[]): Promise<string[]> {
  const times = await bestTimes([...serial, ...pooled]);
  const best = Math.min(...times.splice(0, serial.length));
  return [best.toFixed(1), ...times.map((time) => `${(best / time).toFixed(2)}×`)];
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
  return Math.round(Number(execFileSync(process.execPath, [...flags, "--eval", loop])) / 1000);
}

const [withBallast, without] = [true, false].map(peakMemory);
const pools = WORKERS.map((workers) => createPool({ workers }));
const kept = shared(SIZE).fill(0);
const keptPlain = new Float64Array(SIZE).fill(0);
const rows: string[][] = [];
for (const method of METHODS) {
  await check(method);
  const into =
    (array: (size: number) => Float64Array): Draw =>
    (rng, size) =>
      rng[method]({ out: array(size) });
  const fresh = await row(
    [(rng, size) => rng[method](size), into((size) => new Float64Array(size)), into(shared)],
    pools.map((pool) => (rng, size) => pool.sample(rng, method, size)),
  );
  const reused = await row(
    [kept, keptPlain].map((array) => into((size) => array.subarray(0, size))),
    pools.map((pool) => (rng, size) => pool.sample(rng, method, { out: kept.subarray(0, size) })),
  );
  rows.push([`\`${method}\`, a new array`, ...fresh], [`\`${method}\`, a kept \`out\``, ...reused]);
}
await Promise.all(pools.map((pool) => pool.close()));

const head = ["call", "best serial, ns a value", ...WORKERS.map((n) => `${n} worker${n > 1 ? "s" : ""}`)];
const text = `${markdownTable(head, rows)}

${SIZE.toExponential()} values from PCG64 on ${availableParallelism()} cores, each the best of ${TURNS} turns. The serial call is the fastest of those into
ordinary and shared memory. A loop that drops fifty results of 40 MB holds at most ${withBallast} MB, and ${without} MB without the
pool's ballast.`;
console.log(await writeSection("parallel", text, values.write));
