/**
 * Runs seeded random programs here and in a live NumPy 2.5, and compares them. Partway through each program the two
 * sides swap their states as text, and go on from the other's.
 *
 *     npm run test:numpy -- [--programs 10000] [--seed 0]
 */
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual, parseArgs } from "node:util";
import * as nprand from "nprand";
import { RandomState } from "nprand/legacy";
import { decode, perform, start, valuesOf } from "../known-answers/runner.js";
import { differenceOf } from "./compare.js";
import { printProgram, randomProgram } from "./programs.js";
import { PYTHON, quit, requireNumPy } from "./python.js";

/** So many programs wait on Python at a time, which keeps both sides busy. */
const IN_FLIGHT = 32;
const MAX_PRINTED = 10;
const library = { ...nprand, RandomState };

function startNumPy() {
  const version = requireNumPy();
  const env = {
    ...process.env,
    GLIBC_TUNABLES: "glibc.cpu.hwcaps=-FMA,-FMA4,-AVX2,-AVX",
    OPENBLAS_NUM_THREADS: "1",
  };
  const oracle = fileURLToPath(new URL("oracle.py", import.meta.url));
  const child = spawn(PYTHON, ["-I", oracle], { env, stdio: ["pipe", "pipe", "inherit"] });
  return { version, input: child.stdin, lines: createInterface(child.stdout)[Symbol.asyncIterator]() };
}

function drawPrepared({ sampler }, [, positional]) {
  const [a, weights, size] = decode(positional);
  return nprand.prepareChoice(a, weights)(sampler, size);
}

function attempt(run, call) {
  try {
    return { result: (call[0] === "prepareChoice" ? drawPrepared : perform)(run, call) };
  } catch (error) {
    return { error };
  }
}

function restored(program, text) {
  const run = start(library, program);
  run.sampler.restore(text);
  return run;
}

const stateOf = ({ sampler, source }) => sampler.getState?.({ legacy: false }) ?? source.state;

/** Returns the first difference, given our run of the calls before the swap and NumPy's reply. */
function firstDifference({ program, before, outcomes }, [first, second], tally) {
  const after = restored(program, first.state);
  const agreeAtSwap = isDeepStrictEqual(stateOf(before), stateOf(after));
  const theirs = [...first.outcomes, ...second.outcomes];
  for (const [i, call] of program.calls.entries()) {
    if (i === program.swapAt && !agreeAtSwap) break;
    const ours = outcomes[i] ?? attempt(after, call);
    const difference = differenceOf(call, ours, theirs[i]);
    if (difference) return `call ${i + 1}, ${call[0]}: ${difference}`;
    tally.calls++;
    if (ours.error) tally.errors++;
    else tally.values += valuesOf(ours.result).length;
  }
  if (!agreeAtSwap) return `the states differ after call ${program.swapAt}`;
  const agreeAtEnd = isDeepStrictEqual(stateOf(after), stateOf(restored(program, second.state)));
  return agreeAtEnd ? undefined : "the states differ at the end";
}

const { values: options } = parseArgs({
  options: { programs: { type: "string", default: "10000" }, seed: { type: "string", default: "0" } },
});
const [count, firstSeed] = [Number(options.programs), Number(options.seed)];
if (!Number.isInteger(count) || count < 1) quit(`--programs must be a count, got ${options.programs}`);
if (!Number.isInteger(firstSeed)) quit(`--seed must be an integer, got ${options.seed}`);

// Programs reach the parameters that warn, on purpose.
process.removeAllListeners("warning");
const numpy = startNumPy();
const tally = { calls: 0, errors: 0, values: 0, failures: 0 };
const waiting = [];

for (let seed = firstSeed; seed < firstSeed + count || waiting.length > 0;) {
  for (; seed < firstSeed + count && waiting.length < IN_FLIGHT; seed++) {
    const program = randomProgram(seed);
    const before = start(library, program);
    const outcomes = program.calls.slice(0, program.swapAt).map((call) => attempt(before, call));
    numpy.input.write(`${JSON.stringify({ ...program, checkpoint: before.sampler.checkpoint() })}\n`);
    waiting.push({ seed, program, before, outcomes });
  }
  const pending = waiting.shift();
  const { value: line } = await numpy.lines.next();
  if (line === undefined)
    quit(`Python stopped in the program of seed ${pending.seed}:\n${printProgram(pending.program, true)}`);
  const difference = firstDifference(pending, JSON.parse(line), tally);
  if (!difference) continue;
  console.log(`Seed ${pending.seed}: ${difference}`);
  if (++tally.failures > MAX_PRINTED) continue;
  console.log(`Run it again with: npm run test:numpy -- --programs 1 --seed ${pending.seed}\n`);
  console.log(`// TypeScript\n${printProgram(pending.program, false)};\n`);
  console.log(`# Python\n${printProgram(pending.program, true)}\n`);
}
numpy.input.end();

console.log(
  `${count} programs against NumPy ${numpy.version}: ${tally.failures} with a difference. ` +
    `${tally.calls} calls agreed, on ${tally.values} values and ${tally.errors} errors.`,
);
process.exitCode = tally.failures > 0 ? 1 : 0;
