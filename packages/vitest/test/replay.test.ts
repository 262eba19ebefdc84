import * as fs from "node:fs";
import { expect, test, vi } from "vitest";
import { createProject, draws, FIXTURES, named, only } from "./project.js";

vi.setConfig({ testTimeout: 600_000 });

const SOURCES = ["defaultRng", "legacy", "Math.random", "top level"];

test("a rare failure recurs, also alone and from its token, until it is mended", () => {
  const { run, entries } = createProject();
  const first = run(["rare"]).tests;
  const failed = first.filter((test) => test.failed);
  const chosen = SOURCES.map((source) => failed.findLast(({ name }) => name.startsWith(source)));
  expect(entries()).toHaveLength(failed.length);

  const second = run(["rare"]).tests;
  expect(draws(named(second, failed))).toEqual(draws(failed));
  expect(named(second, failed).every((test) => test.failed)).toBe(true);
  // What the top level draws is fixed while any test of the file fails.
  const repeated = first.filter((test, i) => !test.failed && test.drawn === second[i].drawn);
  expect(repeated.filter(({ name }) => !name.startsWith("top level"))).toEqual([]);

  expect(run(["rare", ...only(chosen)]).tests).toEqual(chosen);

  const elsewhere = createProject();
  const replayed = elsewhere.run(["rare", ...only(chosen)], {
    NPRAND_REPLAY: chosen.map(({ token }) => token).join(),
  });
  expect(draws(replayed.tests)).toEqual(draws(chosen));
  expect(replayed.stderr).toContain("nprand: replaying rare.test.js > legacy > case");

  const mended = run(["rare"], { MENDED: "1" });
  expect([mended.status, draws(named(mended.tests, failed)), entries()]).toEqual([0, draws(failed), []]);
  const fresh = run(["rare"], { MENDED: "1" }).tests;
  expect(fresh.filter((test, i) => test.drawn === mended.tests[i].drawn)).toEqual([]);
});

test("hooks, fixtures, retries and concurrent tests replay, in any order and pool", () => {
  const { run, entries } = createProject();
  const first = run(["kinds", "hook", "--maxWorkers=2"]);
  const find = (name) => first.tests.find((test) => test.name.includes(name));
  const failed = first.tests.filter((test) => test.failed);
  expect(failed).toEqual(first.tests.filter(({ name }) => /fails|cannot/.test(name)));
  expect(entries()).toHaveLength(failed.length + 1);

  expect(new Set(find("on retry").drawn.map(String)).size).toBe(1);
  expect(find("on retry").drawn).toHaveLength(3);
  expect(new Set(find("on repeats").drawn.flat()).size).toBe(9);
  expect(find("seeded the global").drawn[0][1]).not.toBe(0.7151893663724195);
  const replayable = failed.filter(({ name }) => name.includes("fails"));
  expect(new Set(replayable.map(({ drawn }) => String(drawn))).size).toBe(replayable.length);
  expect(failed.filter(({ message }) => message.includes("cannot be sure")).map(({ name }) => name)).toEqual([
    "sharing side by side cannot be replayed 1",
    "sharing side by side cannot be replayed 2",
  ]);

  const reordered = [
    "--sequence.shuffle.tests",
    "--sequence.seed=3",
    "--pool=threads",
    "--no-isolate",
    "--maxWorkers=1",
  ];
  const second = run(["kinds", "hook", ...reordered], { REVERSED: "1" });
  expect(draws(named(second.tests, replayable))).toEqual(draws(replayable));
  expect(second.stderr).toContain(/the hook drew .*/.exec(first.stderr)![0]);

  const alone = [find("second suite"), find("top level's"), find("concurrently 2")];
  expect(draws(run(["kinds", ...only(alone)]).tests)).toEqual(draws(alone));
  expect(run(["kinds", "hook"], { MENDED: "1" }).status).toBe(0);
  expect(entries()).toEqual([]);
});

test("a cache of format 1 gives NumPy's numbers, whatever lies beside it", () => {
  const { run, cache, entries } = createProject();
  fs.cpSync(`${FIXTURES}/format-1`, cache, { recursive: true });
  const [entry] = entries();
  const [folder, id] = entry.split(/[/\\.]/);
  const text = fs.readFileSync(`${cache}/${entry}`, "utf8");
  fs.writeFileSync(`${cache}/${folder}/000000000000.json`, text.slice(0, 50));
  fs.writeFileSync(`${cache}/${folder}/111111111111.json`, '{ "format": 2 }');
  fs.writeFileSync(`${cache}/${folder}/222222222222.json`, text.replace(id, "222222222222"));

  const { tests, stderr, status } = run(["stored", "--pool=threads"]);
  expect(tests[0].drawn).toEqual(JSON.parse(fs.readFileSync(`${FIXTURES}/format-1-drawn.json`, "utf8")));
  expect(status).toBe(0);
  expect(stderr).toMatch(/ignoring and removing the damaged .*000000000000.json/);
  expect(stderr).toMatch(/ignoring .*111111111111.json, which is from a newer/);
  // The test passed, and the third entry was for a test that is gone.
  expect(fs.readdirSync(`${cache}/${folder}`)).toEqual(["111111111111.json"]);

  const NPRAND_REPLAY = JSON.parse(text).token.replace(id, "222222222222");
  expect(run(["stored"], { NPRAND_REPLAY }).fileErrors).toContain("no longer has under that name");
});
