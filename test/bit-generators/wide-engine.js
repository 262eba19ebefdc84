/**
 * `wide-engine.js GOOD_CALLS`, for an engine with wide arithmetic. After so many calls, each wide loop starts to multiply
 * as if its numbers were signed, as a faulty compiler might. Prints the results, and how often each loop was called.
 */
const goodCalls = Number(process.argv[2]);
const { Instance, Module } = WebAssembly;
const [PREFIX, MUL_WIDE_S, MUL_WIDE_U] = [0xfc, 21, 22];
const bytesOf = new Map();
const calls = [];

WebAssembly.Module = function (bytes) {
  const module = new Module(bytes);
  bytesOf.set(module, bytes);
  return module;
};

WebAssembly.Instance = function (module, imports) {
  const good = new Instance(module, imports);
  if (Object.keys(good.exports).join() !== "run") return good;
  const signed = bytesOf
    .get(module)
    .map((byte, i, bytes) => (bytes[i - 1] === PREFIX && byte === MUL_WIDE_U ? MUL_WIDE_S : byte));
  const bad = new Instance(new Module(signed), imports);
  const loop = calls.push(0) - 1;
  return { exports: { run: (...args) => (calls[loop]++ < goodCalls ? good : bad).exports.run(...args) } };
};

const { knownAnswers, longFills } = await import("./wide-fills.js");
const results = { fills: longFills(), calls: [...calls] };
if (goodCalls === Infinity) {
  const total = () => calls.reduce((sum, count) => sum + count, 0);
  const before = total();
  results.answers = { ...knownAnswers(), calls: total() - before };
}
console.log(JSON.stringify(results));
