/** Householder reflections. */
import { EPS, hypot, min, sign, sqrt, TINY } from "./scalar.js";
import { addMultiple, dot, fourDots, largest, newVectors, scale, type Vectors } from "./vectors.js";

/** I − tau·v·vᵀ on the indices from `start` on. It takes the vector it was made for to (beta, 0, 0, …). */
export interface Reflection {
  v: Float64Array;
  start: number;
  tau: number;
  beta: number;
}

/** 2^600: it brings any vector whose squares would underflow back to where they do not, and exactly. */
const LIFT = 4.149515568880993e180;

/** The reflection that clears v beyond `start` (`dlarfg`), or the identity if that is clear already. It takes v over. */
export function reflectionOf(v: Float64Array, start: number): Reflection {
  const tail = v.subarray(start);
  if (largest([tail.subarray(1)]) === 0) return { v, start, tau: 0, beta: v[start] };
  const lift = dot(v, v, start) < TINY / EPS ? LIFT : 1;
  scale(tail, lift);
  const head = v[start];
  const beta = -sign(head) * hypot(head, sqrt(dot(v, v, start + 1)));
  scale(tail, 1 / (head - beta));
  v[start] = 1;
  return { v, start, tau: (beta - head) / beta, beta: beta / lift };
}

/** Reflects the four vectors from number `first` on, or those that are left. `sums` is scratch space. */
export function reflectFour(
  vectors: Vectors,
  first: number,
  { v, start, tau }: Reflection,
  sums: Float64Array,
): void {
  if (tau === 0) return;
  fourDots(sums, vectors[first], v, start + 1);
  for (let j = first; j < min(first + 4, vectors.length); j++) {
    // The term of v's leading 1 is added last, as in `dlarf1f`.
    addMultiple(vectors[j], -tau * (sums[j - first] + vectors[j][start]), v, start);
  }
}

/** The columns of the product of the reflections, whose starts must increase. */
export function productOf(reflections: Reflection[], n: number, sums: Float64Array): Vectors {
  const columns = newVectors(n);
  columns.forEach((column, j) => (column[j] = 1));
  // Four columns stay in the cache while they meet every reflection, last first. One that starts beyond a column finds
  // only zeros there, and leaves them so.
  for (let j = 0; j < n; j += 4) {
    for (let k = min(reflections.length, j + 4); k--;) reflectFour(columns, j, reflections[k], sums);
  }
  return columns;
}
