/**
 * The verdicts come from NumPy 2.5. For a covariance that is left to rounding, its values differed between OpenBLAS's
 * kernels for Nehalem, Haswell and SkylakeX. For a reproducible one, they agreed with each other and with ours.
 */
import { defaultRng } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";
import { afterEach, describe, expect, test, vi } from "vitest";

const emitted = vi.spyOn(process, "emitWarning").mockImplementation(() => {});

afterEach(() => {
  emitted.mockClear();
  delete globalThis[Symbol.for("nprand.warningsGiven")];
});

const matrix = (n, entry) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
const diagonal = (...values) => matrix(values.length, (i, j) => (i === j ? values[i] : 0));
const equicorrelated = (n, rho, variance = 1) => matrix(n, (i, j) => variance * (i === j ? 1 : rho));
const kronecker = (a, b, n = b.length) =>
  matrix(a.length * n, (i, j) => a[Math.floor(i / n)][Math.floor(j / n)] * b[i % n][j % n]);
const distinct = (n) => matrix(n, (i, j) => 1 / (1 + Math.abs(i - j)) + (i === j ? i / 7 : 0));
const zeros = (cov) => cov.map(() => 0);

const LEFT_TO_ROUNDING = {
  "equal correlations": equicorrelated(3, 0.5),
  "equal correlations, tiny variances": equicorrelated(6, 0.3, 1e-30),
  "equal correlations, 30 dimensions": equicorrelated(30, 0.3),
  "one factor and equal noise": matrix(5, (i, j) => (i + 1) * (j + 1) + Number(i === j)),
  "equal blocks, interleaved": kronecker(distinct(4), diagonal(1, 1)),
};

const REPRODUCIBLE = {
  identity: diagonal(1, 1, 1),
  "identity, 40 dimensions": equicorrelated(40, 0),
  "a diagonal with ties": diagonal(2, 1, 0, 2, 0, 1),
  "a diagonal with near ties": diagonal(0.3, 0.1 + 0.2, 0.3),
  zeros: diagonal(0, 0, 0),
  "two dimensions": equicorrelated(2, 1e-17),
  "distinct eigenvalues": distinct(12),
  "a repeated eigenvalue of zero": matrix(4, (i, j) => (i + 1) * (j + 1)),
  "a block beside equal variances": matrix(5, (i, j) =>
    i < 3 && j < 3 ? distinct(3)[i][j] : Number(i === j),
  ),
  "equal blocks of two": kronecker(diagonal(1, 1, 1), distinct(2)),
};

const draws = {
  svd: (cov) => defaultRng(0).multivariateNormal(zeros(cov), cov),
  eigh: (cov) => defaultRng(0).multivariateNormal(zeros(cov), cov, { method: "eigh" }),
  RandomState: (cov) => new RandomState(0).multivariateNormal(zeros(cov), cov),
};

describe.for(Object.entries(draws))("%s", ([, draw]) => {
  test.for(Object.entries(LEFT_TO_ROUNDING))("warns once, and names cholesky: %s", ([, cov]) => {
    expect(draw(cov)).toEqual(draw(cov));
    expect(emitted.mock.calls).toEqual([
      [
        expect.stringMatching(/^multivariateNormal: cov has the repeated eigenvalue .*"cholesky"/),
        { type: "RuntimeWarning", code: "NPRAND_REPEATED_EIGENVALUE" },
      ],
    ]);
  });

  test.for(Object.entries(REPRODUCIBLE))("is silent: %s", ([, cov]) => {
    draw(cov);
    expect(emitted).not.toHaveBeenCalled();
  });
});

test("equal blocks of six are left to rounding only under eigh", () => {
  const cov = kronecker(diagonal(1, 1, 1), distinct(6));
  draws.svd(cov);
  expect(emitted).not.toHaveBeenCalled();
  draws.eigh(cov);
  expect(emitted).toHaveBeenCalledOnce();
});

test("each class gives its own remedy", () => {
  draws.svd(equicorrelated(3, 0.5));
  draws.RandomState(equicorrelated(3, 0.5));
  expect(emitted.mock.calls.map(([message]) => message)).toEqual([
    expect.stringMatching(/eigenvalue 0\.5,.* use the method "cholesky"/),
    expect.stringContaining('use a Generator with the method "cholesky"'),
  ]);
});

test("cholesky is silent, and gives NumPy's values", () => {
  const x = defaultRng(0).multivariateNormal([0, 0, 0], equicorrelated(3, 0.5), { method: "cholesky" });
  expect([...x]).toEqual(
    [0.1257302210933933, -0.051541057027041134, 0.5476326257910628].map((value) => expect.closeTo(value, 14)),
  );
  expect(emitted).not.toHaveBeenCalled();
});
