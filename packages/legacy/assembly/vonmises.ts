/**
 * The von Mises distribution: Best and Fisher, "Efficient Simulation of the von Mises Distribution" (1979). An attempt
 * takes two doubles, and one more gives the sign.
 */
import { OUT, parameter, runLength } from "../../core/assembly/block";
import { nextDouble } from "../../core/assembly/words";
import { put } from "./doubles";
import { acos, cos, withinTurn } from "./maths/angles";
import { log } from "./maths/elementary";

const PI = 3.141592653589793;

/** The parameter of the wrapped Cauchy envelope. */
function envelope(kappa: f64): f64 {
  if (kappa < 1e-5) return 1 / kappa + kappa;
  const tau = 1 + sqrt(1 + 4 * kappa * kappa);
  const rho = (tau - sqrt(2 * tau)) / (2 * kappa);
  return (1 + rho * rho) / (2 * rho);
}

function deviation(kappa: f64, s: f64): f64 {
  while (true) {
    const z = cos(PI * inline.always(nextDouble()));
    const w = (1 + s * z) / (s + z);
    const y = kappa * (s - w);
    const v = inline.always(nextDouble());
    if (y * (2 - y) - v >= 0 || log(y / v) + 1 - y >= 0) {
      return acos(w) * copysign(1, inline.always(nextDouble()) - 0.5);
    }
  }
}

function wrap(angle: f64): f64 {
  return (withinTurn(abs(angle) + PI) - PI) * f64(1 - 2 * i32(angle < 0));
}

export function vonmises(n: i32): void {
  for (let i = 0; i < n;) {
    const mu = parameter(0, i);
    const kappa = parameter(1, i);
    const s = envelope(kappa);
    for (const end = i + runLength(n); i < end; i++) {
      if (isNaN(kappa)) put(OUT, i, NaN);
      else if (kappa < 1e-8) put(OUT, i, PI * (2 * nextDouble() - 1));
      // From about 2^53 the envelope collapses and NumPy rejects for ever. The limit is the mean.
      else put(OUT, i, wrap(s > 1 ? deviation(kappa, s) + mu : mu));
    }
  }
}
