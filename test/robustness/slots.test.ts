/** Streams move between their own arrays and the kernels' memories. Wherever they are, their values are the same. */
import { MT19937 } from "@nprand/bitgen-mt19937";
import { PCG64 } from "@nprand/bitgen-pcg64";
import { Generator } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";
import { describe, expect, test } from "vitest";
import {
  BIT_GENERATORS,
  branchesOf,
  DISTRIBUTIONS,
  expectSame,
} from "../../packages/generator/test/catalogue.js";
import { CLASSES, whatFollows } from "./support.js";

describe.for(CLASSES)("single draws of %s equal an array, over many refills", ([, Class]) => {
  test.for(Object.keys(DISTRIBUTIONS))("%s", (name) => {
    const method = name in Class.prototype ? name : "randint";
    for (const values of branchesOf(name)) {
      for (const Bits of [PCG64, MT19937]) {
        const [rng, twin] = [0, 1].map(() => new Class(new Bits(7)));
        // A list as the size goes the general way.
        const { data } = twin[method](...values, [1500]);
        expectSame(
          Array.from(data, () => rng[method](...values)),
          data,
        );
        expect(whatFollows(rng)).toBe(whatFollows(twin));
      }
    }
  });
});

test("more generators than there are slots may take turns", () => {
  const make = (i: number) => new Generator(new BIT_GENERATORS[i % 5](i));
  const step = (rng, turn: number) =>
    turn === 0
      ? rng.random(600)[599]
      : [() => rng.normal(), () => rng.integers(9), () => rng.poisson(9), () => rng.gamma(2, 1, 40)[39]][
          turn % 4
        ]();
  const crowd = Array.from({ length: 2500 }, (_, i) => make(i));
  const drawn = Array.from({ length: 13 }, (_, turn) => crowd.map((rng) => step(rng, turn)));
  for (let i = 0; i < crowd.length; i++) {
    const alone = make(i);
    expectSame(
      drawn.map((row) => row[i]),
      drawn.map((_, turn) => step(alone, turn)),
    );
  }
});

test("new generators, whose words share a slab, keep their own as they take turns and outgrow it", () => {
  const crowd = Array.from({ length: 100 }, (_, i) => new Generator(new PCG64(i)));
  const turns = Array.from({ length: 400 }, () => crowd.map((rng) => rng.integers(1000)));
  for (let i = 0; i < crowd.length; i++) {
    expectSame(
      turns.map((row) => row[i]),
      new Generator(new PCG64(i)).integers(0, 1000, [400]).data,
    );
  }
});

test.for(BIT_GENERATORS)("a Generator and a RandomState may take turns on one $name", (Bits) => {
  const bits = new Bits(3);
  const [rng, legacy] = [new Generator(bits), new RandomState(bits)];
  const turns = [
    () => rng.logistic(),
    () => legacy.logistic(),
    () => rng.logistic(0, 1, 1)[0],
    () => legacy.logistic(0, 1, 1)[0],
  ];
  // Both classes make a logistic value from one uniform, in the same way.
  const whole = new Generator(new Bits(3)).logistic(0, 1, 5000);
  expectSame(
    Array.from(whole, (_, i) => turns[(i * i + (i >> 3)) % 4]()),
    whole,
  );
});

test.for(BIT_GENERATORS)("a subclass of $name with a fill of its own is read through it", (Bits) => {
  class Inverted extends (Bits as any) {
    fill(words: Uint32Array) {
      super.fill(words);
      words.forEach((word, i) => (words[i] = ~word));
    }
  }
  const [inverted, original] = [Inverted, Bits].map((Class: any) => new Generator(new Class(3)));
  for (const size of [1, 5000]) {
    const draw = (rng) => rng.integers(0, 2 ** 32, size, "uint32");
    expectSame(
      draw(inverted),
      draw(original).map((word) => ~word),
    );
  }
});

test("a call that takes far fewer words than it expects leaves the rest to the next", () => {
  // A mean of 0 draws nothing.
  const means = Float64Array.from({ length: 3000 }, (_, i) => (i === 0 ? 3 : 0));
  const [rng, twin] = [0, 1].map(() => new Generator(new PCG64(5)));
  for (let round = 0; round < 3; round++) expect(rng.poisson(means)[0]).toBe(twin.poisson(3));
  expect(whatFollows(rng)).toBe(whatFollows(twin));
});
