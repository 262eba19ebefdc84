import { execFileSync } from "node:child_process";
import * as torch from "@nprand/torch";
import { revive } from "nprand";
import { expect, test } from "vitest";

/** It holds a spare normal. */
function used() {
  const generator = new torch.Generator().manualSeed(2n ** 63n + 9n);
  torch.randn(3, { generator });
  return generator;
}
const next = (generator) => [
  generator.initialSeed(),
  torch.randn(2, { generator }),
  torch.rand(700, { generator }),
];

test.for<[string, (generator) => unknown]>([
  ["clone", (generator) => generator.clone()],
  ["structuredClone", (generator) => revive(structuredClone(generator))],
  ["JSON", (generator) => revive(JSON.parse(JSON.stringify(generator)))],
  ["bytes", (generator) => new torch.Generator().setState(generator.getState())],
  [
    "a Buffer at an offset",
    (generator) => new torch.Generator().setState(Buffer.from([0, ...generator.getState()]).subarray(1)),
  ],
  ["a list", (generator) => new torch.Generator().setState([...generator.getState()])],
  ["the default generator", (generator) => [torch.manualSeed(0), torch.setRngState(generator.getState())][0]],
  ["a Proxy", () => new Proxy(used(), {})],
  ["a Proxy's clone", (generator) => new Proxy(generator, {}).clone()],
])("%s goes on from the same place, independently", ([, copy]) => {
  const generator = used();
  expect(next(copy(generator))).toEqual(next(generator));
});

test("a copy is neither a seed nor a generator", () => {
  const copy = structuredClone(used());
  expect(() => torch.manualSeed(copy)).toThrow(/^manualSeed: .*revive/);
  expect(() => torch.rand(1, { generator: copy })).toThrow(/^rand: .*revive/);
});

test("a spare float32 normal, which nothing here uses, goes back to PyTorch", () => {
  const state = used().getState();
  state.set([0, 0, 128, 63, 1], 5048);
  expect(new torch.Generator().setState(state).clone().getState()).toEqual(state);
});

const edited = (at, ...bytes) => {
  const state = used().getState();
  state.set(bytes, at);
  return state;
};

test.for<[unknown, string]>([
  ["text", "TypeError: setRngState: state must be a Uint8Array or an array of bytes"],
  [
    new Uint8Array(5048),
    "RangeError: setRngState: state must have the 5056 bytes of PyTorch's CPU generator, got 5048 items",
  ],
  [new Uint8Array(16), "as in a state of CUDA"],
  [[3, [], null], "as in a state of Python's random"],
  [Array(5056).fill(256), "RangeError: setRngState: state[0] must fit in a Uint8Array, got 256"],
  [
    new Uint8Array(5056),
    'RangeError: setRngState: state is damaged or not PyTorch\'s: its flag "seeded" is 0',
  ],
  [edited(8, 0, 0), "its position, 0 words left"],
  [edited(16, 99), "the next at 99, does not fit"],
  [edited(28, 1), "a word of its key has over 32 bits"],
  [edited(5030, 255, 255), "its spare normal is NaN"],
  [edited(24, ...new Uint8Array(4992)), "gives only zeros"],
])("bad state %# is refused, and changes nothing", ([state, message]) => {
  torch.setRngState(used().getState());
  expect(() => torch.setRngState(state)).toThrow(
    expect.toSatisfy((error) => String(error).includes(message), message),
  );
  expect(torch.getRngState()).toEqual(used().getState());
});

test("unseeded, each process has its own seed, which gives its stream again, in ESM and CommonJS alike", () => {
  const script = `
    const torch = require("@nprand/torch");
    import("@nprand/torch").then((esm) => {
      const [seed, first] = [torch.initialSeed(), esm.rand(1)[0]];
      console.log(first === torch.rand(1, { generator: new esm.Generator().manualSeed(seed) })[0], seed);
    });`;
  const run = () => execFileSync(process.execPath, ["-e", script], { encoding: "utf8", env: {} });
  const outputs = [run(), run()];
  expect(outputs).toEqual([expect.stringMatching(/^true \d+n/), expect.stringMatching(/^true \d+n/)]);
  expect(outputs[0]).not.toBe(outputs[1]);
});
