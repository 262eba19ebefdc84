/** `wasmImports`, called as a module would call it. examples/c-sampler has a real one. */
import { wasmImports as withoutKernel } from "@nprand/core";
import * as nprand from "nprand";
import { expect, test } from "vitest";
import { counts, digests } from "./fixtures/wasm-imports.json";
import { digestOf } from "./known-answers/runner.js";

const { defaultRng, Generator, PCG64, SFC64, wasmImports } = nprand;

function attached(bits, memory = new WebAssembly.Memory({ initial: 1 })) {
  const imports = wasmImports(bits);
  imports.attach(memory);
  return { ...imports, memory };
}

// C would not put its values at the address 3, but a packed record may.
const CASES = Object.keys(digests).flatMap((name) => [8, 3].map((at) => ({ name, at })));

test.for(CASES)("on $name, filling at $at, they are NumPy's in turn with a Generator", ({ name, at }) => {
  const bits = new nprand[name](42);
  const [c, rng] = [attached(bits), new Generator(bits)];
  const filled = (fill, Class, count) => (
    fill(at, count),
    new Class(c.memory.buffer.slice(at, at + 8 * count))
  );
  const values = counts.flatMap((count) => [
    BigInt(c.next_uint32()),
    c.next_double(),
    ...filled(c.fill_double, Float64Array, count),
    ...rng.integers(1000, { size: count, dtype: "int64" }),
    c.next_uint64(),
    ...filled(c.fill_uint64, BigUint64Array, count),
    c.next_raw(),
  ]);
  expect(digestOf(values)).toBe(digests[name]);
});

test.for([false, true])(
  "a fill writes only its values, in a memory that has grown (shared: %s)",
  (shared) => {
    const c = attached(new PCG64(1), new WebAssembly.Memory({ initial: 1, maximum: 2, shared }));
    c.fill_double(0, 0);
    c.memory.grow(1);
    c.fill_double(65536, 2);
    c.fill_double(65552, 1001);
    expect([...new Float64Array(c.memory.buffer, 65528, 1005)]).toEqual([
      0,
      ...defaultRng(1).random(1003),
      0,
    ]);
  },
);

test("a fill that is refused draws nothing", () => {
  const bits = new PCG64(1);
  expect(() => wasmImports(bits).fill_double(0, 1)).toThrow("fill_double: no memory is attached");
  const c = attached(bits);
  expect(() => c.fill_uint64(65529, 1)).toThrow(
    "fill_uint64: address + 8 * count must be within the memory's 65536 bytes, got 65529 + 8 * 1",
  );
  expect(() => c.fill_double(-8, 1)).toThrow("got 4294967288 + 8 * 1");
  expect(() => c.fill_double(0, -1)).toThrow("got 0 + 8 * 4294967295");
  expect(() => c.fill_double(0, 1.5)).toThrow("fill_double: count must be an integer");
  expect(() => c.fill_double(0)).toThrow("fill_double: count must be an integer");
  expect(bits.state).toEqual(new PCG64(1).state);
});

test.for(["fill_double", "fill_uint64"])(
  "if the bit generator throws late in %s, it goes back to the start",
  (name) => {
    let left = 10_000;
    class Failing extends SFC64 {
      fill(words) {
        if ((left -= words.length) < 0) throw new Error("worn out");
        super.fill(words);
      }
    }
    const c = attached(new Failing(1));
    expect(() => c[name](0, 8000)).toThrow("worn out");
    left = Infinity;
    expect(c.next_raw()).toBe(new SFC64(1).randomRaw());
  },
);

test("those of @nprand/core, which has no kernel, give the same doubles", () => {
  const [c, memory] = [withoutKernel(new PCG64(1)), new WebAssembly.Memory({ initial: 1 })];
  c.attach(memory);
  c.fill_double(0, 5000);
  expect(new Float64Array(memory.buffer, 0, 5000)).toEqual(defaultRng(1).random(5000));
});

test("what is no bit generator, or no memory, is refused", () => {
  expect(() => wasmImports(42)).toThrow("wasmImports: bitGenerator must be a BitGenerator, got 42");
  expect(() => wasmImports(defaultRng(1))).toThrow("; pass its bit generator");
  expect(() => wasmImports(new PCG64(1)).attach(new Uint8Array(8))).toThrow(
    "attach: memory must be a WebAssembly.Memory",
  );
});
