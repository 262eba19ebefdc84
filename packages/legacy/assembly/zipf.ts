/**
 * The Zipf distribution, cut off at 2^63, by rejection: Devroye, "Non-Uniform Random Variate Generation" (1986), page
 * 551. An attempt takes two doubles.
 */
import { parameter, runLength, outAt } from "../../core/assembly/block";
import { nextDouble } from "../../core/assembly/words";
import { exp, pow } from "./maths/elementary";

function nextZipf(power: f64, b: f64, tooSmall: f64): i64 {
  while (true) {
    const u = 1 - inline.always(nextDouble());
    const v = inline.always(nextDouble());
    if (u < tooSmall) continue;
    const x = floor(pow(u, -1 / power));
    // The test below passes for 1, whatever v is.
    if (x == 1) return 1;
    if (x >= 9223372036854775808.0) continue;
    const t = pow(1 + 1 / x, power);
    if ((v * x * (t - 1)) / (b - 1) <= t / b) return i64(x);
  }
}

export function zipf(n: i32): void {
  for (let i = 0; i < n;) {
    const power = parameter(0, i) - 1;
    const b = pow(2, power);
    // Near a = 1 most attempts pass 2^63, which is below e^44. This spares them the power.
    const tooSmall = power < 0.1 ? exp(-44 * power) : 0;
    for (const end = i + runLength(n); i < end; i++) {
      // From a = 1025, b overflows and NumPy rejects for ever. The limit is 1.
      store<i64>(outAt(i), b == Infinity ? 1 : inline.always(nextZipf(power, b, tooSmall)));
    }
  }
}
