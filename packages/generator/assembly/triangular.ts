/** The triangular distribution, by inversion of one uniform. */
import { parameter, runLength, outAt } from "./core";
import { pick } from "./maths";
import { random } from "./uniform";

export function triangular(n: i32): void {
  random(n);
  for (let i = 0; i < n;) {
    const left = parameter(0, i);
    const mode = parameter(1, i);
    const right = parameter(2, i);
    const base = right - left;
    const massLeft = (mode - left) / base;
    const spanLeft = (mode - left) * base;
    const spanRight = (right - mode) * base;
    for (const end = i + runLength(n); i < end; i++) {
      const u = load<f64>(outAt(i));
      const distance = sqrt(pick(u <= massLeft, u * spanLeft, (1 - u) * spanRight));
      store<f64>(outAt(i), pick(u <= massLeft, left + distance, right - distance));
    }
  }
}
