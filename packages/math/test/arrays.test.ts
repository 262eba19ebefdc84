/** Calls on arrays: lengths, `out`, shared memory and refusals. */
import { runInNewContext } from "node:vm";
import * as math from "@nprand/math";
import { describe, expect, test } from "vitest";

const { exp, log, pow } = math;
/** Ordinary values, with those that a loop over pairs must leave to the scalar function strewn among them. */
const mixed = (length) =>
  Float64Array.from({ length }, (_, i) =>
    i % 7 === 3 ? [NaN, -0, 1, -Infinity, 1e300][i % 5] : ((i * 37) % 101) / 50 - 0.9,
  );

describe.for(["log", "log1p", "exp", "expm1", "sin", "cos", "acos"])("%s", (name) => {
  const f = math[name];

  test.for([0, 1, 2, 3, 1023, 1024, 1025, 2051])(
    "of %i values equals that of each, and leaves them alone",
    (length) => {
      const x = mixed(length);
      expect(f(x)).toEqual(x.map((value) => f(value)));
      expect(x).toEqual(mixed(length));
    },
  );

  test("fills and returns out, which may be the argument", () => {
    const x = mixed(1500);
    const wanted = f(x);
    const out = new Float64Array(1500);
    expect(f(x, { out })).toBe(out);
    expect(f(x, x)).toBe(x);
    expect([out, x]).toEqual([wanted, wanted]);
  });
});

test("pow takes an array on either side, or on both", () => {
  const [x, y] = [mixed(2051), mixed(2051).reverse()];
  expect(pow(x, y)).toEqual(x.map((base, i) => pow(base, y[i])));
  expect(pow(x, -3)).toEqual(x.map((base) => pow(base, -3)));
  expect(pow(0.3, y)).toEqual(y.map((power) => pow(0.3, power)));
});

test.for([-1500, -1, 1, 1500])("out may overlap an argument, %i places on", (shift) => {
  const shared = new SharedArrayBuffer(8 * 6000);
  const plain = new ArrayBuffer(8 * 6000);
  for (const [read, written] of [
    [plain, plain],
    [shared, structuredClone(shared)],
  ]) {
    const x = new Float64Array(read, 8 * 1500, 3000);
    x.set(mixed(3000));
    const out = new Float64Array(written, 8 * (1500 + shift), 3000);
    expect([...pow(2, x, { out })]).toEqual([...pow(2, mixed(3000))]);
  }
});

test("a function can be given to map", () => {
  expect([1, 0].map(log)).toEqual([0, -Infinity]);
  expect([Float64Array.of(1)].map(log)).toEqual([Float64Array.of(0)]);
});

test("an array of another realm is taken, and an empty out is none", () => {
  expect(exp(runInNewContext("new Float64Array(1)"), { out: undefined })).toEqual(Float64Array.of(1));
  expect(exp(0, {})).toBe(1);
});

const two = new Float64Array(2);
test.for<[() => unknown, ErrorConstructor, string]>([
  [() => log("2"), TypeError, 'log: x must be a number or a Float64Array, got "2"'],
  [() => log([1, 2]), TypeError, "log: x must be a number or a Float64Array, got [1, 2]"],
  [() => log(new Float32Array(2)), TypeError, "log: x must be a number or a Float64Array"],
  [() => pow(2), TypeError, "pow: y must be a number or a Float64Array, got undefined"],
  [() => pow(2, 3n), TypeError, "pow: y must be a number or a Float64Array, got 3n"],
  [() => pow(two, new Float64Array(3)), RangeError, "pow: x and y must have the same length, got 2 and 3"],
  [
    () => exp(two, new Float64Array(3)),
    RangeError,
    "exp: out must have the length of the argument, 2, got 3",
  ],
  [() => exp(two, { out: [0, 0] }), TypeError, "exp: out must be a Float64Array, got [0, 0]"],
  [() => exp(two, { output: two }), TypeError, "output"],
  [() => exp(1, { out: two }), TypeError, "exp: x must be a Float64Array if out is given, got 1"],
])("refusal %#", ([call, Class, message]) => {
  expect(call).toThrow(Class);
  expect(call).toThrow(message);
});
