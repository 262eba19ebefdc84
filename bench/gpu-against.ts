/** The GPU's methods beside those of another built checkout, on one device: their values and their speed. */
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { CASES, drawCase } from "../docs/site/gpu-check/cases.js";
import type { Call } from "../docs/site/gpu-check/exact-calls.js";
import { OURS, setUp, TIMED, type Library } from "../docs/site/gpu-check/speed.js";
import { race } from "../docs/site/gpu-check/stopwatch.js";
import type { Table } from "../docs/site/gpu-check/table.js";

async function load(checkout: string): Promise<Library> {
  const built = (name: string): string =>
    pathToFileURL(join(resolve(checkout), "packages", name, "dist/index.js")).href;
  return { ...(await import(built("webgpu"))), ...(await import(built("bitgen-philox"))) };
}

/** Counts the values that differ, over all of a method's cases of fit. */
async function differences(device: GPUDevice, theirs: Library, method: string): Promise<number> {
  const samplers = await Promise.all(
    [OURS, theirs].map(({ GpuSampler }) => GpuSampler.create(1, { device })),
  );
  let count = 0;
  for (const tested of CASES.filter((tested) => tested.method === method)) {
    const [a, b] = await Promise.all(samplers.map((sampler) => drawCase(sampler, tested, 2 ** 16)));
    count += a.filter((x, i) => !Object.is(x, b[i])).length;
  }
  for (const sampler of samplers) sampler.destroy();
  return count;
}

export async function compareWith(
  checkout: string,
  device: GPUDevice,
  size: number,
  rounds: number,
  only: RegExp,
): Promise<Table> {
  const theirs = await load(checkout);
  const calls = Object.entries<Call>(TIMED).filter(
    ([label, [method]]) => only.test(label) && method in theirs.GpuSampler.prototype,
  );
  async function* rows(): Table["rows"] {
    const benches = await Promise.all([OURS, theirs].map((library) => setUp(device, size, library)));
    const ratios: number[][] = [[], []];
    for (const [label, call] of calls) {
      const tasks = [
        ...benches.map(({ fast }) => fast(call)),
        ...benches.flatMap(({ exact }) => exact(call) ?? []),
      ];
      const times = await race(device, tasks, size, rounds);
      const speeds = ratios.map((column, i) => {
        const ratio = times[2 * i + 1] / times[2 * i];
        if (ratio) column.push(ratio);
        return ratio ? ratio.toFixed(2) : "";
      });
      yield [label, ...speeds, String(await differences(device, theirs, call[0]))];
    }
    const mean = (column: number[]): number => column.reduce((x, y) => x * y, 1) ** (1 / column.length);
    yield ["geometric mean", ...ratios.map((column) => mean(column).toFixed(2)), ""];
    for (const bench of benches) bench.destroy();
  }
  return {
    title: `The speed on ${size} values, as a multiple of that of ${checkout}`,
    header: ["call", "GpuSampler", "GpuGenerator", "values of GpuSampler's method that differ"],
    length: calls.length + 1,
    rows: rows(),
  };
}
