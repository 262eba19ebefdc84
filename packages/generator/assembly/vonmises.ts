/**
 * The von Mises distribution, by Best and Fisher (1979): an attempt takes two uniforms, and the sign one more. Below
 * kappa 1e-8 it is one uniform, and above 1e6 one normal.
 */
// The compiler's cosine has the same bits, and a kilobyte more code for the angles beyond π.
import { cos } from "../../legacy/assembly/maths/angles";
import { nextDouble, parameter, runLength, outAt } from "./core";
import { log } from "./maths";
import { nextNormal } from "./normal";

const PI: f64 = 3.141592653589793;

/** The parameter of the wrapped Cauchy envelope. */
function envelope(kappa: f64): f64 {
  if (kappa < 1e-5) return 1 / kappa + kappa;
  const tau = 1 + sqrt(1 + 4 * kappa * kappa);
  const rho = (tau - sqrt(2 * tau)) / (2 * kappa);
  return (1 + rho * rho) / (2 * rho);
}

function byRejection(mu: f64, kappa: f64, s: f64): f64 {
  while (true) {
    const z = cos(PI * inline.always(nextDouble()));
    const cosine = (1 + s * z) / (s + z);
    const y = kappa * (s - cosine);
    const v = inline.always(nextDouble());
    if (!(y * (2 - y) - v >= 0 || log(y / v) + 1 - y >= 0)) continue;
    const angle = copysign(Math.acos(cosine), inline.always(nextDouble()) - 0.5) + mu;
    const turned = abs(angle) + PI;
    return ((turned < 2 * PI ? turned : turned % (2 * PI)) - PI) * f64(1 - 2 * i32(angle < 0));
  }
}

function nearlyNormal(mu: f64, kappa: f64): f64 {
  let angle = mu + sqrt(1 / kappa) * nextNormal();
  // NumPy wraps by one turn at most.
  if (angle < -PI) angle += 2 * PI;
  return angle > PI ? angle - 2 * PI : angle;
}

export function vonmises(n: i32): void {
  for (let i = 0; i < n;) {
    const mu = parameter(0, i);
    const kappa = parameter(1, i);
    const s = envelope(kappa);
    for (const end = i + runLength(n); i < end; i++) {
      if (kappa < 1e-8) store<f64>(outAt(i), PI * (2 * nextDouble() - 1));
      else if (kappa <= 1e6) store<f64>(outAt(i), byRejection(mu, kappa, s));
      else store<f64>(outAt(i), kappa > 1e6 ? nearlyNormal(mu, kappa) : NaN);
    }
  }
}
