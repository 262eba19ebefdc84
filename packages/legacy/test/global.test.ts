import { afterEach, describe, expect, test } from "vitest";
import { MT19937 } from "@nprand/bitgen-mt19937";
import { PCG64 } from "@nprand/bitgen-pcg64";
import * as random from "@nprand/legacy";
import { METHODS } from "@nprand/legacy/internal";
import { runNode } from "./run-node.js";

const { RandomState } = random;

afterEach(() => random.setBitGenerator(new MT19937(0)));

test("every method is a function of the module, under its own name", () => {
  const methods = Object.getOwnPropertyNames(RandomState.prototype).filter(
    (name) => !["constructor", "clone", "bitGenerator"].includes(name),
  );
  const more = ["RandomState", "ranf", "sample", "getBitGenerator", "setBitGenerator"];
  expect(Object.keys(random).sort()).toEqual([...methods, ...more].sort());
  for (const name of Object.keys(METHODS)) expect(random[name].name).toBe(name);
});

test("np.random.seed(0) gives NumPy's values, on one stream for all functions", () => {
  random.seed(0);
  expect([random.rand(), random.ranf(), random.sample()]).toEqual([
    0.5488135039273248, 0.7151893663724195, 0.6027633760716439,
  ]);
  random.seed(0);
  expect([random.randn(), random.normal()]).toEqual([1.764052345967664, 0.4001572083672233]);
});

test("seed keeps the bit generator, and drops the cached normal", () => {
  const bits = random.getBitGenerator();
  random.randn();
  random.seed(3);
  expect(random.getBitGenerator()).toBe(bits);
  expect(random.getState()).toEqual(new RandomState(3).getState());
});

test("after setBitGenerator, seed gives that generator the state of a new one", () => {
  const bits = new PCG64(1);
  random.randn();
  random.setBitGenerator(bits);
  expect(random.randn()).toBe(new RandomState(new PCG64(1)).randn());
  random.seed(2);
  expect(bits.state).toEqual(new PCG64(2).state);
  expect(random.getState(false).has_gauss).toBe(0);
  expect(() => random.setBitGenerator(5 as any)).toThrow(
    "setBitGenerator: bitgen must be a bit generator, got 5",
  );
});

describe("in a fresh process", () => {
  test("the ESM and CommonJS builds share one stream, the cached normal included", () => {
    const { stdout } = runNode(`
      import { createRequire } from "node:module";
      import * as esm from "@nprand/legacy";
      const cjs = createRequire(import.meta.url)("@nprand/legacy");
      cjs.seed(0);
      const normals = [esm.randn(), cjs.randn()];
      esm.seed(0);
      const shared = esm.getBitGenerator() === cjs.getBitGenerator();
      console.log(JSON.stringify([esm.rand === cjs.rand, shared, ...normals, cjs.rand(), esm.rand()]));`);
    expect(JSON.parse(stdout)).toEqual([
      false,
      true,
      1.764052345967664,
      0.4001572083672233,
      0.5488135039273248,
      0.7151893663724195,
    ]);
  });

  test("importing compiles nothing, and only an unseeded draw takes entropy", () => {
    const { stdout } = runNode(`
      const counts = { compiled: 0, entropy: 0 };
      WebAssembly.Module = new Proxy(WebAssembly.Module, {
        construct: (Module, args) => (counts.compiled++, new Module(...args)),
      });
      crypto.getRandomValues = (words) => (counts.entropy++, words.fill(1));
      const random = await import("@nprand/legacy");
      const steps = [{ ...counts }];
      random.seed(0);
      random.randn();
      steps.push({ ...counts });
      new random.RandomState().rand();
      console.log(JSON.stringify([...steps, counts]));`);
    expect(JSON.parse(stdout)).toEqual([
      { compiled: 0, entropy: 0 },
      { compiled: 2, entropy: 0 },
      { compiled: 2, entropy: 1 },
    ]);
  });

  test.for([
    ["random.randomIntegers(6)", "randint(1, 7)"],
    ["new random.RandomState(1).randomIntegers(-2, 2n, { size: [3, 4] })", "randint(-2, 3n, [3, 4])"],
  ])("%s warns once at the caller's line, and gives %s", ([call, equal]) => {
    const { stderr } = runNode(
      `import * as random from "@nprand/legacy";\n${call};\nrandom.randomIntegers(3);`,
    );
    expect(stderr.match(/NPRAND_DEP0001/g)).toHaveLength(1);
    expect(stderr).toContain(`randomIntegers is deprecated since @nprand/legacy 1.0.0; use ${equal} instead`);
    expect(stderr).toMatch(/\(at \S+\[eval1\]:2:\d+\)/);
  });
});
