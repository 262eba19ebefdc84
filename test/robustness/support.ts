/** Good calls of every method of both classes, and bit generators that tests can interrupt. */
import { BitGenerator } from "@nprand/core";
import { Generator } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";
import { SplitMix, SplitMix32 } from "../../packages/core/test/split-mix.js";
import { branchesOf, DISTRIBUTIONS } from "../../packages/generator/test/catalogue.js";

export type Call = [method: string, args: () => unknown[]];

const COV = () => [[2, 1], [1, 3]]; // prettier-ignore
const letters = () => [..."abcdefg"];

/** Each distribution alone, as a short array, and with arrays as parameters and keywords. */
const distributions = (rename: Record<string, string> = {}): Call[] =>
  Object.keys(DISTRIBUTIONS).flatMap((name): Call[] => {
    const [values] = branchesOf(name);
    const method = rename[name] ?? name;
    return [
      [method, () => values],
      [method, () => [...values, { size: 9 }]],
      [method, () => [...values.map((value) => [value, value]), { size: [20, 2] }]],
    ];
  });

const SHARED: Call[] = [
  ["bytes", () => [{ length: 90 }]],
  ["choice", () => [letters()]],
  ["choice", () => [letters(), 30]],
  ["choice", () => [letters(), { size: 5, replace: false }]],
  ["choice", () => [["x", "y", "z"], { size: 30, p: [0.5, 0.3, 0.2] }]],
  ["choice", () => [["x", "y", "z"], { size: 2, replace: false, p: [0.5, 0.3, 0.2] }]],
  ["dirichlet", () => [[0.5, 1, 3]]],
  ["dirichlet", () => [[0.5, 2, 3], { size: 9 }]],
  ["multinomial", () => [100, [0.1, 0.6, 0.3]]],
  ["multinomial", () => [100, [0.1, 0.6, 0.3], { size: 9 }]],
  ["multivariateNormal", () => [[1, 2], COV(), { size: 9 }]],
  ["permutation", () => [40]],
  ["permutation", () => [letters()]],
  ["permutation", () => [{ data: [1, 2, 3, 4, 5, 6], shape: [3, 2] }]],
  ["shuffle", () => [letters()]],
  ["shuffle", () => [{ data: [1, 2, 3, 4, 5, 6], shape: [3, 2] }]],
];

export const CLASSES: [name: string, Class: any, calls: Call[]][] = [
  [
    "Generator",
    Generator,
    [
      ...distributions(),
      ...SHARED,
      ["complexNormal", () => [{ loc: { real: 1, imag: 2 }, gamma: 2, size: 9 }]],
      ["multivariateHypergeometric", () => [[30, 60, 15], 25, { size: 3 }]],
      ["multivariateHypergeometric", () => [[3, 6, 5], 5, { size: 3, method: "count", dtype: "int64" }]],
      ["permuted", () => [{ data: [1, 2, 3, 4, 5, 6], shape: [3, 2] }, { axis: 0 }]],
      ["permuted", () => [letters(), { out: letters() }]],
      ["random", () => [{ out: { data: new Float64Array(40), shape: [4, 10] } }]],
    ],
  ],
  [
    "RandomState",
    RandomState,
    [
      ...distributions({ integers: "randint" }),
      ...SHARED,
      ["rand", () => [5, 8]],
      ["randn", () => []],
      ["randn", () => [41]],
      ["randomIntegers", () => [1, 6, { size: 40 }]],
      ["randomSample", () => [{ size: [5, 8] }]],
      ["tomaxint", () => [{ size: 20 }]],
    ],
  ],
];

/**
 * A plug-in of either width, whose three methods first call `hook`. It wraps SplitMix, because every checkpoint of a
 * subclass that overrides `fill` computes thousands of words.
 */
export function plugIn(wide: boolean, seed: number, hook: () => void = () => {}): any {
  let ready = false;
  const inner = wide ? new SplitMix(seed) : new SplitMix32(seed);
  class Hooked extends BitGenerator<any> {
    fill(words) {
      if (ready) hook();
      inner.fill(words);
    }
    saveState() {
      if (ready) hook();
      return inner.saveState();
    }
    restoreState(state) {
      if (ready) hook();
      inner.restoreState(state);
    }
  }
  const bits = new Hooked({ name: "SplitMix", bits: wide ? 64 : 32, seed });
  ready = true;
  return bits;
}

/** Leaves a sampler with some read-ahead, and perhaps a spare half and a cached normal. */
export function warmUp<T>(rng: any, draws: number): T {
  for (let i = 0; i < draws; i++) void (i % 3 === 2 ? rng.bytes(4) : rng.standardNormal());
  return rng;
}

/** A sampler's position, by what comes next: reading its state would drop the read-ahead before it is tried. */
export const whatFollows = (rng: any): string =>
  `${[rng.standardNormal(), rng.bytes(4), rng.random(), rng.random(9), rng.checkpoint()]}`;
