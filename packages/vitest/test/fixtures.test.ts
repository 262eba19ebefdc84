/** File- and worker-scoped fixtures, and conditions on retries. */
import { Generator, SeedSequence, SFC64 } from "nprand";
import { expect, test, vi } from "vitest";
import { readToken, writeToken } from "../src/token.js";
import { createProject, draws, named, only } from "./project.js";

vi.setConfig({ testTimeout: 600_000 });

const FILE = "lasting.test";
const doubted = (tests) => tests.filter(({ message }) => message.includes("cannot be sure"));

test("fixtures that outlast a test replay, whichever test asks first, and retries see the test's own error", () => {
  const { run } = createProject();
  const { tests } = run([FILE]);
  const find = (name) => tests.find((test) => test.name.includes(name));
  expect(tests.filter((test) => test.failed)).toEqual(tests.filter(({ name }) => /fails|cannot/.test(name)));
  expect(doubted(tests)).toEqual([find("cannot")]);
  expect(find("cannot").message).toContain('the fixture "derived" drew from a generator made outside it');

  const [attempt, retry] = find("first on a generator").drawn;
  expect(retry).toEqual(attempt);
  expect(find("later on a generator").drawn[0][0]).not.toBe(attempt[0]);
  const conditional = ["by a pattern", "by a function", "only the advice"].map(find);
  expect(conditional.map(({ drawn }) => drawn.length)).toEqual([2, 2, 1]);
  for (const { token } of conditional) expect(token).toMatch(/^1\./);

  const alone = ["file's data", "worker's port", "later on", "hook took"].map((name) =>
    tests.find((test) => test.failed && test.name.includes(name)),
  );
  const NPRAND_REPLAY = alone.map(({ token }) => token).join();
  expect(draws(createProject().run([FILE, ...only(alone)], { NPRAND_REPLAY }).tests)).toEqual(draws(alone));

  const replayable = tests.filter(({ name }) => name.includes("fails"));
  const shuffled = run([FILE, "--sequence.shuffle.tests", "--sequence.seed=5"]).tests;
  expect(draws(named(shuffled, replayable))).toEqual(draws(replayable));
});

test("a worker's fixture says so where it drew for an earlier file, and an older token keeps its numbers", () => {
  const { tests } = createProject().run([
    "lasting",
    "-t",
    "on the worker's port",
    "--no-isolate",
    "--maxWorkers=1",
  ]);
  expect(tests).toHaveLength(2);
  expect(doubted(tests)).toHaveLength(1);
  expect(doubted(tests)[0].message).toContain('the fixture "port" drew its numbers for an earlier file');

  const failure = tests.find(({ name }) => name === "fails on the worker's port");
  const older = { ...readToken(failure.token), shared: {} };
  const [replayed] = createProject().run([FILE, ...only([failure])], {
    NPRAND_REPLAY: writeToken(older),
  }).tests;
  const stream = new Generator(new SFC64(new SeedSequence(BigInt(`0x${older.entropy}`), { spawnKey: [0] })));
  expect(replayed.drawn).toEqual([[...stream.random(2)]]);
  expect(replayed.message).toContain("while the file has an older failure");
});
