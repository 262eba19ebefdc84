/**
 * The logarithmic series distribution: algorithm LK of Kemp, "Efficient Generation of Logarithmically Distributed
 * Pseudo-Random Variables" (1981). An attempt takes one double, and a second if the first is below p.
 */
import { parameter, runLength, outAt } from "../../core/assembly/block";
import { nextDouble } from "../../core/assembly/words";
import { exp, log, toInt64 } from "./maths/elementary";

function nextLogseries(p: f64, logQ: f64): i64 {
  while (true) {
    const v = inline.always(nextDouble());
    if (v >= p) return 1;
    const q = 1 - exp(logQ * inline.always(nextDouble()));
    if (v > q * q) return 1 + i64(v < q);
    const count = toInt64(floor(1 + log(v) / log(q)));
    if (count >= 1 && v != 0) return count;
  }
}

export function logseries(n: i32): void {
  for (let i = 0; i < n;) {
    const p = parameter(0, i);
    const logQ = log(1 - p);
    for (const end = i + runLength(n); i < end; i++)
      store<i64>(outAt(i), inline.always(nextLogseries(p, logQ)));
  }
}
