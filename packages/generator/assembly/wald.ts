/** The inverse Gaussian, by Michael, Schucany and Haas (1976): a normal gives two roots, and a uniform chooses one. */
import { nextDouble, parameter, SCRATCH, outAt } from "./core";
import { pick } from "./maths";
import { nextNormal } from "./normal";

export function wald(n: i32): void {
  for (let i = 0; i < n; i++) {
    store<f64>(outAt(i), inline.always(nextNormal()));
    store<f64>(usize(i) << 3, inline.always(nextDouble()), SCRATCH);
  }
  for (let i = 0; i < n; i++) {
    const mean = parameter(0, i);
    const z = load<f64>(outAt(i));
    const root = mean * (1 - 2 / (1 + sqrt(1 + (4 * parameter(1, i)) / (mean * z * z))));
    store<f64>(
      outAt(i),
      pick(load<f64>(usize(i) << 3, SCRATCH) <= mean / (mean + root), root, (mean * mean) / root),
    );
  }
}
