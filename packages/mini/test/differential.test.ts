/**
 * Seeded random programs must give the same values, result types, error classes and checkpoints in `nprand/mini` as in
 * `nprand`. For a long round:
 *
 *     NPRAND_PROGRAMS=100000 npx vitest run packages/mini/test/differential.test.ts
 */
import assert from "node:assert/strict";
import * as mini from "@nprand/mini";
import * as full from "nprand";
import { expect, test, vi } from "vitest";
import { lumpy, sfc32, splitMix64 } from "./definitions.js";
import { author, type Call } from "./programs.js";

const PROGRAMS = Number(process.env.NPRAND_PROGRAMS ?? 1500);
const LIBRARIES: any[] = [full, mini];
const DEFINITIONS = [sfc32, splitMix64, lumpy(32), lumpy(64)];
const CLASSES = LIBRARIES.map((library) =>
  DEFINITIONS.map((definition) => library.defineBitGenerator(definition)),
);

/** The ways to move a generator's state. Each is tried from either library to the other. */
const SAVES = [
  (rng) => rng.checkpoint(),
  (rng) => JSON.stringify(rng),
  (rng) => JSON.parse(JSON.stringify({ rng })).rng,
  (rng) => structuredClone(rng),
  (rng) => JSON.stringify(JSON.parse(rng.checkpoint())),
  (rng) => rng.checkpoint().slice(0, -3),
];

// `nprand` warns of an infinite parameter.
vi.spyOn(process, "emitWarning").mockImplementation(() => {});

function outcomeOf(work: () => unknown): { value?: any; error?: string } {
  try {
    return { value: work() };
  } catch (error) {
    return { error: (error as Error).constructor.name };
  }
}

/** The outcome, and the array that `shuffle` leaves. Strict equality compares classes, holes and the sign of zero. */
function perform(rng, { method, args }: Call) {
  const given = args.map((make) => make());
  const { value, error } = outcomeOf(() => rng[method](...given));
  if (method === "spawn") return { error, value: value?.map((child) => child.checkpoint()), children: value };
  return { error, value, shuffled: method === "shuffle" && !error && (given[0].x ?? given[0]) };
}

function run(program: number, tally: Record<string, number>): void {
  const { call, seed, chance, pick, below } = author(full.defaultRng([21, program]));
  const kind = below(2 * DEFINITIONS.length);
  const makeSeed = seed();
  const start = (side: number, given: unknown) => {
    const { defaultRng, Generator, PCG64 } = LIBRARIES[side];
    return kind % 4 === 0 && kind > 0
      ? defaultRng(given)
      : new Generator(new (CLASSES[side][kind] ?? PCG64)(given));
  };
  const same = (what: string, [theirs, ours]: unknown[], details?: () => unknown) => {
    try {
      assert.deepEqual(ours, theirs);
    } catch (cause) {
      console.error(details?.());
      throw new Error(`program ${program} differs in ${what}`, { cause });
    }
  };

  const started = [0, 1].map((side) => outcomeOf(() => start(side, makeSeed())));
  same(
    "its seed",
    started.map(({ error }) => error),
    makeSeed,
  );
  if (started[0].error) return;
  let pair = started.map(({ value }) => value);

  for (let steps = below(12); steps >= 0; steps--) {
    if (chance(0.05)) pair = pair.map((rng) => rng.clone());
    if (chance(0.1)) {
      const saves = pair.map(pick(SAVES));
      same("a saved state", saves);
      const fresh = [0, 1].map((side) => start(side, 0));
      same(
        "restore",
        fresh.map((rng, side) => outcomeOf(() => rng.restore(saves[1 - side]))),
        () => saves,
      );
      pair = fresh;
    }
    const next = call();
    const outcomes = pair.map((rng) => perform(rng, next));
    const details = () => next.args.map((make) => make());
    same(
      next.method,
      outcomes.map((outcome) => ({ ...outcome, children: null })),
      details,
    );
    const [{ error, children }] = outcomes;
    if (error || steps === 0)
      same(
        `the state after ${next.method}`,
        pair.map((rng) => rng.checkpoint()),
        details,
      );
    if (children?.length && steps > 0 && chance(0.5)) pair = outcomes.map(({ children }) => children.at(-1));
    const key = `${next.method}: ${error ?? "a value"}`;
    tally[key] = (tally[key] ?? 0) + 1;
  }
}

test(`${PROGRAMS} random programs agree with nprand`, { timeout: 60 * PROGRAMS }, () => {
  const tally = {};
  for (let program = 0; program < PROGRAMS; program++) run(program, tally);
  // Each of the nine methods has drawn, and has refused with each of the two classes.
  expect(Object.keys(tally)).toHaveLength(27);
});
