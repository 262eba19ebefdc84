/** The Cauchy distribution: a ratio of two normals, the numerator drawn first. */
import { begin, BLOCK, commit, SCRATCH, slot } from "./host";
import { fillNormals, nextNormal } from "./normal";

export function standardCauchyOne(seat: usize): f64 {
  begin(seat);
  return commit(seat, nextNormal() / nextNormal());
}

export function standardCauchy(n: i32): void {
  for (let i = 0; i < n;) {
    const count = min(n - i, BLOCK / 2);
    fillNormals(SCRATCH, 2 * count);
    for (let at = SCRATCH, end = i + count; i < end; i++, at += 16)
      store<f64>(slot(i), load<f64>(at) / load<f64>(at, 8));
  }
}
