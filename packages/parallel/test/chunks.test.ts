/** Cuts jobs into chunks of a few words, on one thread, so that every kind of seam is met many times. */
import { METHODS } from "@nprand/generator/internal";
import fc from "fast-check";
import { Generator, PCG64, PCG64DXSM, Philox } from "nprand";
import { expect, test } from "vitest";
import { Chunks } from "../src/chunks.js";
import { Ledger } from "../src/ledger.js";
import { splitOf } from "../src/split.js";
import { toMessage } from "../src/task.js";
import { work } from "../src/work.js";
import { expectSame, shared, SPLIT_CALLS } from "./helpers.js";

/** Returns the task for a call, with some of its split replaced, and what the serial call gives. */
function prepare(bits, method, keywords, words: number, lead?: number) {
  const start = bits.state;
  const { job } = METHODS[method].plan([keywords]);
  const split: any = { ...splitOf(METHODS[method], [keywords], job), words };
  if (lead !== undefined) split.count = { ...split.count, lead };
  const values = new Generator(bits)[method](keywords);
  const target = shared(values.constructor, values.length);
  return {
    task: { method, job, split, start, target, isNew: true, ledger: new Ledger().buffer },
    values,
    end: bits.state,
  };
}

function expectSerial({ task, values, end }) {
  expect(work(toMessage(task))).toStrictEqual(end);
  expectSame(task.target, values);
  expect(new Ledger(task.ledger).done).toBe(values.length);
}

test.for(SPLIT_CALLS)("any chunks of %s %o give the serial values and end state", ([method, keywords]) => {
  const cases = fc.record({
    Class: fc.constantFrom<any>(PCG64, PCG64DXSM, Philox),
    seed: fc.nat(),
    // These leave a spare half or a stale one, and Philox anywhere in its block.
    halves: fc.nat(9),
    doubles: fc.nat(3),
    size: fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 400 })),
    pairs: fc.integer({ min: 1, max: 24 }),
    lead: fc.constantFrom(0, undefined),
  });
  const property = fc.property(cases, ({ Class, seed, halves, doubles, size, pairs, lead }) => {
    const rng = new Generator(new Class(seed));
    rng.random(halves, "float32");
    rng.random(doubles);
    expectSerial(prepare(rng.bitGenerator, method, { ...keywords, size }, 2 * pairs, lead));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test.for(["float64", "float32"])("a %s seam that disagrees is drawn again", (dtype) => {
  const prepareWith = (lead?: number) =>
    prepare(new PCG64(7), "standardNormal", { size: 20_000, dtype }, 32, lead);
  const disagreements = ({ task }) => {
    const chunks = new Chunks(task, task.split);
    let count = 0;
    for (let index = 1, { exit } = chunks.survey(0); index < 600; index++) {
      if (chunks.survey(index).entry !== exit) count++;
      ({ exit } = chunks.survey(index, exit));
    }
    return count;
  };
  // With no early start, each wedge that lies across a seam misleads the next chunk.
  const misled = disagreements(prepareWith(0));
  expect(misled).toBeGreaterThan(3);
  expectSerial(prepareWith(0));
  // With one, only a step that went too far does.
  expect(disagreements(prepareWith())).toBeLessThan(misled / 3);
});

test.for(["gumbel", "laplace", "logistic"])(
  "%s skips the zeros in a Philox buffer that was set",
  (method) => {
    const bits = new Philox(1);
    bits.state = { ...bits.state, buffer: [9n, 0n, 0n, 2n ** 63n], buffer_pos: 1 };
    expectSerial(prepare(bits, method, { size: 50 }, 2));
  },
);

test("Philox's counter carries and wraps", () => {
  for (const counter of [2n ** 64n - 3n, 2n ** 256n - 3n]) {
    expectSerial(prepare(new Philox({ key: 1, counter }), "standardNormal", { size: 200 }, 14));
  }
});

test.for([
  ["normal", { loc: [0, 1] }],
  ["integers", { low: 1 }],
  ["weibull", { a: 0 }],
  ["geometric", { p: 1e-15 }],
  ["standardCauchy", {}],
  ["standardGamma", { shape: 2, dtype: "float32" }],
] as [string, object][])("%s %o is not split", ([method, keywords]) => {
  expect(splitOf(METHODS[method], [keywords], METHODS[method].plan([keywords]).job)).toBeUndefined();
});
