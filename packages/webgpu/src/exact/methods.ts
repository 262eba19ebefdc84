/** Checks a call of `GpuGenerator` by the CPU's rules, and finds the recipe that follows from its parameters. */
import {
  bind,
  checkBoolean,
  checkChoice,
  checkCount,
  checkOperand,
  checkWeights,
  elementCount,
  planIntegers,
  show,
  showShape,
  warnOfBreakdown,
  type Operand,
} from "@nprand/core/internal";
import { declarationOf, type Declared } from "../declarations.js";
import { checkItems, planLayout, type GpuDType, type Layout } from "../layout.js";
import { DTYPES } from "./dtypes.js";
import * as recipes from "./recipes.js";

export type MethodName = keyof typeof DTYPES | "randomRaw";

type Args = Record<string, unknown>;

interface Method {
  /** For a method that is not one of `Generator`'s distributions. */
  signature?: Declared;
  /** `parameters` are the values of those that have rules, in order. */
  recipe(parameters: number[], args: Args, device: GPUDevice): recipes.Recipe;
}

function single(method: string, { name, data, shape }: Operand): number {
  if (shape.length === 0) return data[0];
  throw new TypeError(
    `${method}: ${name} must be a single number on the GPU, got the shape ${showShape(shape)}`,
  );
}

function checkOrder(low: number, high: number, holds: boolean, rule: string): void {
  if (!holds) throw new RangeError(`uniform: ${rule}, got low ${show(low)} and high ${show(high)}`);
}

function uniform([low, high]: number[]): recipes.Recipe {
  const range = Math.fround(Math.fround(high) - Math.fround(low));
  checkOrder(low, high, Number.isFinite(range), "high - low must be finite in float32");
  // As in NumPy, -0 counts as negative.
  checkOrder(low, high, 1 / range > 0, "high must be >= low");
  return recipes.transformed(recipes.FLOATS, range, low);
}

function integers(_: number[], args: Args): recipes.Recipe {
  const { job } = planIntegers("integers", {}, { ...args, out: undefined });
  const [low, high, endpoint] = job.operands.map((operand) =>
    typeof operand === "number" ? operand : single("integers", operand),
  );
  // The bounds of an empty draw were not checked, and may be anything.
  return recipes.boundedIntegers(low, elementCount(job.shape) === 0 ? 1 : high - low + endpoint);
}

function choice(_: number[], args: Args, device: GPUDevice): recipes.Recipe {
  const count = checkCount("choice", "a", args.a, args.dtype === "int32" ? 2 ** 31 : 2 ** 32);
  if (!checkBoolean("choice", "replace", args.replace ?? true)) {
    throw new RangeError("choice: replace must be true on the GPU, got false");
  }
  if (count === 0 && elementCount([args.size as number].flat()) > 0) {
    throw new RangeError("choice: a must have an item to draw, got 0");
  }
  if (args.p === undefined) return recipes.boundedIntegers(0, Math.max(count, 1));
  checkItems("choice", "a", count, 8, device);
  return recipes.weighted(checkWeights("choice", args.p, count));
}

const METHODS: Record<MethodName, Method> = {
  randomRaw: { signature: { positional: ["size"], required: 0, rules: {} }, recipe: () => recipes.RAW },
  random: { recipe: (_, { dtype }) => (dtype === "float64" ? recipes.DOUBLES : recipes.FLOATS) },
  integers: {
    signature: { positional: ["low", "high", "size", "dtype", "endpoint"], required: 1, rules: {} },
    recipe: integers,
  },
  choice: {
    // The CPU's has no dtype, and its values do not depend on one.
    signature: {
      positional: ["a", "size", "replace", "p"],
      required: 1,
      defaults: { dtype: "int32" },
      rules: {},
    },
    recipe: choice,
  },
  standardNormal: { recipe: () => recipes.NORMAL },
  standardExponential: {
    recipe: (_, { method }) => (method === "zig" ? recipes.EXPONENTIAL : recipes.INVERTED),
  },
  uniform: { recipe: uniform },
  normal: { recipe: ([loc, scale]) => recipes.transformed(recipes.NORMAL, scale, loc) },
  exponential: { recipe: ([scale]) => recipes.transformed(recipes.EXPONENTIAL, scale) },
};

export const methodNames = (): MethodName[] => Object.keys(METHODS) as MethodName[];

function checkDType(name: keyof typeof DTYPES, given: unknown): GpuDType {
  const dtypes: readonly GpuDType[] = DTYPES[name];
  const dtype = dtypes.find((known) => known === (given ?? "float64"));
  if (dtype) return dtype;
  const choices = dtypes.map((known) => `"${known}"`).join(" or ");
  throw new TypeError(
    `${name}: dtype must be ${choices} on the GPU, got ${given === undefined ? "none" : show(given)}`,
  );
}

/** Checks a call. It draws nothing and allocates nothing on the device. */
export function planCall(
  name: MethodName,
  given: readonly unknown[],
  device: GPUDevice,
): { recipe: recipes.Recipe; layout: Layout } {
  const method = METHODS[name];
  const { positional, required, defaults, rules, algorithms } = method.signature ?? declarationOf(name);
  const raw = name === "randomRaw";
  const keywords = [...(raw ? [] : ["dtype"]), "out", "offset"].filter((key) => !positional.includes(key));
  const args = bind({ name, positional, required, keywords, defaults }, given);
  const dtype = raw ? "uint64" : checkDType(name, args.dtype);
  const layout = planLayout(name, dtype, args, device);
  if (algorithms) checkChoice(name, "method", args.method, algorithms);

  const parameters = Object.entries(rules).map(([key, rule]) =>
    single(name, checkOperand(name, key, args[key], rule)),
  );
  const recipe = method.recipe(parameters, { ...args, dtype, size: layout.shape ?? layout.length }, device);
  const infinite = parameters.findIndex((value) => Math.abs(value) === Infinity);
  if (infinite >= 0) {
    warnOfBreakdown(
      `Generator.${name}.infinite`,
      name,
      `${Object.keys(rules)[infinite]} is ${parameters[infinite]}`,
    );
  }
  return { recipe, layout };
}
