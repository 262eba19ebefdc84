/**
 * `npm run bench:ports -- python|torch [--write]`
 *
 * Times a port beside its original, turn and turn about: the CPython in NPRAND_PYTHON, or on one thread the PyTorch in
 * NPRAND_TORCH_PYTHON. `--write` puts the table into `docs/performance.md`.
 */
import { parseArgs } from "node:util";
import * as random from "@nprand/python";
import * as torch from "@nprand/torch";
import { inNode } from "./contenders/node.js";
import { NumPy } from "./contenders/numpy.js";
import { figure, markdownTable, times, writeSection } from "./report.js";
import { median, ratioWithinTurns, takeTurns } from "./timing.js";

interface Port {
  original: string;
  setUp: { ours: string; theirs: string };
  /** Each call, the items that it handles, and Python's spelling if that differs. */
  calls: [ours: string, items: number, theirs?: string][];
}

const PORTS: Record<string, Port> = {
  python: {
    original: "CPython",
    setUp: {
      ours: "random.seed(1); const r = new random.Random(1), few = [...random.range(100)], many = [...random.range(1e5)]",
      theirs:
        "import random; random.seed(1); r = random.Random(1); few = list(range(100)); many = list(range(10**5))",
    },
    calls: [
      ...["r", "random"].flatMap((on) =>
        ["random()", "randint(1, 6)", "choice(few)", "gauss(0, 1)"].map((call): [string, number] => [
          `${on}.${call}`,
          1,
        ]),
      ),
      ["random.shuffle(many)", 1e5],
      ["random.sample(many, 100)", 100],
      ["random.gammavariate(3, 2)", 1],
      ["random.seed(7)", 1],
    ],
  },
  torch: {
    original: "PyTorch",
    setUp: {
      ours: "torch.manualSeed(1); const weights = torch.rand(5e4)",
      theirs: "import torch; torch.set_num_threads(1); torch.manual_seed(1); weights = torch.rand(50000)",
    },
    calls: [
      ["torch.rand(1e6)", 1e6, "torch.rand(10**6)"],
      ["torch.randn(1e6)", 1e6, "torch.randn(10**6)"],
      ["torch.randperm(1e6)", 1e6, "torch.randperm(10**6)"],
      ["torch.randint(100, 1e6)", 1e6, "torch.randint(100, (10**6,))"],
      ["torch.normal(0, 0.02, 1e6)", 1e6, "torch.normal(0, 0.02, (10**6,))"],
      ["torch.multinomial(weights, 1)", 5e4],
      ["torch.rand(1)", 1],
    ],
  },
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: "boolean", default: false } },
});
const [name] = positionals;
if (!(name in PORTS)) {
  console.error(`bench: name one of ${Object.keys(PORTS).join(", ")}`);
  process.exit(2);
}
if (name === "torch") process.env.NPRAND_PYTHON = process.env.NPRAND_TORCH_PYTHON ?? "python3";

const { original, setUp, calls } = PORTS[name];
const python = NumPy.start();
const rows: string[][] = [];
for (const [call, items, theirCall = call] of calls) {
  const [ours, theirs] = await takeTurns([
    inNode(setUp.ours, call, { random, torch }),
    python.contender(setUp.theirs, theirCall),
  ]);
  const ratio = ratioWithinTurns(theirs, ours);
  rows.push([`\`${call}\``, figure(median(ours) / items), figure(median(theirs) / items), times(ratio)]);
}
python.close();
const table = markdownTable(["call", "ns an item", `${original}'s`, `speed over ${original}'s`], rows);
console.log(await writeSection(name, table, values.write));
