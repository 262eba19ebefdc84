/** The geometric distribution: by search from p = 1/3 up, and by a logarithm below. One double for each draw. */
import { isBroadcast, OUT, parameter, runLength, outAt } from "../../core/assembly/block";
import { begin, commit } from "../../core/assembly/scalar";
import { nextDouble } from "../../core/assembly/words";
import { get, uniforms } from "./doubles";
import { assignShare, clearGuide, followGuide, WORTH_A_GUIDE } from "./guide";
import { log } from "./maths/elementary";
import { logOfComplement } from "./maths/log1p";

const SEARCHED_FROM = 1.0 / 3.0;

function search(p: f64, u: f64): i64 {
  let trials: i64 = 1;
  for (let mass = p, sum = p; u > sum; sum += mass) {
    mass *= 1 - p;
    trials++;
    // The sum can come to rest below the largest draws, and NumPy then searches for ever.
    if (sum + mass == sum) break;
  }
  return trials;
}

function buildGuide(p: f64): void {
  clearGuide();
  for (let trials = 1, mass = p, sum = 0.0; mass > 1e-4; trials++, mass *= 1 - p) {
    assignShare(sum, sum + mass, trials);
    sum += mass;
  }
}

/** log(1 - p), for the latest p of a single draw. */
let latestChance: f64 = 0;
let latestLog: f64 = 0;

function singleGeometric(p: f64): f64 {
  const u = inline.always(nextDouble());
  if (p >= SEARCHED_FROM) return f64(search(p, u));
  if (p != latestChance) {
    latestLog = log(1 - p);
    latestChance = p;
  }
  const trials = abs(ceil(inline.always(logOfComplement(u)) / latestLog));
  return trials < 9007199254740992.0 ? trials : NaN;
}

export function geometricOne(slot: usize, p: f64): f64 {
  begin(slot);
  return commit(slot, singleGeometric(p));
}

export function geometric(n: i32, start: i32): void {
  if (n >= WORTH_A_GUIDE && !isBroadcast() && parameter(0, 0) >= SEARCHED_FROM) {
    const p = parameter(0, 0);
    if (start == 0) buildGuide(p);
    for (let i = 0; (i = followGuide(i, n, 0, 1)) < n; i++) store<i64>(outAt(i), search(p, nextDouble()));
    return;
  }
  uniforms(OUT, n);
  for (let i = 0; i < n;) {
    const p = parameter(0, i);
    const end = i + runLength(n);
    if (p >= SEARCHED_FROM) {
      for (; i < end; i++) store<i64>(outAt(i), search(p, get(OUT, i)));
    } else {
      const logQ = log(1 - p);
      for (; i < end; i++)
        store<i64>(outAt(i), i64(ceil(inline.always(logOfComplement(get(OUT, i))) / logQ)));
    }
  }
}
