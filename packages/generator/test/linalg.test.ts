import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cholesky as choleskyByRows } from "../src/linalg/cholesky";
import { eigh as eighByRows } from "../src/linalg/eigh";
import { svd as svdByRows } from "../../legacy/src/linalg/svd";
import { transformRows } from "../../legacy/src/linalg/transform";
import { withWorkspace } from "../../legacy/src/linalg/workspace";

const recorded = JSON.parse(readFileSync(new URL("fixtures/linalg.json", import.meta.url), "utf8"));

const matrix = (n, entry) => Float64Array.from({ length: n * n }, (_, k) => entry(Math.floor(k / n), k % n));
const transpose = (a, n) => matrix(n, (i, j) => a[j * n + i]);
const mirrorLower = (a, n) => matrix(n, (i, j) => a[Math.max(i, j) * n + Math.min(i, j)]);
const largest = (a) => a.reduce((found, x) => Math.max(found, Math.abs(x)), 0);

// These give NumPy's layout, with the vectors in columns.
function svd(a, n) {
  const { ut, s, vt } = svdByRows(a, n);
  return { u: transpose(ut, n), s, vt };
}

function eigh(a, n) {
  const { values, vectors } = eighByRows(a, n);
  return { values, vectors: transpose(vectors, n) };
}

function cholesky(a, n) {
  const upper = choleskyByRows(a, n);
  return upper && transpose(upper, n);
}

/** left·diag(middle)·right */
function product(left, right, n, middle = new Float64Array(n).fill(1)) {
  return matrix(n, (i, j) => middle.reduce((sum, x, k) => sum + left[i * n + k] * x * right[k * n + j], 0));
}

function expectNear(actual, expected, tolerance) {
  expect(actual).toHaveLength(expected.length);
  expect(largest(actual.map((x, i) => x - expected[i]))).toBeLessThanOrEqual(tolerance);
}

/** Value by value, so that the small ones count too. */
function expectSameDigits(actual, expected) {
  const errors = actual.map((x, i) => (x === expected[i] ? 0 : x / expected[i] - 1));
  expectNear(errors, new Float64Array(expected.length), 1e-11);
}

function expectOrthogonal(q, n) {
  const identity = matrix(n, (i, j) => +(i === j));
  expectNear(product(q, transpose(q, n), n), identity, 1e-13);
}

/** Rounding is relative to the largest entry, until it meets the spacing of the denormals. */
const roundingOf = (a, n) => n * (2e-14 * largest(a) + Number.MIN_VALUE);

function expectSvd(a, n) {
  const { u, s, vt } = svd(a, n);
  expectOrthogonal(u, n);
  expectOrthogonal(vt, n);
  expect(s).toEqual(s.map(Math.abs).sort().reverse());
  expectNear(product(u, vt, n, s), a, roundingOf(a, n));
}

function expectEigh(a, n) {
  const { values, vectors } = eigh(a, n);
  const symmetric = mirrorLower(a, n);
  expectOrthogonal(vectors, n);
  expect(values.every((x, i) => i === 0 || values[i - 1] <= x)).toBe(true);
  expectNear(product(vectors, transpose(vectors, n), n, values), symmetric, roundingOf(symmetric, n));
}

describe.each(recorded)("NumPy's signs and order: $name", (want) => {
  const { n } = want;
  const a = Float64Array.from(want.a);

  test("svd", () => {
    const { u, s, vt } = svd(a, n);
    expectSameDigits(s, want.s);
    expectNear(u, want.u, 1e-11);
    expectNear(vt, want.vt, 1e-11);
  });

  test("eigh", () => {
    const { values, vectors } = eigh(a, n);
    expectSameDigits(values, want.values);
    expectNear(vectors, want.vectors, 1e-11);
  });

  test("cholesky", () => {
    if (want.cholesky) expectSameDigits(cholesky(a, n), want.cholesky);
    else expect(cholesky(a, n)).toBeUndefined();
  });
});

describe("where rounding decides NumPy's signs, still a decomposition", () => {
  const entries = {
    equicorrelation: (i, j) => (i === j ? 1 : 0.3),
    "AR(1)": (i, j) => 0.9 ** Math.abs(i - j),
    "rank one": () => 1,
    "rank two, indefinite": (i, j) => i + j,
    Hilbert: (i, j) => 1 / (i + j + 1),
    "squared exponential": (i, j) => Math.exp(-((i - j) ** 2) / 50),
    "not symmetric": (i, j) => ((i * i + 7 * j * j * j + i * j) % 23) - 11,
    huge: (i, j) => 1e305 / (1 + Math.abs(i - j)),
    denormal: (i, j) => Number.MIN_VALUE * (1 + Math.min(i, j)),
  };
  for (const [name, entry] of Object.entries(entries)) {
    test.each([3, 25, 26, 90])(`${name}, %i`, (n) => {
      expectSvd(matrix(n, entry), n);
      expectEigh(matrix(n, entry), n);
    });
  }

  function forRandomMatrices(entry, check) {
    const squares = fc
      .integer({ min: 1, max: 8 })
      .chain((n) => fc.tuple(fc.array(entry, { minLength: n * n, maxLength: n * n }), fc.constant(n)));
    const property = fc.property(squares, ([a, n]) => check(Float64Array.from(a), n));
    fc.assert(property, { seed: 1, numRuns: 500 });
  }

  test.each([expectSvd, expectEigh])("small integers: $name", (check) => {
    forRandomMatrices(fc.integer({ min: -2, max: 2 }), check);
  });

  test("magnitudes far apart: svd", () => {
    forRandomMatrices(fc.double({ min: -1e300, max: 1e300, noNaN: true }), expectSvd);
  });

  test("magnitudes far apart: eigh, unless it gives up as LAPACK does now and then", () => {
    let givenUp = 0;
    forRandomMatrices(fc.double({ min: -1e300, max: 1e300, noNaN: true }), (a, n) => {
      try {
        expectEigh(a, n);
      } catch (error) {
        if (error.message !== "eigenvalues did not converge") throw error;
        givenUp++;
      }
    });
    expect(givenUp).toBeLessThan(10);
  });
});

test("eigh throws where underflow stalls the iteration, as NumPy does", () => {
  const a = new Float64Array(36);
  a.set([-3.1248970520401784e47, 0, 0, 2.472901193623697e-170, -2.6622683802544398e272], 27);
  a[34] = 3.3868212226463294e197;
  expect(() => eigh(a, 6)).toThrow("eigenvalues did not converge");
});

test("cholesky refuses a singular matrix", () => {
  expect(cholesky(Float64Array.of(1, 1, 1, 1), 2)).toBeUndefined();
});

test("cholesky gives the known factor of Brownian motion's covariance", () => {
  const covariance = matrix(60, (i, j) => 1 + Math.min(i, j));
  expect(cholesky(covariance, 60)).toEqual(matrix(60, (i, j) => +(j <= i)));
});

test.each([eigh, cholesky])("$name ignores the upper triangle", (factorise) => {
  const a = Float64Array.of(4, 1e300, -7, 1, 3, 1e300, 2, -1, 5);
  expect(factorise(a, 3)).toEqual(factorise(mirrorLower(a, 3), 3));
});

test.each([svd, eigh, cholesky])("$name leaves its input alone", (factorise) => {
  const entries = [4e200, 1e200, 2e200, 1e200, 3e200, 0, 2e200, 0, 5e200];
  const a = Float64Array.from(entries);
  factorise(a, 3);
  expect([...a]).toEqual(entries);
});

const SIZES = [1, 2, 3, 4, 5, 7, 8, 15, 16, 17, 33, 70];

test.each(SIZES)("cholesky of order %i has the bits of the textbook's loop", (n) => {
  const a = matrix(n, (i, j) => 1 / (1 + Math.abs(i - j)) + (i === j ? i / 7 : 0));
  const l = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = 0;
      for (let k = 0; k < j; k++) sum += l[i * n + k] * l[j * n + k];
      l[i * n + j] = j < i ? (a[i * n + j] - sum) * (1 / l[j * n + j]) : Math.sqrt(a[i * n + j] - sum);
    }
  }
  expect(cholesky(a, n)).toEqual(l);
});

test.each(SIZES)("transformRows of length %i has the bits of the textbook's loop", (n) => {
  const shift = Float64Array.from({ length: n }, (_, j) => j / 3);
  for (const rows of [0, 1, 6, 131]) {
    for (const upper of [false, true]) {
      const m = matrix(n, (i, j) => (upper && i > j ? 0 : 1 / (3 + i + 2 * j)));
      const data = Float64Array.from({ length: rows * n }, (_, k) => ((k * k) % 17) / 7 - 1);
      const wanted = data.map(
        (_, at) =>
          shift[at % n] + shift.reduce((sum, _, k) => sum + data[at - (at % n) + k] * m[k * n + (at % n)], 0),
      );
      transformRows(data, m, shift, upper);
      expect(data).toEqual(wanted);
    }
  }
});

test("a matrix beyond the memory is refused, and the next is served", () => {
  expect(() => withWorkspace(30_000, 30_000, () => {})).toThrow(
    "multivariateNormal: cov is too large, got 30000 dimensions",
  );
  expect(cholesky(Float64Array.of(4), 1)).toEqual(Float64Array.of(2));
});
