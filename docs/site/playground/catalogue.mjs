/** The distributions on offer, read from the library's declarations. The site's build reads it too, in plain Node. */
import { METHODS as GENERATOR } from "@nprand/generator/internal";
import { METHODS as LEGACY } from "@nprand/legacy/internal";

/** @import { Method } from "@nprand/core/internal" */
/** @typedef {Method["signature"]} Signature */

/**
 * @typedef {object} Parameter
 * @property {string} start - The text that its field starts with.
 * @property {"number" | "list" | "items"} kind - What one draw takes of it. Items may be words.
 */

/**
 * @typedef {object} Entry
 * @property {Signature} signature
 * @property {Record<string, Parameter>} parameters
 * @property {string[]} dtypes - The values of `dtype` on offer, besides none.
 * @property {boolean} numpyTakesDtype - False where `dtype` is our addition.
 * @property {string | undefined} vector - Where a draw is a vector, the parameter that has its length.
 */

/**
 * Values for parameters that have no default, by name or by `method.name`. Any other starts at 2.
 * @type {Record<string, string | undefined>}
 */
const STARTS = {
  ...{ n: "20", p: "0.3", df: "5", dfnum: "5", dfden: "20", b: "5", ngood: "30", nbad: "70", nsample: "20" },
  ...{ low: "1", high: "7", left: "0", mode: "1", right: "4", mu: "0", "choice.a": "10", "wald.scale": "8" },
  ...{ alpha: "[2, 5, 3]", pvals: "[0.2, 0.5, 0.3]", colors: "[30, 50, 20]", cov: "[[2, 1], [1, 3]]" },
  "multivariateNormal.mean": "[0, 0]",
};

const DTYPES = ["float32", "int32", "int64"];

/** Each needs a line of Python beside it, and values that fit a `number`. @param {Signature} signature */
const isOffered = ({ positional, notInNumpy, deprecated, result, choices }) =>
  positional.includes("size") && !notInNumpy && !deprecated && (result !== "int64" || choices?.dtype);

/** @param {Signature} signature @returns {Entry} */
function describe(signature) {
  const { name, positional, defaults, ranks = {}, result, choices } = signature;
  /** @type {Entry["parameters"]} */
  const parameters = {};
  for (const [i, key] of positional.entries()) {
    const kind = result === "items" && i === 0 ? "items" : ranks[key] > 0 ? "list" : "number";
    const start = String(defaults?.[key] ?? STARTS[`${name}.${key}`] ?? STARTS[key] ?? 2);
    if (i < positional.indexOf("size")) parameters[key] = { kind, start };
    else if (kind === "list") parameters[key] = { kind, start: "" };
  }
  return {
    signature,
    parameters,
    dtypes: DTYPES.filter((dtype) => choices?.dtype?.some((choice) => choice === dtype)),
    numpyTakesDtype: positional.includes("dtype"),
    vector: result === "items" ? undefined : positional.find((key) => ranks[key] === 1),
  };
}

const [current, frozen] = [GENERATOR, LEGACY].map(
  (methods) =>
    new Map(
      Object.entries(methods)
        .filter(([, { signature }]) => isOffered(signature))
        .map(([name, { signature }]) => [name, describe(signature)]),
    ),
);

/** The distributions of `RandomState` or of `Generator`. @param {boolean} legacy @returns {Map<string, Entry>} */
export const catalogue = (legacy) => (legacy ? frozen : current);
