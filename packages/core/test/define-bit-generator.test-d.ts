import { defineBitGenerator, Generator, revive, type BitGeneratorDefinition } from "../../../src/index.js";
import { expectTypeOf, test } from "vitest";

const plain: BitGeneratorDefinition<Int32Array> = {
  name: "Plain",
  bits: 32,
  seed: (seedSeq) => Int32Array.of(...seedSeq.generateState(3, "uint32"), 0),
  fill() {},
};

test("the class has the state's type, and no ability that the definition lacks", () => {
  const Plain = defineBitGenerator(plain);
  class Extended extends Plain {}
  expectTypeOf(new Extended(1).state.state).toEqualTypeOf<Int32Array>();
  expectTypeOf(new Plain(1)).not.toHaveProperty("advance");
  expectTypeOf(new Plain(1)).not.toHaveProperty("jumped");
  revive(new Generator(new Plain(1)), { bitGenerators: [Plain] });
});

test("advance and jump each add their method", () => {
  const Jumping = defineBitGenerator({
    name: "Jumping",
    bits: 64,
    seed: (seedSeq) => ({ s: seedSeq.generateState(1, "uint64") }),
    fill: (state) => void expectTypeOf(state.s).toEqualTypeOf<BigUint64Array>(),
    jump: (state) => void state.s[0]++,
  });
  expectTypeOf(new Jumping(1).jumped().jumped(2).state.state.s).toEqualTypeOf<BigUint64Array>();
  expectTypeOf(new Jumping(1)).not.toHaveProperty("advance");
  const Both = defineBitGenerator({ ...plain, advance() {}, jump() {} });
  expectTypeOf(new Both(1).advance(1n).jumped().state.state).toEqualTypeOf<Int32Array>();
});
