/** Short arrays, and small samples, shuffles and vectors, where the call costs more than its draws. */
import { ours, SAMPLERS, theirs } from "../calls.js";
import { code, grid, summary, where } from "../report.js";
import type { Suite } from "./suite.js";

const ARRAYS = ["random(N)", "normal(1, 2, N)", "integers(0, 100, N)", "poisson(3, N)"];
const SEQUENCES = [
  "choice(1000, N)",
  "choice(x, N)",
  "choice(1000, N, false)",
  "choice(N, N, true, p)",
  "shuffle(x)",
  "shuffle(list)",
  "permutation(N)",
  "permutation(x)",
  "dirichlet(alpha)",
  "multinomial(100, p)",
];
const TABLES = [
  { table: "arrays", calls: ARRAYS, sizes: [10, 100, 1000] },
  { table: "sequences", calls: SEQUENCES, sizes: [10, 100] },
];

export const short: Suite = {
  onNewest: "all",
  async measure({ numpy, time }) {
    for (const { table, calls, sizes } of TABLES) {
      for (const call of calls) {
        for (const [name, source] of SAMPLERS) {
          for (const size of sizes) {
            await time({
              table,
              row: code(call),
              column: `${name}, N = ${size}`,
              per: 1000,
              ours: ours(source, call, size),
              rival: () => theirs(numpy, source, call, size),
            });
          }
        }
      }
    }
  },
  report: (cells) =>
    `${TABLES.map(({ table }) => grid("µs a call", where(cells, { table }))).join("\n\n")}

Over both tables ${summary(cells)}.`,
};
