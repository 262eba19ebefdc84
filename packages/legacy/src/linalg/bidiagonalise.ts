import { productOf, reflectFour, type Reflection, reflectionOf } from "./reflection.js";
import { addMultiple, newVectors, type Vectors } from "./vectors.js";
import { newVector } from "./workspace.js";

/** A = U·B·Vᵀ, where B has the diagonal d and, above it, e. U and V are orthogonal, and held by columns. */
export interface Bidiagonal {
  d: Float64Array;
  e: Float64Array;
  u: Vectors;
  v: Vectors;
}

/** Golub and Kahan's reduction (`dgebd2`), which clears a column and a row in turn. Overwrites the columns. */
export function bidiagonalise(columns: Vectors): Bidiagonal {
  const n = columns.length;
  const d = new Float64Array(n);
  const e = new Float64Array(n);
  const [image, sums] = newVectors(2);
  const left: Reflection[] = [];
  const right: Reflection[] = [];
  for (let k = 0; k < n; k++) {
    left[k] = reflectionOf(columns[k], k);
    d[k] = left[k].beta;
    if (k === n - 1) break;
    const row = newVector();
    for (let j = k + 1; j < n; j += 4) reflectFour(columns, j, left[k], sums);
    for (let j = k + 1; j < n; j++) row[j] = columns[j][k];
    right[k] = reflectionOf(row, k + 1);
    e[k] = right[k].beta;
    reflectRows(columns, right[k], image.fill(0));
  }
  return { d, e, u: productOf(left, n, sums), v: productOf(right, n, sums) };
}

/** Reflects the rows from the reflection's start on, but walks down the columns. `image` is scratch space, zeroed. */
function reflectRows(columns: Vectors, { v, start, tau }: Reflection, image: Float64Array): void {
  if (tau === 0) return;
  const n = v.length;
  for (let j = start + 1; j < n; j++) addMultiple(image, v[j], columns[j], start);
  addMultiple(image, 1, columns[start], start);
  // Backwards, since the last columns are those still in the cache.
  for (let j = n - 1; j >= start; j--) addMultiple(columns[j], -tau * v[j], image, start);
}
