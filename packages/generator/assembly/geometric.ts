/** The geometric distribution. From p = 1/3, a sequential search on one uniform; below it, one exponential. */
import { fillExponentials, nextExponential } from "./exponential";
import { fillByInversion, invertOnce } from "./guide";
import { begin, commit, parameter, runLength, outAt } from "./core";
import { log1p } from "./maths";

let chance: f64 = 0;

function search(u: f64): i32 {
  let trials = 1;
  for (let mass = chance, total = chance; u > total; trials++) {
    mass *= 1 - chance;
    // Rounding can stall the total below the greatest uniforms. NumPy then never returns.
    if (total + mass == total) return trials + 1;
    total += mass;
  }
  return trials;
}

/** log(1 - p), for the latest p of a single draw. */
let latestChance: f64 = 0;
let latestLog: f64 = 0;

export function geometricOne(slot: usize, p: f64): f64 {
  begin(slot);
  if (p >= 1.0 / 3.0) {
    chance = p;
    return commit(slot, f64(invertOnce(search, 0, p)));
  }
  if (p != latestChance) {
    latestLog = log1p(-p);
    latestChance = p;
  }
  const trials = ceil(-inline.always(nextExponential()) / latestLog);
  return commit(slot, trials < 9007199254740992.0 ? trials : NaN);
}

export function geometric(n: i32): void {
  for (let i = 0, run = runLength(n); i < n; i += run) {
    chance = parameter(0, i);
    if (chance >= 1.0 / 3.0) {
      // The guide table's key has an n of 0, which no binomial uses.
      fillByInversion(outAt(i), run, search, 0, chance);
      continue;
    }
    fillExponentials(outAt(i), run);
    const logFailure = log1p(-chance);
    for (let at = outAt(i), end = outAt(i + run); at < end; at += 8) {
      const trials = ceil(-load<f64>(at) / logFailure);
      store<i64>(at, trials >= 9223372036854775808.0 ? i64.MAX_VALUE : i64(trials));
    }
  }
}
