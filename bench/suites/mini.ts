/** `nprand/mini` beside d3-random on its own seeded generator, and what it adds to the start of a process. */
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import * as d3 from "d3-random";
import { importFrom } from "../builds.js";
import { inNode } from "../contenders/node.js";
import { code, grid, where } from "../report.js";
import { median } from "../timing.js";
import type { Suite } from "./suite.js";

/** Each call, and what makes d3-random's function for it. */
const DRAWS = {
  "random()": "randomUniform.source(source)()",
  "uniform(-1, 1)": "randomUniform.source(source)(-1, 1)",
  "normal()": "randomNormal.source(source)()",
  "integers(1, 7)": "randomInt.source(source)(1, 7)",
};

/** It lies in the checkout, where `nprand` is this build. */
const PROGRAM = ".cache/mini-start.mjs";

/** The milliseconds that the import and one call take in a new process, whose program is a file like a user's. */
function startTime(call: string): number {
  const source = `const start = performance.now();
    (await import("nprand/mini")).defaultRng(42).${call};
    const ms = performance.now() - start;
    console.log(String(ms));`;
  mkdirSync(dirname(PROGRAM), { recursive: true });
  writeFileSync(PROGRAM, source);
  return Number(execFileSync(process.execPath, [PROGRAM]));
}

export const mini: Suite = {
  page: "docs/mini.md",
  async measure({ time, includes, record }) {
    const scope = await importFrom(".", "mini");
    for (const [call, rival] of Object.entries(DRAWS)) {
      await time({
        table: "d3",
        row: code(call),
        column: "ns",
        noBaseline: true,
        ours: () => inNode("const g = defaultRng(1)", `g.${call}`, scope),
        rival: () => inNode(`const source = d3.randomLcg(1), draw = d3.${rival}`, "draw()", { d3 }),
      });
    }
    for (const call of ["random()", "normal()"]) {
      const place = { table: "start", row: `\`import\` and a first ${code(call)}`, column: "ms" };
      if (includes(place))
        record({ ...place, cost: median(Array.from({ length: 15 }, () => startTime(call))) });
    }
  },
  report: (cells) =>
    [
      grid("against d3-random", where(cells, { table: "d3" })),
      grid("in a new process", where(cells, { table: "start" })),
    ].join("\n\n"),
};
