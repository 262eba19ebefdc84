/**
 * The hypergeometric distribution. Up to 10 items are drawn one by one, with a double each, until the rarer kind runs
 * out. Larger samples use Stadlober's HRUA, "The Ratio of Uniforms Approach for Generating Discrete Random Variates"
 * (1990), whose attempts take two doubles.
 */
import { integerParameter, runLength, outAt } from "../../core/assembly/block";
import { nextDouble } from "../../core/assembly/words";
import { populationIsWrong } from "./faults";
import { log } from "./maths/elementary";
import { logGamma } from "./maths/log-gamma";

/** Counts the items of the rarer kind. */
function oneByOne(rare: i64, total: i64, sample: i64): i64 {
  let left = f64(rare);
  for (let drawn: i64 = 0; drawn < sample && left > 0; drawn++) {
    left -= floor(inline.always(nextDouble()) + left / f64(total - drawn));
  }
  return i64(f64(rare) - left);
}

/** Minus the logarithm of the probability of `z`, but for a constant. */
function cost(z: i64, rare: i64, common: i64, m: i64): f64 {
  return (
    logGamma(f64(z + 1)) +
    logGamma(f64(rare - z + 1)) +
    logGamma(f64(m - z + 1)) +
    logGamma(f64(common - m + z + 1))
  );
}

function ratioOfUniforms(from: i32, end: i32, good: i64, bad: i64, sample: i64): void {
  const total = good + bad;
  const rare = min(good, bad);
  const common = total - rare;
  const m = min(sample, total - sample);
  const p = f64(rare) / f64(total);
  const centre = f64(m) * p + 0.5;
  // The variance has `sample` where it should have `m`. That widens the hat, and is part of the stream.
  const spread = sqrt((f64(total - m) * f64(sample) * p * (1 - p)) / f64(total - 1) + 0.5);
  // 2·√(2/e) and 3 − 2·√(3/e).
  const width = 1.7155277699214135 * spread + 0.8989161620588988;
  const mode = i64(floor((f64(m + 1) * f64(rare + 1)) / f64(total + 2)));
  const modeCost = cost(mode, rare, common, m);
  const limit = min(f64(min(m, rare)) + 1, floor(centre + 16 * spread));

  for (let i = from; i < end;) {
    const x = inline.always(nextDouble());
    const w = centre + (width * (inline.always(nextDouble()) - 0.5)) / x;
    if (!(w >= 0 && w < limit)) continue;
    let z = i64(w);
    const t = modeCost - cost(z, rare, common, m);
    if (x * (4 - x) - 3 > t && (x * (x - t) >= 1 || 2 * log(x) > t)) continue;
    if (good > bad) z = m - z;
    store<i64>(outAt(i++), m < sample ? good - z : z);
  }
}

export function hypergeometric(n: i32): void {
  for (let i = 0, run = runLength(n); i < n; i += run) {
    const good = integerParameter(0, i);
    const bad = integerParameter(1, i);
    const sample = integerParameter(2, i);
    const total = good + bad;
    // Beyond 2^53 JavaScript's doubles cannot tell.
    if (total < sample || (sample > 10 && total + 2 < 0))
      populationIsWrong(f64(good) + f64(bad), f64(sample));
    if (sample > 10) {
      ratioOfUniforms(i, i + run, good, bad, sample);
      continue;
    }
    for (let k = i; k < i + run; k++) {
      const count = oneByOne(min(good, bad), total, sample);
      store<i64>(outAt(k), good > bad ? sample - count : count);
    }
  }
}
