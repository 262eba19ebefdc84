/** One value for each call, beside d3-random on its own seeded source. */
import * as d3 from "d3-random";
import { baseline } from "../baseline.js";
import { ours } from "../calls.js";
import { inNode } from "../contenders/node.js";
import { figure, markdownTable, summary, times } from "../report.js";
import { median, ratioWithinTurns, takeTurns, type Contender } from "../timing.js";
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
/** The machine's speed jumps, so each ratio is taken within a turn, and over more turns. */
const TURNS = 15;

async function besideD3(calls: [string, string][]): Promise<string> {
  if (calls.length === 0) return "";
  const ratios: number[][] = [[], []];
  const rows: string[][] = [];
  for (const [call, theirs] of calls) {
    const draw = theirs.replace("(", ".source(d3.randomLcg(1))(");
    const [them, ...us] = await takeTurns(
      [
        inNode(`const draw = d3.${draw}`, "draw()", { d3 }),
        ours("PCG64", call, 1),
        ours("RandomState", call, 1),
      ],
      TURNS,
    );
    const cells = us.map((turns, i) => {
      ratios[i].push(ratioWithinTurns(them, turns));
      return `**${times(ratios[i][rows.length])}** ${figure(median(turns))}`;
    });
    rows.push([`\`${call}\``, figure(median(them)), ...cells]);
  }
  return `${markdownTable(["ns a call", "d3-random", "Generator", "RandomState"], rows)}

For \`Generator\` ${summary(ratios[0])}. For \`RandomState\` ${summary(ratios[1])}.`;
}

async function inTurn(calls: string[]): Promise<string> {
  const rows: string[][] = [];
  for (const call of calls) {
    const among = (count: number, build?: object): Contender =>
      inNode(
        `const all = defaultRng(1).spawn(${count}), at = new Int32Array(1)`,
        `all[(at[0] = at[0] === ${count - 1} ? 0 : at[0] + 1)].${call}`,
        { ...build },
      );
    const [one, two, many, before] = await takeTurns(
      [among(1), among(2), among(1000), ...(baseline ? [among(1000, baseline)] : [])],
      TURNS,
    );
    const cells = [two, many].map((turns) => ratioWithinTurns(turns, one).toFixed(2));
    rows.push([`\`${call}\``, ...cells, ...(before ? [ratioWithinTurns(many, before).toFixed(2)] : [])]);
  }
  const head = ["time of a call", "2 generators in turn, over one", "1,000, over one"];
  return markdownTable(baseline ? [...head, "1,000, over the baseline's"] : head, rows);
}

export const scalars: Suite = async ({ includes }) =>
  `${await besideD3(Object.entries(CALLS).filter(([call]) => includes(call)))}

${await inTurn(IN_TURN.filter((call) => includes(`${call} in turn`)))}`;
