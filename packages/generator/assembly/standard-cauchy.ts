/** The Cauchy distribution: a ratio of two normals, the numerator drawn first. */
import { begin, BLOCK, commit, SCRATCH, outAt } from "./core";
import { fillNormals, nextNormal } from "./normal";

export function standardCauchyOne(slot: usize): f64 {
  begin(slot);
  return commit(slot, nextNormal() / nextNormal());
}

export function standardCauchy(n: i32): void {
  for (let i = 0; i < n;) {
    const count = min(n - i, BLOCK / 2);
    fillNormals(SCRATCH, 2 * count);
    for (let at = SCRATCH, end = i + count; i < end; i++, at += 16)
      store<f64>(outAt(i), load<f64>(at) / load<f64>(at, 8));
  }
}
