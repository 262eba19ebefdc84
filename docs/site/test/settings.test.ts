import fc from "fast-check";
import { expect, test } from "vitest";
import { callOf } from "../playground/call.js";
import { runOf } from "../playground/gpu.js";
import { adapt, fromAddress, toAddress } from "../playground/settings.js";

const at = (address: string) => fromAddress(address).settings;

test("an address names what it cannot use, and keeps the rest", () => {
  const { settings, ignored } = fromAddress(
    "?distribution=constructor&bits=rc4&dtype=int8&loc=3&lam=1&seed=%",
  );
  expect(settings).toMatchObject({
    distribution: "normal",
    bits: "PCG64",
    dtype: "",
    parameters: { loc: "3" },
    seed: "%",
  });
  expect(ignored).toEqual(["bits=rc4", "distribution=constructor", "dtype=int8", "lam=1"]);
});

test("any address gives settings that survive a trip through their own", () => {
  const key = fc.constantFrom(
    "distribution",
    "bits",
    "dtype",
    "device",
    "seed",
    "size",
    "loc",
    "a",
    "__proto__",
  );
  const value = fc.oneof(
    fc.string(),
    fc.constantFrom("zipf", "randint", "RandomState", "int64", "gpu", "[1,&2]"),
  );
  const property = fc.property(fc.array(fc.tuple(key, value)), (pairs) => {
    const settings = at(String(new URLSearchParams(pairs)));
    expect(fromAddress(toAddress(settings))).toEqual({ settings, ignored: [] });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a change of class keeps the distribution and what was typed", () => {
  expect(adapt({ ...at("distribution=integers&high=99"), bits: "RandomState" })).toMatchObject({
    distribution: "randint",
    parameters: { low: "1", high: "99" },
  });
  expect(adapt({ ...at("dtype=float32"), bits: "RandomState" }).dtype).toBe("");
});

test("too large a size is refused, and one of long vectors is cut", () => {
  expect(callOf(at("size=2e7"))).toMatchObject({ keywords: { size: 2e7 }, remark: undefined });
  expect(() => callOf(at("size=20000001"))).toThrow("at most 20,000,000");
  expect(callOf(at("distribution=multivariateNormal&size=1e7")).remark).toBeUndefined();
  expect(callOf(at("distribution=dirichlet&alpha=[1,2,3,4]&size=1e7"))).toMatchObject({
    keywords: { size: 5e6 },
    remark: expect.stringContaining("cut to 5,000,000"),
  });
});

test.for<[string, object, RegExp]>([
  [
    "",
    { bits: "Philox", dtype: "float32" },
    /Philox in place of PCG64, and float32 in place of the default dtype/,
  ],
  ["bits=Philox&distribution=random", { dtype: "", gpu: true }, /^$/],
  [
    "bits=RandomState&distribution=randint",
    { distribution: "integers", dtype: "int32" },
    /integers in place of randint/,
  ],
  ["distribution=beta", { bits: "PCG64", gpu: false }, /^On the CPU instead: .* only random, /],
])("the GPU runs %j with what it needs, and says so", ([address, settings, remark]) => {
  expect(runOf(at(`${address}&device=gpu`))).toMatchObject({
    settings,
    remark: expect.stringMatching(remark),
  });
});
