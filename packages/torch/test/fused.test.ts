import fc from "fast-check";
import { expect, test } from "vitest";
import { loadModule } from "@nprand/core/internal";
import { compiled } from "../kernel/embedded.js";
import { fusedMultiplyAdd } from "../src/fused.js";

/** A double as a multiple of 2^-1074, by way of its doublings. */
function units(x: number): bigint {
  let doublings = 0n;
  for (; !Number.isInteger(x); doublings++) x *= 2;
  return BigInt(x) << (1074n - doublings);
}

/** Asserts that neither neighbour of `result` is nearer to the exact value, nor as near and even. */
function expectRounded(Floats, Bits, [x, factor, shift]: number[], result: number): void {
  const exact = units(x) * units(factor) + (units(shift) << 1074n);
  const floats = Floats.of(result);
  const bits = new Bits(floats.buffer);
  const [own, one] = [bits[0], Bits === BigUint64Array ? 1n : 1];
  const distance = (pattern) => {
    bits[0] = pattern;
    if (Number.isNaN(floats[0])) return Infinity;
    // Infinity takes the place of the first power of two that is out of range.
    const beyond = BigInt(Math.sign(floats[0])) << (1074n + (Floats === Float32Array ? 128n : 1024n));
    const error = ((Number.isFinite(floats[0]) ? units(floats[0]) : beyond) << 1074n) - exact;
    return error < 0n ? -error : error;
  };
  const ours = distance(own);
  const isBest = [own - one, own + one].every(
    (other) => ours < distance(other) || (ours === distance(other) && !(own & one)),
  );
  expect(isBest && !Number.isNaN(result), `${x} * ${factor} + ${shift} gave ${result}`).toBe(true);
}

/** Any operands, and those whose product lies midway between two results, where a tiny shift must decide. */
function operands(float, digits: number, least: number) {
  const odd = fc
    .integer({ min: 2 ** (digits - 2), max: 2 ** (digits - 1) - 1 })
    .map((n) => (2 * n + 1) / 2 ** digits);
  const tiny = fc
    .tuple(fc.constantFrom(-1, 0, 1), fc.integer({ min: least, max: -digits }))
    .map(([sign, power]) => sign * 2 ** power);
  const any = float({ noNaN: true, noDefaultInfinity: true });
  const moderate = float({ noNaN: true, min: 0.125, max: 8 });
  return fc.oneof(
    fc.tuple(any, any, any),
    fc.tuple(odd, fc.constantFrom(1.5, -3, 0.75), tiny),
    fc.tuple(
      moderate,
      moderate,
      moderate.map((x) => -x),
    ),
    fc.tuple(odd, tiny, tiny),
  );
}

test("the multiply-add of doubles rounds once", () => {
  const check = (given) => expectRounded(Float64Array, BigUint64Array, given, fusedMultiplyAdd(...given));
  fc.assert(fc.property(operands(fc.double, 53, -1074), check), { seed: 1, numRuns: 4000 });
});

test("the kernel's multiply-add of floats rounds once", () => {
  const { exports: kernel, memory } = loadModule(compiled);
  const block = new Float32Array(memory.wasm.buffer, kernel.BLOCK.value);
  const check = (given) => {
    block[0] = given[0];
    kernel.scale32(1, given[1], given[2]);
    expectRounded(Float32Array, Uint32Array, given, block[0]);
  };
  fc.assert(fc.property(operands(fc.float, 24, -149), check), { seed: 1, numRuns: 4000 });
});

test("zeros and infinities follow IEEE 754", () => {
  expect([
    fusedMultiplyAdd(-0, 2, -0),
    fusedMultiplyAdd(2, 3, -6),
    fusedMultiplyAdd(-1e-200, 1e-200, 0),
    fusedMultiplyAdd(1e300, 1e300, -Infinity),
    fusedMultiplyAdd(2, 1e308, -1e308),
    fusedMultiplyAdd(0, Infinity, 1),
  ]).toEqual([-0, 0, -0, -Infinity, 1e308, NaN]);
});
