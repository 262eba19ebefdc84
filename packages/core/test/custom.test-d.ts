import {
  defaultRng,
  defineDistribution,
  PCG64,
  wasmImports,
  type Generator,
  type NDArray,
  type Rng,
} from "../../../src/index.js";
import { RandomState } from "@nprand/legacy";
import { expectTypeOf, test } from "vitest";

type Flat = Float64Array<ArrayBuffer>;
const rng = defaultRng(1);
const frechet = defineDistribution({
  name: "frechet",
  parameters: { shape: { above: 0 }, scale: { above: 0, default: 1 } },
  draw(rng, shape, scale) {
    expectTypeOf(rng).toEqualTypeOf<Generator>();
    expectTypeOf(shape).toEqualTypeOf<number>();
    return scale * rng.gamma(shape);
  },
});

test("the result follows the parameters, size and out", () => {
  const out = new Float64Array(new SharedArrayBuffer(8));
  expectTypeOf(frechet(rng, 2)).toEqualTypeOf<number>();
  expectTypeOf(frechet(new RandomState(1), { shape: 2, scale: 3 })).toEqualTypeOf<number>();
  expectTypeOf(frechet(new RandomState(new PCG64(1)), 2)).toEqualTypeOf<number>();
  expectTypeOf(frechet(rng, 2 as number | number[])).toEqualTypeOf<number | Flat>();
  expectTypeOf(frechet(rng, [2, 3])).toEqualTypeOf<Flat>();
  expectTypeOf(frechet(rng, 2, { scale: [2, 3] })).toEqualTypeOf<Flat>();
  expectTypeOf(frechet(rng, [2, 3], { scale: 2 })).toEqualTypeOf<Flat>();
  expectTypeOf(frechet(rng, 2, null, 10)).toEqualTypeOf<Flat>();
  expectTypeOf(frechet(rng, 2, [[1], [2]])).toEqualTypeOf<NDArray<Flat>>();
  expectTypeOf(frechet(rng, [2, 3], { size: [10, 2] })).toEqualTypeOf<NDArray<Flat>>();
  expectTypeOf(frechet(rng, 2, 3, [4], { dtype: "float64" })).toEqualTypeOf<NDArray<Flat>>();
  expectTypeOf(frechet(rng, 2, { out })).toEqualTypeOf<typeof out>();
});

test("wrong calls do not compile", () => {
  // @ts-expect-error: no generator.
  frechet(2, 3);
  // @ts-expect-error: no shape.
  frechet(rng);
  // @ts-expect-error: no shape.
  frechet(rng, { scale: 2 });
  // @ts-expect-error: an unknown keyword.
  frechet(rng, 2, { scael: 2 });
  // @ts-expect-error: no number.
  frechet(rng, "2");
  // @ts-expect-error: one argument too many.
  frechet(rng, 2, 3, 4, 5);
  // @ts-expect-error: the wrong array.
  frechet(rng, 2, { out: new Float32Array(2) });
});

test("draw may name its generator, and take fewer parameters", () => {
  const die = defineDistribution({
    name: "die",
    parameters: { sides: { integer: true }, unused: {} },
    draw: (rng: RandomState, sides) => rng.randint(sides),
  });
  expectTypeOf(die(new RandomState(1), 6, 0, 10)).toEqualTypeOf<Flat>();
  // @ts-expect-error: a Generator has no randint.
  die(rng, 6, 0);
  const plain = defineDistribution({ name: "plain", draw: (rng) => rng.random() });
  expectTypeOf(plain(rng)).toEqualTypeOf<number>();
  expectTypeOf(plain(rng, 3)).toEqualTypeOf<Flat>();
});

test("an Rng suits both classes", () => {
  const either = defineDistribution({ name: "either", draw: (rng: Rng) => rng.normal() });
  expectTypeOf([either(rng), either(new RandomState(1))]).toEqualTypeOf<number[]>();
});

test("wrong declarations do not compile", () => {
  // @ts-expect-error: an unknown bound.
  defineDistribution({ name: "a", parameters: { x: { above: 0, max: 1 } }, draw: () => 0 });
  // @ts-expect-error: no number.
  defineDistribution({ name: "a", draw: (rng) => rng.random(2) });
});

test("wasmImports suits WebAssembly's own types", () => {
  expectTypeOf(wasmImports(new PCG64(1))).toExtend<WebAssembly.ModuleImports>();
});
