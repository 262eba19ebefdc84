/** The ports beside their originals: the CPython in NPRAND_PYTHON, and on one thread the PyTorch in NPRAND_TORCH_PYTHON. */
import { baseline, current, importFrom } from "../builds.js";
import { inNode } from "../contenders/node.js";
import { NumPy } from "../contenders/numpy.js";
import { code, grid } from "../report.js";
import type { Suite } from "./suite.js";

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

/** `alias` is the module's name in the calls. */
function suiteOf(name: string, alias: string, needs?: string): Suite {
  const { original, setUp, calls } = PORTS[name];
  return {
    needs,
    onNewest: "the baseline",
    async measure({ time }) {
      const python = new NumPy(needs && process.env[needs]);
      const [now, before] = [
        await importFrom(current.folder, name),
        baseline && (await importFrom(baseline.folder, name)),
      ];
      try {
        for (const [call, per, theirCall = call] of calls) {
          await time({
            row: code(call),
            column: `against ${original}`,
            per,
            ours: (build) => inNode(setUp.ours, call, { [alias]: build === current ? now : before }),
            rival: () => python.contender(setUp.theirs, theirCall),
          });
        }
      } finally {
        python.close();
      }
    },
    report: (cells) => grid("ns an item", cells),
  };
}

export const python = suiteOf("python", "random");
export const torch = suiteOf("torch", "torch", "NPRAND_TORCH_PYTHON");
