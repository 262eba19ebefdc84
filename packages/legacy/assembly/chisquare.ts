/** The chi-square distribution: twice a gamma. */
import { isBroadcast, OUT, parameter } from "../../core/assembly/block";
import { begin, commit } from "../../core/assembly/scalar";
import { get, put, WORK } from "./doubles";
import { gammas, nextGamma } from "./gamma";

export function nextChisquare(df: f64): f64 {
  return 2 * nextGamma(df / 2);
}

export function chisquareOne(slot: usize, df: f64): f64 {
  begin(slot);
  return commit(slot, nextChisquare(df));
}

export function chisquare(n: i32): void {
  for (let i = 0, count = isBroadcast() ? n : 1; i < count; i++) put(WORK, i, parameter(0, i) / 2);
  gammas(OUT, n, WORK, isBroadcast());
  for (let i = 0; i < n; i++) put(OUT, i, 2 * get(OUT, i));
}
