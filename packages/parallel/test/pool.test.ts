/** Progress, aborts, dead workers, closing and bad usage. */
import { RandomState } from "@nprand/legacy";
import { createPool } from "@nprand/parallel";
import { getEventListeners, once } from "node:events";
import { syncBuiltinESMExports } from "node:module";
import timers from "node:timers";
import { setTimeout as sleep } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import { defaultRng } from "nprand";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { expectSame, shared } from "./helpers.js";

/** Seconds of work, of which a stopped call does only the start. */
const LONG = 2e8;
const LARGE = 2 ** 19;

const workers: Worker[] = [];
process.on("worker", (worker) => workers.push(worker));
const living = () => workers.filter(({ threadId }) => threadId !== -1);

const pool: any = createPool({ workers: 2 });
afterAll(() => pool.close());

/** Checks that a generator of seed 1 has not moved, and that the pool still works. */
async function expectUnharmed(rng) {
  expect(rng.bitGenerator.state).toStrictEqual(defaultRng(1).bitGenerator.state);
  expectSame(await pool.sample(rng, "standardNormal", LARGE), defaultRng(1).standardNormal(LARGE));
}

describe.each([
  ["a split call", "power"],
  ["a call on one worker", "standardGamma"],
])("%s", (_, method) => {
  test("reports rising progress that ends at the total", async () => {
    const reports: any[] = [];
    await pool.with({ onProgress: (p) => reports.push(p) }).sample(defaultRng(1), method, 2, 4e6);
    expect(reports.at(-1)).toEqual({ done: 4e6, total: 4e6 });
    reports.slice(1).forEach(({ done }, i) => expect(done).toBeGreaterThan(reports[i].done));
  });

  test("is aborted midway, and then writes no more", async () => {
    const [rng, controller, reason] = [defaultRng(1), new AbortController(), new Error("enough")];
    const out = shared(Float64Array, LONG);
    const onProgress = () => controller.abort(reason);
    const call = pool.with({ signal: controller.signal, onProgress }).sample(rng, method, 2, { out });
    await expect(call).rejects.toBe(reason);
    const end = out.indexOf(0);
    expect(end).toBeGreaterThan(0);
    await expectUnharmed(rng);
    expect(out.indexOf(0)).toBe(end);
  });

  test("rejects when a worker dies", async () => {
    const rng = defaultRng(1);
    // One death leaves the others of a split call waiting for its chunk.
    const victims = () => (method === "power" ? living().slice(0, 1) : living());
    let killed = false;
    const onProgress = ({ done }) => {
      if (killed || done < 4e6) return;
      killed = true;
      for (const worker of victims()) void worker.terminate();
    };
    const call = pool.with({ onProgress }).sample(rng, method, 2, LONG);
    await expect(call).rejects.toThrow(`${method}: a worker failed: worker exited`);
    await expectUnharmed(rng);
  });

  test("rejects with the error of onProgress", async () => {
    const rng = defaultRng(1);
    const onProgress = () => expect.fail("from the callback");
    await expect(pool.with({ onProgress }).sample(rng, method, 2, LONG)).rejects.toThrow("from the callback");
    await expectUnharmed(rng);
  });
});

test("the call after a death is not given to a worker that is dying too", async () => {
  const rng = defaultRng(1);
  await expectUnharmed(defaultRng(1));
  const [first, ...others] = living();
  const call = pool.sample(rng, "power", 2, LONG);
  await sleep(0);
  void first.terminate();
  await expect(call).rejects.toThrow("power: a worker failed: worker exited");
  expect(others).not.toEqual([]);
  for (const worker of others) void worker.terminate();
  await expectUnharmed(rng);
});

test("workers that die idle, or as they start, are replaced", async () => {
  for (let round = 0; round < 2; round++) await Promise.all(living().map((worker) => worker.terminate()));
  await expectUnharmed(defaultRng(1));
});

test("a call rejects, and does not hang, if every replacement dies as it starts", async () => {
  const rng = defaultRng(1);
  await expectUnharmed(defaultRng(1));
  const kill = (worker: Worker) => void worker.terminate();
  process.on("worker", kill);
  await Promise.all(living().map((worker) => worker.terminate()));
  await expect(pool.sample(rng, "random", LARGE)).rejects.toThrow("random: a worker failed");
  process.off("worker", kill);
  await expectUnharmed(rng);
});

test("idle threads end, and the next call starts others", async () => {
  const setTimer = vi.spyOn(timers, "setTimeout");
  syncBuiltinESMExports();
  onTestFinished(() => {
    setTimer.mockRestore();
    syncBuiltinESMExports();
  });
  await expectUnharmed(defaultRng(1));
  const ended = living().map((worker) => once(worker, "exit"));
  expect(ended).not.toEqual([]);
  const [onIdle, delay] = setTimer.mock.lastCall as any;
  expect(delay).toBe(5000);
  onIdle();
  await Promise.all(ended);
  await expectUnharmed(defaultRng(1));
});

test("a call on the caller's thread reports once", async () => {
  const reports: unknown[] = [];
  await pool.with({ onProgress: (p) => reports.push(p) }).sample(defaultRng(1), "random", 5);
  expect(reports).toEqual([{ done: 5, total: 5 }]);
});

test("an abort before a call's turn draws nothing", async () => {
  const rng = defaultRng(1);
  const cards = [1, 2, 3, 4];
  await expect(pool.with({ signal: AbortSignal.abort() }).sample(rng, "random")).rejects.toMatchObject({
    name: "AbortError",
  });
  const controller = new AbortController();
  const call = pool.with({ signal: controller.signal }).sample(rng, "shuffle", cards);
  controller.abort();
  await expect(call).rejects.toMatchObject({ name: "AbortError" });
  expect(cards).toEqual([1, 2, 3, 4]);
  await expectUnharmed(rng);
});

test("an aborted call does not wait for another generator's", async () => {
  const [first, second] = [new AbortController(), new AbortController()];
  const busy = pool.with({ signal: first.signal }).sample(defaultRng(2), "power", 2, LONG);
  const rng = defaultRng(1);
  const queued = pool.with({ signal: second.signal }).sample(rng, "random", LARGE);
  await sleep(1);
  second.abort("second");
  await expect(queued).rejects.toBe("second");
  first.abort("first");
  await expect(busy).rejects.toBe("first");
  await expectUnharmed(rng);
});

test("a signal keeps no listener of a call that is over", async () => {
  const { signal } = new AbortController();
  await pool.with({ signal }).sample(defaultRng(1), "random", LARGE);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("many calls share a signal with no warning, and all hear it", async () => {
  const warn = vi.spyOn(process, "emitWarning");
  onTestFinished(() => warn.mockRestore());
  const controller = new AbortController();
  const { signal } = controller;
  const sample = (rng, size) => pool.with({ signal }).sample(rng, "power", 2, size);
  const [first, ...others] = defaultRng(1).spawn(20);
  const done = sample(first, LARGE);
  const stopped = Promise.allSettled(others.map((rng) => sample(rng, LONG / 10)));
  await done;
  controller.abort("enough");
  expect((await stopped).at(-1)).toEqual({ status: "rejected", reason: "enough" });
  expect(warn).not.toHaveBeenCalled();
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("small calls start no thread; close waits for the calls made, and ends the threads", async () => {
  const before = living().length;
  const own = createPool({ workers: 2 });
  const rng = defaultRng(1);
  await own.sample(rng, "random", 1000);
  await sleep(0);
  expect(living().length).toBe(before);

  const calls = [own.sample(rng, "random", LARGE), own.sample(rng, "random", LARGE)];
  await Promise.all([own.close(), own.close()]);
  expect(living().length).toBe(before);
  expectSame(
    await calls[1],
    defaultRng(1)
      .random(1000 + 2 * LARGE)
      .slice(-LARGE),
  );
  await expect(own.sample(rng, "random")).rejects.toThrow("sample: the pool is closed");
});

test("bad usage is named", async () => {
  const create: any = createPool;
  expect(() => create(4)).toThrow("createPool: options must be an object such as { workers: 4 }, got 4");
  expect(() => create({ workers: 0 })).toThrow("createPool: workers must be >= 1, got 0");
  expect(() => create({ workers: "2" })).toThrow('createPool: workers must be an integer, got "2"');
  expect(() => create({ threads: 2 })).toThrow('createPool: unknown keyword "threads"');
  expect(() => pool.with(AbortSignal.abort())).toThrow("with: options must be an object");
  expect(() => pool.with({ signal: new AbortController() })).toThrow("with: signal must be an AbortSignal");
  expect(() => pool.with({ onProgress: 1 })).toThrow("with: onProgress must be a function, got 1");

  const rng = defaultRng(1);
  for (const other of [42, null, rng.bitGenerator, new RandomState(1)]) {
    await expect(pool.sample(other, "random")).rejects.toThrow("sample: rng must be a Generator");
  }
  for (const method of ["standard_normal", "spawn", "toString", rng.random]) {
    await expect(pool.sample(rng, method)).rejects.toThrow("sample: method must name a distribution");
  }
  await expect(pool.sample(rng, "random", 5, { signal: AbortSignal.abort() })).rejects.toThrow(
    "random: signal is no keyword; use pool.with({ signal }).sample(…)",
  );
});
