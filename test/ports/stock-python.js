/**
 * Counts the values of `nprand/python` that differ from those of a CPython as it is installed, where `run.js` turns
 * glibc's fused multiply-add off. `NPRAND_PYTHON` names the Python. docs/python.md has the result.
 *
 *     node test/ports/stock-python.js
 */
import { execFileSync } from "node:child_process";
import { Random } from "@nprand/python";

const COUNT = 1_000_000;
const CALLS = [
  ["random"],
  ["uniform", 1, 2.5],
  ["triangular", 0, 3, 1],
  ["normalvariate", 0, 1],
  ["binomialvariate", 1000, 0.3],
  ["expovariate", 2],
  ["lognormvariate", 0, 1],
  ["gammavariate", 2.5, 1],
  ["betavariate", 0.5, 2.5],
  ["paretovariate", 3],
  ["weibullvariate", 1, 1.5],
  ["gauss", 0, 1],
  ["vonmisesvariate", 0, 4],
];

for (const [method, ...args] of CALLS) {
  const call = `${method}(${args.join(", ")})`;
  const script = `import array, random, sys
random.seed(42)
array.array("d", [random.${call} for _ in range(${COUNT})] + [random.random()]).tofile(sys.stdout.buffer)`;
  const bytes = execFileSync(process.env.NPRAND_PYTHON ?? "python3", ["-c", script], { maxBuffer: Infinity });
  const theirs = new Float64Array(new Uint8Array(bytes).buffer);
  const rng = new Random(42);
  const errors = theirs
    .subarray(0, COUNT)
    .map((value) => Math.abs((rng[method](...args) - value) / value) || 0);
  const largest = errors.reduce((a, b) => Math.max(a, b)).toExponential(1);
  const next = rng.random() === theirs[COUNT] ? "agrees" : "differs";
  console.log(
    `${call}: ${errors.filter(Boolean).length} of ${COUNT} differ, by at most ${largest} of the value; the next draw ${next}`,
  );
}
