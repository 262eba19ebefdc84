/** Turns the declaration of a distribution into its method: binding, rules, broadcasting, `dtype` and `out`. */
import { checkChoice, type Signature } from "../arguments/bind.js";
import { findFault } from "../arguments/broadcast.js";
import { isExactInteger, showIndex, type Operand } from "../arguments/operand.js";
import { planResult } from "../arguments/result.js";
import { checkOperand, nextOutside, obeys } from "../arguments/rules.js";
import type { Kernels } from "../kernel/kernels.js";
import { warnOfBreakdown } from "@nprand/seedsequence/internal";
import type { Declaration, Parameter } from "./declaration.js";
import { kernelMethod, outOfLine, withShortcut, type Method, type Plan, type Sampler } from "./method.js";
import { plainDraw, shortSize, withQuickUniform } from "./plain-draw.js";
import { traitsOf, type MethodSignature } from "./traits.js";

/** The signature of a distribution that takes its parameters, then `size`, and `dtype` and `out` as keywords. */
export function usualSignature(name: string, parameters: readonly Parameter[]): Signature {
  const optional = parameters.filter(([, , fallback]) => fallback !== undefined);
  return {
    name,
    positional: [...parameters.map(([key]) => key), "size"],
    required: parameters.length - optional.length,
    keywords: ["dtype", "out"],
    defaults: Object.fromEntries(optional.map(([key, , fallback]) => [key, fallback])),
  };
}

function signatureOf(declaration: Declaration): MethodSignature {
  const { name, parameters, algorithms, afterSize = [] } = declaration;
  const usual = usualSignature(name, parameters);
  return {
    ...traitsOf(declaration),
    ...usual,
    positional: [...usual.positional, ...afterSize],
    keywords: ["dtype", ...(algorithms ? ["method"] : []), "out"].filter((key) => !afterSize.includes(key)),
    defaults: { ...usual.defaults, ...(algorithms && { method: Object.keys(algorithms)[0] }) },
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

/** Whether a parameter is a finite number within its bounds. One that the method lacks is 0. */
function isOrdinary(parameter: Parameter | undefined, x: unknown): x is number {
  return typeof x === "number" && x - x === 0 && (!parameter || obeys(parameter[1], x));
}

/** Returns a test of all else that ordinary parameters must pass, unless there is nothing. */
function testOf({
  parameters,
  refuse,
  caution,
}: Declaration): ((a: number, b: number, c: number) => boolean) | undefined {
  const [wholeA, wholeB, wholeC] = parameters.map(([, rule]) => rule.integer);
  if (!(wholeA || wholeB || wholeC || refuse || caution)) return undefined;
  return (a, b, c) =>
    (!wholeA || isExactInteger(a)) &&
    (!wholeB || isExactInteger(b)) &&
    (!wholeC || isExactInteger(c)) &&
    !refuse?.(a, b, c) &&
    !caution?.(a, b, c);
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
  const [defaultC, minC, maxC] = limitsOf(parameters[2]);
  const passes = testOf(declaration);

  // Ordinary parameters need no plan. Whatever else a call is, `general` draws or refuses it.
  const slow = outOfLine(function (this: Sampler, ...args: unknown[]): unknown {
    const size = args.length === arity + 1 ? shortSize(args[arity]) : 0;
    const a = arity > 0 ? (args[0] ?? defaultA) : 0;
    const b = arity > 1 ? (args[1] ?? defaultB) : 0;
    const c = arity > 2 ? (args[2] ?? defaultC) : 0;
    const isPlain =
      (size > 0 || args.length <= arity) &&
      isOrdinary(parameters[0], a) &&
      isOrdinary(parameters[1], b) &&
      isOrdinary(parameters[2], c) &&
      (passes === undefined || passes(a, b, c));
    return isPlain
      ? size > 0
        ? few(this, a, b, c, size)
        : one(this, a, b, c)
      : Reflect.apply(general, this, args);
  });

  // This is short so that V8 inlines it, and then knows the bounds, the rules and the kernel for constants.
  const method = withShortcut(general, function (a = defaultA, b = defaultB, c = defaultC) {
    if (arguments.length > arity || typeof a !== "number" || typeof b !== "number" || typeof c !== "number")
      return Reflect.apply(slow, this, arguments);
    const isInside = a > minA && a < maxA && b > minB && b < maxB && c > minC && c < maxC;
    return isInside && (passes === undefined || passes(a, b, c))
      ? one(this, a, b, c)
      : +(Reflect.apply(slow, this, arguments) as number);
  });
  return declaration.oneUniform ? withQuickUniform(kernels, method, arity) : method;
}
