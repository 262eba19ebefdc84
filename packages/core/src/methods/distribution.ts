/** Turns the declaration of a distribution into its method: binding, rules, broadcasting, `dtype` and `out`. */
import { checkChoice } from "../arguments/bind.js";
import { findFault } from "../arguments/broadcast.js";
import { isExactInteger, showIndex, type Operand } from "../arguments/operand.js";
import { planResult } from "../arguments/result.js";
import { checkOperand, nextOutside, obeys } from "../arguments/rules.js";
import type { Kernels } from "../kernel/kernels.js";
import { warnOfBreakdown } from "@nprand/seedsequence/internal";
import type { Declaration, Parameter } from "./declaration.js";
import { kernelMethod, withShortcut, type Method, type Plan, type Sampler } from "./method.js";
import { plainDraw, shortSize, withQuickUniform } from "./plain-draw.js";
import { traitsOf, type MethodSignature } from "./traits.js";

function signatureOf(declaration: Declaration): MethodSignature {
  const { name, parameters, algorithms, afterSize = [] } = declaration;
  const optional = parameters.filter(([, , fallback]) => fallback !== undefined);
  return {
    ...traitsOf(declaration),
    name,
    positional: [...parameters.map(([key]) => key), "size", ...afterSize],
    required: parameters.length - optional.length,
    keywords: ["dtype", ...(algorithms ? ["method"] : []), "out"].filter((key) => !afterSize.includes(key)),
    defaults: {
      ...Object.fromEntries(optional.map(([key, , fallback]) => [key, fallback])),
      ...(algorithms && { method: Object.keys(algorithms)[0] }),
    },
  };
}

function findInfinity(operands: readonly Operand[]): string | undefined {
  for (const { name, data, shape } of operands) {
    for (let i = 0; (i = nextOutside(data, i, -Infinity, Infinity)) < data.length; i++) {
      if (!Number.isNaN(data[i])) return `${name}${showIndex(shape, i)} is ${data[i]}`;
    }
  }
  return undefined;
}

function planCall(family: string, declaration: Declaration, args: Record<string, unknown>): Plan {
  const { name, discrete, algorithms, caution } = declaration;
  const dtypes = discrete
    ? (["int64"] as const)
    : declaration.float32
      ? (["float64", "float32"] as const)
      : (["float64"] as const);
  const dtype = args.dtype === undefined ? "float64" : checkChoice(name, "dtype", args.dtype, dtypes);
  const single = dtype === "float32";
  const algorithm = algorithms
    ? algorithms[checkChoice(name, "method", args.method, Object.keys(algorithms))]
    : "";
  const operands = declaration.parameters.map(([key, rule]) => checkOperand(name, key, args[key], rule));
  const result = planResult(name, operands, args, dtype);

  const refuse = (single && declaration.refuseF32) || declaration.refuse;
  const fault = refuse && findFault(name, operands, refuse);
  if (fault) throw new RangeError(`${name}: ${fault}`);
  const infinity = findInfinity(operands.filter((_, k) => declaration.parameters[k][1].max === Infinity));
  if (infinity) warnOfBreakdown(`${family}.${name}.infinite`, name, infinity);
  const doubt = !infinity && caution && findFault(name, operands, caution);
  if (doubt) warnOfBreakdown(`${family}.${name}`, name, doubt, declaration.cautionEffect);

  const kernel = (declaration.kernel ?? name) + algorithm + (single ? "F32" : "");
  const { shape } = result;
  return {
    job: { kernel, operands, shape, dtype: discrete ? "int64" : dtype, wordsPerValue: single ? 1 : 2 },
    result,
  };
}

/** Whether a parameter is a finite number that keeps its rule. One that the method lacks is 0. */
function isOrdinary(parameter: Parameter | undefined, x: unknown): x is number {
  if (typeof x !== "number" || x - x !== 0) return false;
  return !parameter || (obeys(parameter[1], x) && (!parameter[1].integer || isExactInteger(x)));
}

/** Returns a test of whether parameters are ordinary and pass the joint rules. It remembers the last that did. */
function testOf({
  parameters,
  refuse,
  caution,
}: Declaration): (a: unknown, b: unknown, c: unknown) => boolean {
  const [first, second, third] = parameters;
  const passed = new Float64Array(3).fill(NaN);
  function test(a: unknown, b: unknown, c: unknown): boolean {
    if (!isOrdinary(first, a) || !isOrdinary(second, b) || !isOrdinary(third, c)) return false;
    if (refuse?.(a, b, c) || caution?.(a, b, c)) return false;
    passed[0] = a;
    passed[1] = b;
    passed[2] = c;
    return true;
  }
  return (a, b, c) =>
    (a === a && Object.is(a, passed[0]) && Object.is(b, passed[1]) && Object.is(c, passed[2])) ||
    test(a, b, c);
}

/** A parameter's default and the bounds of its rule. */
function limitsOf(
  parameter: Parameter | undefined,
): [fallback: number | undefined, min: number, max: number] {
  return parameter ? [parameter[2], parameter[1].min, parameter[1].max] : [0, -1, 1];
}

/** @param family - The class that the method is for. Each warns on its own. */
export function declareDistribution(kernels: Kernels, family: string, declaration: Declaration): Method {
  const { name, parameters } = declaration;
  const general = kernelMethod(kernels, signatureOf(declaration), (args) =>
    planCall(family, declaration, args),
  );
  const { one, few } = plainDraw(kernels, general, declaration.kernel ?? name);
  const arity = parameters.length;
  const [defaultA, minA, maxA] = limitsOf(parameters[0]);
  const [defaultB, minB, maxB] = limitsOf(parameters[1]);
  const [defaultC] = limitsOf(parameters[2]);
  const passes = testOf(declaration);
  const boundsSuffice =
    arity < 3 && !declaration.refuse && !declaration.caution && !parameters.some(([, rule]) => rule.integer);

  // Ordinary parameters need no plan. Whatever else a call is, `general` draws or refuses it.
  function notSingle(this: Sampler, ...args: unknown[]): unknown {
    const size = args.length === arity + 1 ? shortSize(args[arity]) : 0;
    const a = arity > 0 ? (args[0] ?? defaultA) : 0;
    const b = arity > 1 ? (args[1] ?? defaultB) : 0;
    const c = arity > 2 ? (args[2] ?? defaultC) : 0;
    return size > 0 && passes(a, b, c)
      ? few(this, a as number, b as number, c as number, size)
      : general.apply(this, args);
  }

  // This is short so that V8 inlines it, and then knows the bounds and the kernel for constants.
  const method = withShortcut(general, function (a = defaultA, b = defaultB, c = defaultC) {
    return arguments.length <= arity &&
      ((boundsSuffice &&
        typeof a === "number" &&
        typeof b === "number" &&
        a > minA &&
        a < maxA &&
        b > minB &&
        b < maxB) ||
        passes(a, b, c))
      ? one(this, a as number, b as number, c as number)
      : notSingle.apply(this, arguments as unknown as unknown[]);
  });
  return declaration.oneUniform ? withQuickUniform(method, arity) : method;
}
