/**
 * Records the answers of CPython 3.14 and PyTorch 2.14, which NPRAND_PYTHON and NPRAND_TORCH_PYTHON name:
 *
 *     node test/ports/record.js
 *
 * It writes the known answers of both ports, and PyTorch's outcomes for the first random programs, since PyTorch is
 * too large to install for every check.
 */
import { writeFileSync } from "node:fs";
import { CASES } from "./cases.js";
import { startOriginal } from "./original.js";
import { encode, randomProgram } from "./programs.js";

const RANDOM_PROGRAMS = 200;
/** How many of a call's values are kept, where their last bits may differ. */
const MOST_VALUES = 6;

function write(path, rows) {
  writeFileSync(
    new URL(`../../${path}`, import.meta.url),
    `[\n${rows.map((row) => JSON.stringify(row)).join(",\n")}\n]\n`,
  );
}

const [python, torch] = await Promise.all([startOriginal("python"), startOriginal("torch")]);
const outcomesOf = async (program) =>
  (await (program.port === "python" ? python : torch).run({ ...program, swapAt: null, most: MOST_VALUES }))
    .outcomes;

const known = [];
for (const program of CASES.map(encode)) known.push({ ...program, outcomes: await outcomesOf(program) });
write("test/known-answers/ports.json", known);

const random = [];
for (let seed = 0; seed < RANDOM_PROGRAMS; seed++)
  random.push(await outcomesOf(randomProgram("torch", seed)));
write("packages/torch/test/fixtures/programs.json", random);

python.close();
torch.close();
