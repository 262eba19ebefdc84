/** A bit generator of another release is used through its public members alone. Here that is all that it has. */
import { defaultRng, Generator, MT19937, PCG64, Philox } from "nprand";
import { RandomState } from "nprand/legacy";
import { expect, test } from "vitest";

class Foreign {
  #bits;
  constructor(bits) {
    this.#bits = bits;
  }
  get seedSeq() {
    return this.#bits.seedSeq;
  }
  get state() {
    return this.#bits.state;
  }
  set state(state) {
    this.#bits.state = state;
  }
  randomRaw(...args) {
    return this.#bits.randomRaw(...args);
  }
  checkpoint() {
    return this.#bits.checkpoint();
  }
  restore(text) {
    this.#bits.restore(text);
  }
}

const STEPS = [
  ({ rng }) => rng.random(),
  ({ rng }) => rng.integers(6),
  ({ rng }) => rng.gamma(0.5, 2, 3000),
  ({ rng }) => rng.random(3, "float32"),
  ({ rng }) => rng.bytes(5),
  ({ rng }) => rng.permutation([1, 2, 3, 4, 5]),
  ({ rng }) => rng.choice(["a", "b", "c"]),
  ({ rng }) => expect(() => rng.binomial(2n ** 60n, 0.999, 5000)).toThrow(/would round/) && 0,
  ({ legacy }) => legacy.randn(),
  ({ legacy }) => legacy.randint(10),
  ({ legacy }) => legacy.rand(20_000),
  ({ legacy }) => legacy.checkpoint(),
  ({ own }) => own.integers(6),
  ({ own }) => own.normal(),
];

test.for([PCG64, MT19937, Philox])(
  "a foreign %o gives the same values, in turn with its own release",
  (Bits) => {
    const [foreign, plain] = [(bits) => new Foreign(bits), (bits) => bits].map((wrap) => {
      const bits = new Bits(7);
      const users = {
        rng: new Generator(wrap(bits)),
        legacy: new RandomState(wrap(bits)),
        own: new Generator(bits),
      };
      const order = defaultRng(1).integers(0, STEPS.length, 150);
      return Array.from(order, (step) => `${STEPS[step](users)} ${bits.checkpoint()}`);
    });
    expect(foreign).toEqual(plain);
  },
);
