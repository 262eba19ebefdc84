/**
 * NumPy's known answers, as far as their calls are within the subset. It imports only its neighbours, so every engine can
 * run it.
 */
import { checkAll } from "../../../test/known-answers/runner.js";
import { scripted } from "./definitions.js";

const METHODS = "random uniform integers normal standardNormal choice shuffle permutation".split(" ");
const KEYWORDS = ["size", "endpoint", "replace", "p"];

function isInSubset([method, positional, keywords = {}]) {
  const isSequence = (value) => !value.shape && /choice|shuffle|permutation/.test(method);
  return (
    METHODS.includes(method) &&
    Object.keys(keywords).every((name) => KEYWORDS.includes(name)) &&
    positional.every((value) => typeof value !== "object" || isSequence(value))
  );
}

/** Gives the runner the two things that it reads and the subset lacks: `bytes`, and a scripted generator's `state`. */
function asLibrary(mini) {
  class Generator extends mini.Generator {
    bytes(length) {
      return new Uint8Array(Uint32Array.from(this.integers(2 ** 32, { size: length / 4 })).buffer);
    }
  }
  function FromScript(outputs) {
    const bits = new (mini.defineBitGenerator(scripted(outputs.map((hex) => BigInt(`0x${hex}`)))))(0);
    return Object.defineProperty(bits, "state", { get: () => JSON.parse(new Generator(bits).checkpoint()) });
  }
  return { Generator, PCG64: mini.PCG64, FromScript };
}

/** Returns the names of the cases that were run, how they differ from NumPy, and a digest of our values. */
export function checkMini(mini, answers) {
  const cases = answers
    .filter(({ api, bits }) => api === "Generator" && (bits === "PCG64" || bits === "Scripted"))
    .filter(({ calls }) => calls.every(isInSubset))
    .map((answer) => (answer.bits === "Scripted" ? { ...answer, bits: "FromScript" } : answer));
  return { names: cases.map(({ name }) => name), ...checkAll(asLibrary(mini), cases) };
}
