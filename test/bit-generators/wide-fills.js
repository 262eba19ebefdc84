/** Calls that are long enough for the wide-arithmetic loops, and the known answers. Any engine can run it. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import * as nprand from "nprand";
import { RandomState } from "nprand/legacy";
import { checkAll } from "../known-answers/runner.js";
import { CLASSES, dumps, PROGRAMS, run } from "./programs.js";

/** Both sides of the least lengths for those loops, and of a block and a window. */
const LENGTHS = [1, 63, 64, 65, 127, 128, 129, 255, 256, 257, 1023, 1025, 2047, 2049, 10_001];
/** Ranges of which Lemire's method rejects almost nothing, a quarter and a half, and one over 2^63. */
const RANGES = [10n ** 12n, 3n << 62n, (1n << 63n) + 1n, (1n << 64n) - 1n];

function digestOf(bits) {
  const rng = new nprand.Generator(bits);
  const hash = createHash("sha256");
  for (const length of LENGTHS) {
    hash.update(bits.randomRaw(length));
    for (const range of RANGES) hash.update(rng.integers(0n, range, length, "uint64"));
    hash.update(rng.integers(-(2 ** 52), 2 ** 52 - 7, length));
    hash.update(rng.random(length, "float32"));
    hash.update(dumps(bits.state));
  }
  return hash.digest("hex");
}

export function longFills() {
  const { PCG64, PCG64DXSM, Philox, MT19937 } = CLASSES;
  // The counter's low word wraps within a call, and then all four words do.
  const counters = [0n, (1n << 64n) - 3000n, (1n << 256n) - 3000n];
  const philoxes = counters.map((counter) => new Philox({ key: 7n, counter }));
  return [new PCG64(1), new PCG64DXSM(2), new MT19937(3), ...philoxes].map(digestOf);
}

export function knownAnswers() {
  const answers = JSON.parse(readFileSync(new URL("../known-answers/answers.json", import.meta.url), "utf8"));
  return { programs: PROGRAMS.map(run), samplers: checkAll({ ...nprand, RandomState }, answers) };
}
