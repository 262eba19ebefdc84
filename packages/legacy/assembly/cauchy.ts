/** The standard Cauchy distribution: the ratio of two normals. */
import { OUT } from "../../core/assembly/block";
import { begin, commit } from "../../core/assembly/scalar";
import { get, put, WORK } from "./doubles";
import { nextNormal, normals } from "./normal";

export function standardCauchyOne(slot: usize): f64 {
  begin(slot);
  return commit(slot, nextNormal() / nextNormal());
}

export function standardCauchy(n: i32): void {
  normals(WORK, 2 * n);
  for (let i = 0; i < n; i++) put(OUT, i, get(WORK, 2 * i) / get(WORK, 2 * i + 1));
}
