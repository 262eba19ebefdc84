/** One value for each call, beside d3-random on its own seeded source. */
import type { Build } from "../builds.js";
import { ours, SAMPLERS } from "../calls.js";
import { inNode } from "../contenders/node.js";
import { code, grid, summary, where } from "../report.js";
import type { Contender } from "../timing.js";
import type { Suite } from "./suite.js";

/** Every distribution that both have. d3-random checks its parameters once, when it makes the function that draws. */
const CALLS = {
  "random()": "randomUniform()",
  "uniform(-1, 1)": "randomUniform(-1, 1)",
  "integers(100)": "randomInt(100)",
  "normal(1, 2)": "randomNormal(1, 2)",
  "lognormal(0, 1)": "randomLogNormal(0, 1)",
  "exponential(2)": "randomExponential(0.5)",
  "gamma(3)": "randomGamma(3)",
  "beta(2, 5)": "randomBeta(2, 5)",
  "weibull(1.5)": "randomWeibull(1.5)",
  "pareto(3)": "randomPareto(3)",
  "logistic(0, 1)": "randomLogistic(0, 1)",
  "standardCauchy()": "randomCauchy()",
  "geometric(0.2)": "randomGeometric(0.2)",
  "binomial(9, 0.1)": "randomBinomial(9, 0.1)",
  "poisson(3)": "randomPoisson(3)",
};
const IN_TURN = ["random()", "normal(1, 2)", "gamma(3)"];

function among(count: number, call: string, build?: Build): Contender {
  return inNode(
    `const all = defaultRng(1).spawn(${count}), at = new Int32Array(1)`,
    `all[(at[0] = at[0] === ${count - 1} ? 0 : at[0] + 1)].${call}`,
    build?.scope,
  );
}

export const scalars: Suite = {
  onNewest: "all",
  async measure({ time }) {
    const d3 = await import("d3-random");
    for (const [call, theirs] of Object.entries(CALLS)) {
      const draw = theirs.replace("(", ".source(d3.randomLcg(1))(");
      const rival = (): Contender => inNode(`const draw = d3.${draw}`, "draw()", { d3 });
      for (const [column, source] of SAMPLERS)
        await time({ table: "d3", row: code(call), column, ours: ours(source, call, 1), rival });
    }
    for (const call of IN_TURN) {
      for (const count of [2, 1000]) {
        await time({
          table: "in turn",
          row: code(call),
          column: `${count.toLocaleString("en")} generators in turn`,
          ours: (build) => among(count, call, build),
          rival: () => among(1, call),
        });
      }
    }
  },
  report(cells) {
    const means = SAMPLERS.map(
      ([column]) => `For ${code(column)} ${summary(where(cells, { table: "d3", column }))}.`,
    );
    return `${grid("ns a call, against d3-random", where(cells, { table: "d3" }))}

${means.join("\n")}

${grid("ns a call, against one generator", where(cells, { table: "in turn" }))}`;
  },
};
