/** Fisher's F and its noncentral form: a ratio of two chi-squares, the numerator drawn first. */
import { fillNoncentral } from "./chisquare";
import { parameter, outAt } from "./core";
import { drawTerms, setShape, term } from "./terms";

function writeRatio(i: i32, numerator: f64, denominator: f64): void {
  store<f64>(outAt(i), (numerator * parameter(1, i)) / (denominator * parameter(0, i)));
}

export function f(n: i32): void {
  for (let i = 0; i < n; i++) {
    setShape(2 * i, parameter(0, i) / 2);
    setShape(2 * i + 1, parameter(1, i) / 2);
  }
  drawTerms(0, 2 * n);
  for (let i = 0; i < n; i++) writeRatio(i, 2 * term(2 * i), 2 * term(2 * i + 1));
}

export function noncentralF(n: i32): void {
  fillNoncentral(n, 3);
  for (let i = 0; i < n; i++) writeRatio(i, load<f64>(outAt(i)), 2 * term(3 * i + 2));
}
