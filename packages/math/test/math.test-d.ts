import { log, pow } from "@nprand/math";
import { expectTypeOf, test } from "vitest";

test("a number gives a number, an array an array, and out itself", () => {
  const x = new Float64Array(2);
  const out = new Float64Array(new SharedArrayBuffer(16));
  expectTypeOf(log(2)).toEqualTypeOf<number>();
  expectTypeOf([1, 2].map(log)).toEqualTypeOf<number[]>();
  expectTypeOf(log(x)).toEqualTypeOf<Float64Array<ArrayBuffer>>();
  expectTypeOf(log(x, { out })).toEqualTypeOf<Float64Array<SharedArrayBuffer>>();
  expectTypeOf(pow(2, 3)).toEqualTypeOf<number>();
  expectTypeOf(pow(2, x, out)).toEqualTypeOf<Float64Array<SharedArrayBuffer>>();
  // @ts-expect-error: a plain array is refused.
  log([1, 2]);
});
