/** The other ways to write a call, each beside the plainest. */
import { baseline, current } from "../builds.js";
import { ours, SAMPLERS } from "../calls.js";
import { inNode } from "../contenders/node.js";
import { code, figure, grid, where } from "../report.js";
import type { Contender } from "../timing.js";
import type { Cell, Suite } from "./suite.js";

type Pair = [call: string, plain: string, only?: "Generator"];

const KEYWORDS: Pair[] = [
  ["normal({ loc: 1, scale: 2 })", "normal(1, 2)"],
  ["uniform({ low: -1, high: 1 })", "uniform(-1, 1)"],
  ["integers({ low: 0, high: 100 })", "integers(0, 100)"],
  ["integers(1, 6, { endpoint: true })", "integers(1, 7)", "Generator"],
  ["gamma(3, { scale: 2 })", "gamma(3, 2)"],
  ["poisson({ lam: 3 })", "poisson(3)"],
  ["normal({ loc: 1, scale: 2, size: 10 })", "normal(1, 2, 10)"],
];
const FORMS: Pair[] = [
  ["random([5, 2])", "random(10)"],
  ["normal(1, 2, [10, 10])", "normal(1, 2, 100)"],
  ["integers(0, 100, [5, 2])", "integers(0, 100, 10)"],
  ['random(100, "float32")', "random(100)", "Generator"],
  ['standardNormal(10, "float32")', "standardNormal(10)", "Generator"],
  ['integers(0, 100, 100, "int32")', "integers(0, 100, 100)"],
  ["random({ out: kept })", "random(100)", "Generator"],
  ["standardNormal({ out: kept })", "standardNormal(100)", "Generator"],
];
/** The weight of item `i`. */
const WEIGHTS = { even: "1 + (i % 7)", "as 1/i²": "1 / (i + 1) ** 2", "one with 99%": "i ? 1 : 99 * N" };
const IN_BULK = ["random(1e6)", "standardNormal(1e6)", 'integers(0, 100, 1e6, "int32")'];

const timeOver = ({ speed, cost }: Cell): string => `**${(1 / speed!).toFixed(2)}** ${figure(cost)}`;

export const calls: Suite = {
  onNewest: "all",
  async measure({ time }) {
    for (const [table, pairs] of Object.entries({ keywords: KEYWORDS, forms: FORMS })) {
      for (const [call, plain, only] of pairs) {
        for (const [column, source] of SAMPLERS.slice(0, only ? 1 : 2)) {
          const rival = (): Contender => ours(source, plain, 100)(current);
          const row = `${code(call)} over ${code(plain)}`;
          await time({ table, row, column, ours: ours(source, call, 100), rival });
        }
      }
    }
    for (const [name, weight] of "prepareChoice" in current.scope ? Object.entries(WEIGHTS) : []) {
      for (const count of [10, 100_000]) {
        const setUp = `const N = ${count}, g = defaultRng(1);
          const draw = prepareChoice(N, Float64Array.from({ length: N }, (_, i) => ${weight}))`;
        await time({
          table: "prepared",
          row: name,
          column: `${count.toLocaleString("en")} weights`,
          ours: () => inNode(setUp, "draw(g)"),
          rival: () => inNode("const g = defaultRng(1)", "g.random()"),
          noBaseline: true,
        });
      }
    }
    for (const call of baseline ? IN_BULK : []) {
      for (const column of ["PCG64", "MT19937"]) {
        const on = (Bits: unknown) => () =>
          inNode("const g = new Generator(new Bits(1))", `g.${call}`, { ...current.scope, Bits });
        const [ours, rival] = [baseline!, current].map(({ scope }) => on(scope[column]));
        await time({ table: "releases", row: code(call), column, per: 1e6, ours, rival, noBaseline: true });
      }
    }
  },
  report: (cells) =>
    [
      grid("time with keywords over positional, then ns", where(cells, { table: "keywords" }), timeOver),
      grid(
        "time with a shape, `dtype` or `out` over the plain size, then ns",
        where(cells, { table: "forms" }),
        timeOver,
      ),
      grid(
        "time of a prepared choice over `random()`, then ns",
        where(cells, { table: "prepared" }),
        timeOver,
      ),
      grid(
        "speed on the baseline's bit generator over ours, then ns a value",
        where(cells, { table: "releases" }),
      ),
    ].join("\n\n"),
};
