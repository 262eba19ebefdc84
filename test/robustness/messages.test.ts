import { defaultRng, PCG64, SeedSequence } from "nprand";
import { RandomState } from "nprand/legacy";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => void vi.unstubAllGlobals());

test("a negative seed names the function that was called, and a remedy for hash codes", () => {
  expect(() => defaultRng(-12345)).toThrow(
    "defaultRng: seed must be >= 0, got -12345; for a hash code, pass hash >>> 0",
  );
  expect(() => new PCG64([1, -(2 ** 40)])).toThrow(/^PCG64: seed\[1\] .* BigInt\.asUintN\(64/);
  expect(() => defaultRng(0.5)).toThrow("defaultRng: seed must be an integer, got 0.5");
});

test("an Arrow column is told its toArray", () => {
  class Vector {
    data = [{ values: Float64Array.of(0.5, 0.5) }];
    length = 2;
    toArray = () => this.data[0].values;
  }
  const column: any = new Vector();
  for (const rng of [defaultRng(1), new RandomState(1)] as any[]) {
    for (const call of [
      () => rng.choice(column),
      () => rng.choice(2, { p: column }),
      () => rng.shuffle(column),
      () => rng.permutation(column),
      () => rng.normal(column),
      () => rng.dirichlet(column),
    ])
      expect(call).toThrow("got an instance of Vector (pass its .toArray())");
  }
});

test("without crypto, a generator without a seed asks for one", () => {
  vi.stubGlobal("crypto", undefined);
  for (const make of [() => defaultRng(), () => new SeedSequence(), () => new RandomState()])
    expect(make).toThrow("pass a seed");
});
