import { productOf, type Reflection, reflectionOf } from "../../../legacy/src/linalg/reflection.js";
import { addMultiple, dot, fourDots, newVectors, type Vectors } from "../../../legacy/src/linalg/vectors.js";

/** A = Q·T·Qᵀ, where T has the diagonal d and, on both sides of it, e. Q is orthogonal, and held by columns. */
export interface Tridiagonal {
  d: Float64Array;
  e: Float64Array;
  q: Vectors;
}

/** Householder's reduction of a symmetric matrix (`dsytd2`). Overwrites the columns of its lower triangle. */
export function tridiagonalise(columns: Vectors): Tridiagonal {
  const n = columns.length;
  const d = new Float64Array(n);
  const e = new Float64Array(n);
  const [w, sums] = newVectors(2);
  // With the diagonal kept apart, a column's leading zeros let four sums start at the same row.
  columns.forEach((column, j) => {
    d[j] = column[j];
    column[j] = 0;
  });
  const reflections: Reflection[] = [];
  for (let k = 0; k < n - 1; k++) {
    reflections[k] = reflectionOf(columns[k], k + 1);
    e[k] = reflections[k].beta;
    reflectBothSides(d, columns, reflections[k], w.fill(0), sums);
  }
  return { d, e, q: productOf(reflections, n, sums) };
}

/** H·A·H = A − v·wᵀ − w·vᵀ, with p = tau·A·v and w = p − tau·(p·v)·v / 2. */
function reflectBothSides(
  d: Float64Array,
  columns: Vectors,
  { v, start, tau }: Reflection,
  w: Float64Array,
  sums: Float64Array,
): void {
  if (tau === 0) return;
  const n = v.length;
  for (let j = start; j < n; j++) {
    const lane = (j - start) % 4;
    if (lane === 0) fourDots(sums, columns[j], v, j + 1);
    addMultiple(w, tau * v[j], columns[j], j + 1);
    w[j] = w[j] + tau * v[j] * d[j] + tau * sums[lane];
  }
  addMultiple(w, -0.5 * tau * dot(w, v, start), v, start);
  for (let j = n - 1; j >= start; j--) {
    addMultiple(columns[j], -v[j], w, j + 1);
    addMultiple(columns[j], -w[j], v, j + 1);
    d[j] = d[j] - v[j] * w[j] - w[j] * v[j];
  }
}
