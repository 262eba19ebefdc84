/** A subclass that overrides `fill` has its base class's name and state, and other values. */
import { Generator, PCG64, revive } from "nprand";
import { RandomState } from "nprand/legacy";
import { expect, test } from "vitest";

class Antithetic extends PCG64 {
  protected override fill(words: Uint32Array): void {
    super.fill(words);
    for (let i = 0; i < words.length; i++) words[i] = ~words[i];
  }
}

class Scrambled extends PCG64 {
  protected override fill(words: Uint32Array): void {
    super.fill(words);
    for (let i = 0; i < words.length; i++) words[i] ^= 0x55555555;
  }
}

class Counted extends PCG64 {
  fills = 0;
  protected override fill(words: Uint32Array): void {
    super.fill(words);
    this.fills++;
  }
}

/** NumPy's second `default_rng(42).random()`, and what its bits give when they are inverted. */
const PLAIN = 0.4388784397520523;
const INVERTED = 1 - 2 ** -53 - PLAIN;

const COPIES = {
  structuredClone: (rng) => structuredClone(rng),
  JSON: (rng) => JSON.parse(JSON.stringify(rng)),
  checkpoint: (rng) => rng.checkpoint(),
};
const CASES = [Generator, RandomState].flatMap((Sampler) =>
  Object.entries(COPIES).map(([way, copy]) => ({
    name: `${Sampler.name} by ${way}`,
    copyOn(Bits) {
      const rng = new Sampler(new Bits(42));
      rng.random();
      return copy(rng);
    },
  })),
);

test.for(CASES)("$name revives as its own class, in whatever order the classes are listed", ({ copyOn }) => {
  const classes = [Scrambled, PCG64, Antithetic];
  for (const bitGenerators of [classes, classes.toReversed()]) {
    expect(revive(copyOn(Antithetic), { bitGenerators }).random()).toBe(INVERTED);
    expect(revive(copyOn(PCG64), { bitGenerators }).random()).toBe(PLAIN);
  }
  expect(copyOn(Counted)).toEqual(copyOn(PCG64));
  expect(revive(copyOn(Counted), { bitGenerators: [Counted] }).bitGenerator).toBeInstanceOf(Counted);
});

test.for(CASES)("$name is refused where its class is not listed, or cannot be told", ({ copyOn }) => {
  for (const bitGenerators of [[], [PCG64], [Scrambled]]) {
    expect(() => revive(copyOn(Antithetic), { bitGenerators })).toThrow(/^revive: .*pass that subclass/);
  }
  expect(() => revive(copyOn(PCG64), { bitGenerators: [Antithetic] })).toThrow(/^revive: cannot tell/);
});

test("making a checkpoint moves nothing, and the subclass restores it", () => {
  const rng = new Generator(new Antithetic(42));
  rng.random();
  const other = new Generator(new Antithetic(0));
  other.restore(rng.checkpoint());
  expect([rng.random(), other.random()]).toEqual([INVERTED, INVERTED]);
});
