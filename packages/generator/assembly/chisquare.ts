/**
 * The chi-square distribution, twice a gamma of shape df/2, and its noncentral form.
 *
 * With df > 1 a noncentral draw takes a chi-square of df - 1 and then a normal. Otherwise it takes a Poisson count k of
 * mean nonc/2, and then a chi-square of df + 2k.
 */
import { fillGammas, nextGamma, NORMAL, replaceShapes } from "./gamma";
import { begin, commit, isBroadcast, OUT, parameter, outAt } from "./core";
import { nextPoisson } from "./poisson";
import { drawTerms, setShape, term } from "./terms";

export function chisquareOne(slot: usize, df: f64): f64 {
  begin(slot);
  return commit(slot, 2 * nextGamma(df / 2));
}

export function chisquare(n: i32): void {
  if (isBroadcast()) {
    for (let i = 0; i < n; i++) store<f64>(outAt(i), parameter(0, i) / 2);
    replaceShapes(OUT, outAt(n));
  } else {
    fillGammas(OUT, n, parameter(0, 0) / 2);
  }
  for (let i = 0; i < n; i++) store<f64>(outAt(i), 2 * load<f64>(outAt(i)));
}

/**
 * Writes `n` noncentral chi-squares. `width` is 2, for the parameters df and nonc; or 3, for df, a second df and nonc, and
 * then every third term is a gamma of half the second df.
 */
export function fillNoncentral(n: i32, width: i32): void {
  let drawn = 0;
  for (let i = 0; i < n; i++) {
    let df = parameter(0, i);
    const nonc = parameter(width - 1, i);
    const shifted = nonc > 0 && df > 1;
    if (nonc > 0 && !shifted) {
      drawTerms(drawn, width * i);
      drawn = width * i;
      df += f64(nextPoisson(nonc / 2) << 1);
    }
    // Shape 0 draws nothing.
    setShape(width * i, nonc != nonc ? 0 : (shifted ? df - 1 : df) / 2);
    setShape(width * i + 1, shifted ? NORMAL : 0);
    if (width == 3) setShape(3 * i + 2, parameter(1, i) / 2);
  }
  drawTerms(drawn, width * n);
  for (let i = 0; i < n; i++) {
    const nonc = parameter(width - 1, i);
    const shift = nonc > 0 && !(parameter(0, i) > 1) ? 0 : term(width * i + 1) + sqrt(nonc);
    store<f64>(outAt(i), 2 * term(width * i) + shift * shift);
  }
}

export function noncentralChisquare(n: i32): void {
  fillNoncentral(n, 2);
}
