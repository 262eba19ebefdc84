/** What every engine runs. `project.js` puts the checkers and the programs beside this file. */
import * as nprand from "nprand";
import { RandomState } from "nprand/legacy";
import * as math from "nprand/math";
import * as python from "nprand/python";
import * as torch from "nprand/torch";
import { reportOfMini } from "./mini/report.js";
import { faultsOf } from "./packages/math/test/answers.js";
import { answers, frozen, maths, ports } from "./programs.js";
import { checkPorts } from "./test/known-answers/ports.js";
import { checkAll, digestOf, perform, start, valuesOf } from "./test/known-answers/runner.js";

const library = { ...nprand, RandomState };

function digestOfProgram(program) {
  const run = start(library, program);
  return program.calls.reduce((crc, call) => digestOf(valuesOf(perform(run, call) ?? []), crc), 0);
}

function canCompile() {
  try {
    return Boolean(new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)));
  } catch {
    return false;
  }
}

export function report() {
  try {
    const checked = checkAll(library, answers);
    const ported = checkPorts({ python, torch }, ports);
    return {
      digests: [checked.digest, ported.digest],
      faults: [...checked.faults, ...ported.faults, ...maths.flatMap((answer) => faultsOf(math, answer))],
      frozen: Object.fromEntries(frozen.map((program) => [program.name, digestOfProgram(program)])),
      mini: reportOfMini(),
      hasEntropy: nprand.defaultRng().random() !== nprand.defaultRng().random(),
      canCompile: canCompile(),
    };
  } catch (error) {
    return { error: String(error) };
  }
}
