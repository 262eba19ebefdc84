/** The kernels' tables are what their definitions give. */
import { createHash } from "node:crypto";
import jStat from "jstat";
import { describe, expect, test } from "vitest";
import ZIGGURATS from "./fixtures/ziggurat.json";
import { LOG_FACTORIALS, memoryOf, zigguratsOf } from "./tables.js";

const ziggurat = await zigguratsOf("embedded");

function expectWithin(tolerance: number, got: ArrayLike<number>, wanted: (i: number) => number): void {
  expect(got.length).toBe(256);
  const errors = Array.from(got, (x, i) => (x === wanted(i) ? 0 : Math.abs(x / wanted(i) - 1)));
  expect(Math.max(...errors)).toBeLessThan(tolerance);
}

// Marsaglia and Tsang, "The ziggurat method for generating random variables" (2000), give the start r of the tail.
describe.for([
  {
    name: "NORMAL",
    r: 3.654152885361009,
    density: (x) => Math.exp((-x * x) / 2),
    inverse: (y) => Math.sqrt(-2 * Math.log(y)),
    tailArea: (r) => Math.sqrt(Math.PI / 2) * jStat.erfc(r / Math.SQRT2),
    bits: 52,
  },
  {
    name: "EXPONENTIAL",
    r: 7.69711747013105,
    density: (x) => Math.exp(-x),
    inverse: (y) => -Math.log(y),
    tailArea: (r) => Math.exp(-r),
    bits: 53,
  },
])("the ziggurat $name", ({ name, r, density, inverse, tailArea, bits }) => {
  // Every layer has the same area. Layer 0 is the base with the tail, 1 the top, and 255 lies on the base.
  const area = r * density(r) + tailArea(r);
  const edges = Object.assign([area / density(r)], { 255: r });
  for (let i = 254; i > 0; i--) edges[i] = inverse(area / edges[i + 1] + density(edges[i + 1]));
  const coreShare = (i) => (i === 1 ? 0 : edges.at(i - 1)! / edges[i]);
  const height = (i) => (i === 0 ? 1 : density(edges[i]));

  test("follows its recurrence in float64", () => {
    const doubles = (column) => new Float64Array(ziggurat(`${name}_${column}`));
    // The recurrence magnifies the rounding of its start over 255 steps.
    expectWithin(1e-10, doubles("W"), (i) => edges[i] / 2 ** bits);
    expectWithin(1e-10, doubles("F"), height);
    expectWithin(
      1e-10,
      Array.from(new BigUint64Array(ziggurat(`${name}_K`)), Number),
      (i) => coreShare(i) * 2 ** bits,
    );
  });

  test("follows its recurrence in float32", () => {
    const floats = (column) => new Float32Array(ziggurat(`${name}_${column}32`));
    expectWithin(2 ** -23, floats("W"), (i) => edges[i] / 2 ** 23);
    expectWithin(2 ** -23, floats("F"), height);
    expectWithin(2 ** -22, new Uint32Array(ziggurat(`${name}_K32`)), (i) => coreShare(i) * 2 ** 23);
  });
});

// A wrong last bit of K or F would change about one value in 2^52, so no stream of known answers would show it.
test.for(["embedded", "plain"])("the %s kernels build NumPy's ziggurats to the last bit", async (build) => {
  const find = await zigguratsOf(build);
  for (const [name, { sha256 }] of Object.entries(ZIGGURATS))
    expect(
      createHash("sha256")
        .update(Buffer.from(find(name)))
        .digest("hex"),
      name,
    ).toBe(sha256);
});

test.for(["embedded", "plain"])("the %s kernels hold correctly rounded log-factorials", async (build) => {
  const memory = new Float64Array(await memoryOf(build));
  const at = memory.indexOf(LOG_FACTORIALS[125]) - 125;
  expect([...memory.subarray(at, at + 126)]).toEqual(LOG_FACTORIALS);
});
