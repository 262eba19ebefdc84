/** The factor of a covariance, by Cholesky's method with pivoting, which a singular matrix does not upset. */

/** A share of a variance below this is the rounding error of the earlier steps. */
const NEGLIGIBLE = 1e-13;

export interface Factor {
  /** The components, in the order in which they were taken. */
  order: number[];
  /** The lower triangle L. Row `i` belongs to the component `order[i]`, and L·Lᵀ is the covariance in that order. */
  rows: number[][];
  rank: number;
}

/** Reads the lower triangle of the `n` by `n` matrix `cov`. */
export function factorise(cov: Float64Array, n: number): Factor {
  const components = Array.from({ length: n }, (_, index) => {
    const variance = Math.max(cov[index * n + index], 0);
    return { index, variance, unexplained: variance, row: [] as number[] };
  });
  // A share, so that a component's units do not matter.
  const shareOf = (i: number): number => components[i].unexplained / components[i].variance || 0;
  let rank = 0;
  for (; rank < n; rank++) {
    let best = rank;
    for (let i = rank + 1; i < n; i++) if (shareOf(i) > shareOf(best)) best = i;
    if (shareOf(best) < NEGLIGIBLE) break;
    const pivot = components[best];
    [components[rank], components[best]] = [pivot, components[rank]];
    const deviation = Math.sqrt(pivot.unexplained);
    for (const other of components.slice(rank + 1)) {
      const given = cov[Math.max(pivot.index, other.index) * n + Math.min(pivot.index, other.index)];
      // The bound matters only if cov is not semidefinite, where it keeps each variance as given.
      const most = Math.sqrt(other.unexplained);
      const weight = Math.min(Math.max((given - dot(pivot.row, other.row)) / deviation, -most), most);
      other.row.push(weight);
      other.unexplained = Math.max(other.unexplained - weight * weight, 0);
    }
    pivot.row.push(deviation);
  }
  return {
    order: components.map(({ index }) => index),
    rows: components.map(({ row }, i) => [...row, ...new Array<number>(i + 1 - row.length).fill(0)]),
    rank,
  };
}

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = Math.min(a.length, b.length) - 1; i >= 0; i--) sum += a[i] * b[i];
  return sum;
}

/** Whether the factor gives back all of `cov`, within `tol` absolutely or of the product of two deviations. */
export function reproduces({ order, rows }: Factor, cov: Float64Array, tol: number): boolean {
  const n = order.length;
  const deviations = rows.map((row) => Math.sqrt(dot(row, row)));
  return order.every((a, i) =>
    order.every(
      (b, j) => Math.abs(dot(rows[i], rows[j]) - cov[a * n + b]) <= tol * (1 + deviations[i] * deviations[j]),
    ),
  );
}
