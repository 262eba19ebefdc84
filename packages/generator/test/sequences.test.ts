/** Shuffles and samples of awkward arrays, and the short ways for small calls. Values are from NumPy 2.5. */
import { defaultRng } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";

vi.spyOn(process, "emitWarning").mockImplementation(() => {});

const watched = (items, onSet) =>
  new Proxy(items, { set: (target, key, value) => (onSet(), Reflect.set(target, key, value)) });
const range = (length) => Array.from({ length }, (_, i) => i);

test("a setter may take a checkpoint during a shuffle", () => {
  const rng = defaultRng(1);
  rng.random();
  rng.shuffle(watched([1, 2, 3, 4], () => rng.checkpoint()));
  expect([...rng.random(3)]).toEqual([0.9486494471372439, 0.31183145201048545, 0.42332644897257565]);
});

describe.for([
  ["Generator", () => defaultRng(1)],
  ["RandomState", () => new RandomState(1)],
] as [string, () => any][])("%s", ([, make]) => {
  test.for([4, 5000])("a setter that draws during a shuffle of %i gets the words after it", (length) => {
    const [rng, twin, items, wanted] = [make(), make(), range(length), range(length)];
    const drawn: number[] = [];
    const others: number[][] = [];
    rng.shuffle(
      watched(items, () => {
        drawn.push(rng.random());
        if (others.length < 3) others.push(make().permutation(range(9)));
      }),
    );
    twin.shuffle(wanted);
    expect(items).toEqual(wanted);
    expect(drawn).toEqual([...twin.random(drawn.length)]);
    expect(others).toEqual(Array(3).fill(make().permutation(range(9))));
  });

  test.for([4, 5000])(
    "a setter that throws in a shuffle of %i leaves the generator where it was",
    (length) => {
      const rng = make();
      let sets = 0;
      const items = watched(range(length), () => {
        if (++sets > length) throw new Error("full");
      });
      expect(() => rng.shuffle(items)).toThrow("full");
      expect(rng.checkpoint()).toBe(make().checkpoint());
    },
  );

  test.for([2 ** 25 + 1, 2 ** 28, 2 ** 32 - 1])("%i holes are refused at once", (length) => {
    const rng = make();
    for (const method of ["shuffle", "permutation", "permuted"].filter((name) => name in rng)) {
      expect(() => rng[method](new Array(length))).toThrow(
        `${method}: x must be a plain array of at most 2^27 items, or 2^25 with holes, got ${length}`,
      );
    }
    expect(rng.checkpoint()).toBe(make().checkpoint());
  });

  // A keyword sends a call the general way.
  const same = (short, general) => {
    const outcomes = [short, general].map((call) => {
      const rng = make();
      try {
        return [call(rng), rng.checkpoint()];
      } catch (error) {
        return [String(error), rng.checkpoint()];
      }
    });
    expect(outcomes[0]).toEqual(outcomes[1]);
  };
  const odd = fc.constantFrom<unknown>(0, -0, -1, NaN, Infinity, 1e-3, 1e308, 1.5, 2 ** 53, "1", 1n, null);
  const spoiled = (usual) => fc.oneof({ weight: 30, arbitrary: usual }, { weight: 1, arbitrary: odd });

  test("one dirichlet is the same by the short way", () => {
    const alphas = fc.array(spoiled(fc.integer({ min: 1, max: 60 }).map((k) => k / 20)), { maxLength: 20 });
    fc.assert(
      fc.property(alphas, (alpha) =>
        same(
          (rng) => rng.dirichlet(alpha),
          (rng) => rng.dirichlet({ alpha }),
        ),
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  test("one multinomial is the same by the short way", () => {
    const rows = fc.array(spoiled(fc.integer({ min: 0, max: 4 }).map((k) => k / 20)), { maxLength: 14 });
    fc.assert(
      fc.property(spoiled(fc.constantFrom(0, 1, 30, 5000, 1e12)), rows, (n, pvals) =>
        same(
          (rng) => rng.multinomial(n, pvals),
          (rng) => rng.multinomial({ n, pvals }),
        ),
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  test.for([1, 8, 9, 1024, 1025])("a short result of %i owns its buffer", (length) => {
    const rng = make();
    const p = new Float64Array(length).fill(1 / length);
    const results = [
      rng.dirichlet(p.map(() => 2)),
      rng.multinomial(9, p),
      rng.permutation(length),
      rng.choice(5, length),
    ];
    expect(results.map(({ buffer }) => buffer.byteLength)).toEqual(Array(4).fill(8 * length));
  });

  // Node 20 has no such arrays. Pages that are never written take no memory.
  const huge = (() => {
    try {
      return new Uint8Array(2 ** 33);
    } catch {
      return undefined;
    }
  })()!;

  test.runIf(huge)("choice reaches every item of over 2^32, and a shuffle refuses them", () => {
    const rng = make();
    for (const method of ["shuffle", "permutation", "permuted"].filter((name) => name in rng)) {
      expect(() => rng[method](huge)).toThrow(`${method}: the length of x must be <= 4294967296`);
    }
    expect(() => rng.choice(huge, { p: [1] })).toThrow(RangeError);
    const indices = make().choice(huge.length, 9);
    expect(Math.max(...indices)).toBeGreaterThan(2 ** 32);
    indices.forEach((index, i) => (huge[index] = i + 1));
    expect([...rng.choice(huge, 9)]).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
    expect(make().choice(huge)).toBe(1);
  });
});

test.for([1024, 1025, 2049, 70_001])("permutation(%i) is a shuffle of the range", (length) => {
  const [rng, twin] = [defaultRng(3), defaultRng(3)];
  const shuffled = Float64Array.from(range(length));
  twin.shuffle(shuffled);
  expect(rng.permutation(length)).toEqual(shuffled);
  expect(rng.random()).toBe(twin.random());
});
