/** `nprand/math` has glibc's bits, which NumPy's normal depends on. */
import { defaultRng } from "nprand";
import * as glibc from "nprand/math";
import { expect, test } from "vitest";
import { exp, logOneMinus } from "../src/maths.js";

const rng = defaultRng(21);

test("exp has glibc's bits from -20 to 0", () => {
  const xs = [
    0,
    -0,
    -20,
    ...rng.uniform(-20, 0, 200_000),
    ...rng.random(2000).map((u, i) => -u / 2 ** (i % 110)),
  ];
  expect(xs.filter((x) => exp(x) !== glibc.exp(x))).toEqual([]);
});

test("logOneMinus has the bits of glibc's log1p, for every kind of uniform", () => {
  // Its branches change where 1 - u is near a power of two, or √½ of one.
  const centres = Array.from({ length: 106 }, (_, i) => 1 - 2 ** (-i / 2));
  const near = centres.flatMap((centre) =>
    Array.from(rng.uniform(-1, 1, 2000), (offset, i) => centre + (1 - centre) * (offset / 2 ** (i % 54))),
  );
  const uniforms = [...rng.random(200_000), ...near]
    .map((u) => Math.floor(u * 2 ** 53) / 2 ** 53)
    .filter((u) => u >= 0 && u < 1);
  expect(uniforms.filter((u) => logOneMinus(u) !== glibc.log1p(-u))).toEqual([]);
});
