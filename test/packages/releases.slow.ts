/** Two releases of `nprand`, installed side by side. `old-releases.js` does the same with releases from git. */
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { outcomes, renumber, typeErrors } from "./mixing.js";
import { install, lend, ROOT, run } from "./projects.js";

const folder = inject("folder");
const DIRECTIONS = [
  ["earlier", "later"],
  ["later", "earlier"],
];

let project: string;
let expected: Record<string, { group: string; value?: string; error?: string }>;
beforeAll(async () => {
  const { tarball } = inject("packed").nprand;
  const later = await renumber(tarball, join(folder, "renumbered"));
  project = await install(join(folder, "releases"), {
    dependencies: { earlier: `file:${tarball}`, later: `file:${later}` },
  });
  expected = await outcomes(project, ["earlier", "earlier"]);
});

test("the two share no private key, and one alone passes every case", async () => {
  const script = `
    const keys = (name) => Object.getOwnPropertySymbols(new (require(name).PCG64)(1));
    console.log(keys("earlier").length > 0, keys("earlier").filter((key) => keys("later").includes(key)).length);`;
  expect(await run(project, [process.execPath, "--eval", script], { FORCE_COLOR: "0" })).toBe("true 0");
  expect(Object.entries(expected).filter(([, { error }]) => error)).toEqual([]);
});

test("each takes the other's types", async () => {
  expect(await typeErrors(project, DIRECTIONS)).toEqual([[], []]);
});

describe.for(DIRECTIONS)("the %s release, with objects of the %s", ([own, other]) => {
  test("gives the values of one release alone, or for the pool and the GPU says why not", async () => {
    for (const [name, outcome] of Object.entries<any>(await outcomes(project, [own, other]))) {
      if (outcome.group === "refusable" && outcome.error) expect.soft(outcome.error, name).toMatch(/release/);
      else expect.soft(outcome, name).toEqual(expected[name]);
    }
  });
});

test("the command of one draws from a class of the other", async () => {
  const plugIns = join(ROOT, "packages/cli/test/fixtures/plug-ins");
  copyFileSync(join(plugIns, "definition.js"), join(project, "definition.js"));
  const text = readFileSync(join(plugIns, "class.js"), "utf8");
  writeFileSync(join(project, "class.js"), text.replace('"@nprand/core"', '"later"'));
  const nprand = (line: string) =>
    run(project, [process.execPath, "node_modules/earlier/dist/bin.js", ...line.split(" ")]);
  for (const call of ["raw --format text", "integers 9", "randn --legacy"]) {
    const line = `${call} --size 3 --seed 42 --state ${call.split(" ")[0]}.json --bit-generator ./class.js`;
    expect(`${await nprand(line)}\n${await nprand(line)}`).toBe(
      await nprand(`${call} --size 6 --seed 42 --bit-generator sfc64`),
    );
  }
});

test("the Vitest plug-in of one replays the generators of the other", async () => {
  lend(project, "vitest");
  writeFileSync(
    join(project, "vitest.config.js"),
    'export default { test: { setupFiles: ["earlier/vitest"] } };',
  );
  writeFileSync(
    join(project, "draw.test.js"),
    `import { defaultRng } from "later";
    import { rand, RandomState } from "later/legacy";
    import { random } from "later/python";
    import * as torch from "later/torch";
    import { test } from "vitest";
    const [rng, rs] = [defaultRng(), new RandomState()];
    const draw = () => [rng.random(), rs.rand(), rand(), random(), torch.rand(1)[0]];
    test("passes", draw);
    test("fails", () => { throw new Error(\`drew \${draw()}.\`); });`,
  );
  const fail = (...flags: string[]) =>
    run(project, [process.execPath, "node_modules/vitest/vitest.mjs", "run", ...flags], { CI: "" }).catch(
      String,
    );
  const [drawn] = /drew \d\S+/.exec(await fail());
  expect(await fail("-t", "fails")).toContain(drawn);
});
