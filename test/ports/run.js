/**
 * Runs seeded random programs here and in a live CPython 3.14 or PyTorch 2.14, and compares them. Partway through each
 * program the two sides swap their states, and go on from the other's.
 *
 *     npm run test:python -- [--programs 10000] [--seed 0]
 *     npm run test:torch -- [--programs 10000] [--seed 0]
 */
import { parseArgs } from "node:util";
import * as python from "@nprand/python";
import * as torch from "@nprand/torch";
import { differenceOf, performPort, startPort } from "../known-answers/ports.js";
import { decode } from "../known-answers/runner.js";
import { PORT_NAMES, startOriginal } from "./original.js";
import { randomProgram } from "./programs.js";

/** The share of values that may differ in their last bits, in the methods where any may. */
const MOST_INEXACT = 0.01;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { programs: { type: "string", default: "10000" }, seed: { type: "string", default: "0" } },
});
const [port] = positionals;
const [count, firstSeed] = [Number(options.programs), Number(options.seed)];
const tally = { calls: 0, values: 0, errors: 0, failures: 0 };
/** For each method whose last bits may differ, how many values were compared and how many did. */
const inexact = {};

async function firstDifference(original, { calls, swapAt }) {
  const run = startPort({ python, torch }, { port });
  const { generator } = run;
  const ours = calls.slice(0, swapAt).map((call) => performPort(run, call));
  const state = port === "python" ? JSON.stringify(generator.getstate()) : [...generator.getState()];
  const reply = await original.run({ port, calls, swapAt, state });
  if (port === "python") generator.restore(reply.state);
  else generator.setState(reply.state);

  for (const [i, call] of calls.entries()) {
    const result = ours[i] ?? performPort(run, call);
    const difference = differenceOf(call, result, reply.outcomes[i]);
    if (difference) return `call ${i + 1}, ${JSON.stringify(call).slice(0, 400)}, ${difference}`;
    tally.calls++;
    if (Array.isArray(result)) tally.values += result.length;
    else tally.errors++;
    decode(reply.outcomes[i].values)?.forEach((value, k) => {
      const counts = (inexact[call[0]] ??= { all: 0, differing: 0 });
      counts.all++;
      if (!Object.is(value, result[k])) counts.differing++;
    });
  }
  return undefined;
}

try {
  if (!PORT_NAMES.includes(port) || positionals.length > 1)
    throw new Error(`name one of ${PORT_NAMES.join(", ")}`);
  if (!Number.isInteger(count) || count < 1)
    throw new Error(`--programs must be a count, got ${options.programs}`);
  if (!Number.isInteger(firstSeed)) throw new Error(`--seed must be an integer, got ${options.seed}`);
  const original = await startOriginal(port);
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const difference = await firstDifference(original, randomProgram(port, seed));
    if (!difference) continue;
    tally.failures++;
    console.log(
      `Seed ${seed}: ${difference}\nRun it again with: npm run test:${port} -- --programs 1 --seed ${seed}\n`,
    );
  }
  original.close();
  console.log(
    `${count} programs against ${original.title}: ${tally.failures} with a difference. ` +
      `${tally.calls} calls agreed, on ${tally.values} values and ${tally.errors} errors.`,
  );
  for (const [method, { all, differing }] of Object.entries(inexact)) {
    console.log(`${method}: ${differing} of ${all} doubles differ in their last bits.`);
    // A few values say nothing of a share.
    if (all >= 10_000 && differing > MOST_INEXACT * all) tally.failures++;
  }
  process.exitCode = tally.failures > 0 ? 1 : 0;
} catch (error) {
  console.error(`test/ports: ${error.message}`);
  process.exit(2);
}
