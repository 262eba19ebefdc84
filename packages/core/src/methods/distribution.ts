/** Turns the declaration of a distribution into its method: binding, rules, broadcasting, `dtype` and `out`. */
import { checkChoice, type Signature } from "../arguments/bind.js";
import { findFault } from "../arguments/broadcast.js";
import { isExactInteger, showIndex, type Operand } from "../arguments/operand.js";
import { planResult, SCALAR } from "../arguments/result.js";
import { checkOperand, nextOutside, obeys, type Rule } from "../arguments/rules.js";
import type { DType } from "../arrays.js";
import type { Job } from "../kernel/instance.js";
import type { Kernels } from "../kernel/kernels.js";
import { warnOfBreakdown } from "@nprand/seedsequence/internal";
import type { Declaration, Parameter } from "./declaration.js";
import { drawPlan, kernelMethod, outOfLine, withShortcut, type Method, type Plan } from "./method.js";
import { oneValue, withQuickUniform } from "./one-value.js";
import { traitsOf, type MethodSignature } from "./traits.js";

const INTEGERS = ["int64"] as const;
const DOUBLES = ["float64"] as const;
const FLOATS = ["float64", "float32"] as const;
const NO_ARRAYS: Operand[] = [];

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

/** Holds the parameters to the rules that concern them together, which may throw or warn. */
function checkParameters(
  family: string,
  declaration: Declaration,
  operands: Operand[],
  single: boolean,
): void {
  const { name, caution } = declaration;
  const refuse = (single && declaration.refuseF32) || declaration.refuse;
  const fault = refuse && findFault(name, operands, refuse);
  if (fault) throw new RangeError(`${name}: ${fault}`);
  const infinity = findInfinity(operands.filter((_, k) => declaration.parameters[k][1].max === Infinity));
  if (infinity) warnOfBreakdown(`${family}.${name}.infinite`, name, infinity);
  const doubt = !infinity && caution && findFault(name, operands, caution);
  if (doubt) warnOfBreakdown(`${family}.${name}`, name, doubt, declaration.cautionEffect);
}

/** As `slice`, which V8 does not inline. */
function firstOf(values: number[], count: number): number[] {
  const first = new Array<number>(count);
  for (let k = 0; k < count; k++) first[k] = values[k];
  return first;
}

function isOrdinary(rule: Rule, x: unknown): boolean {
  return typeof x === "number" && x - x === 0 && obeys(rule, x);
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
  const { name, parameters, discrete = false, float32, algorithms, refuseF32 } = declaration;
  const signature = signatureOf(declaration);
  const names = signature.positional.concat(signature.keywords ?? []);
  const arity = parameters.length;
  const [dtypeAt, methodAt, outAt] = ["dtype", "method", "out"].map((key) => names.indexOf(key));
  const dtypes = discrete ? INTEGERS : float32 ? FLOATS : DOUBLES;
  const choices = Object.keys(algorithms ?? {});
  const base = declaration.kernel ?? name;
  /** For each algorithm, the names of its kernels for float64 and float32. */
  const kernelNames = Object.values(algorithms ?? [""]).map((suffix) => [
    base + suffix,
    `${base + suffix}F32`,
  ]);
  const [defaultA, minA, maxA] = limitsOf(parameters[0]);
  const [defaultB, minB, maxB] = limitsOf(parameters[1]);
  const [defaultC, minC, maxC] = limitsOf(parameters[2]);
  const passes = testOf(declaration);

  /** Whether the parameters are plain numbers that no rule refuses or warns of. */
  function arePlain(args: unknown[]): args is number[] {
    for (let k = 0; k < arity; k++) if (!isOrdinary(parameters[k][1], args[k])) return false;
    return passes === undefined || passes(args[0] as number, args[1] as number, args[2] as number);
  }

  function plan(args: unknown[]): Plan {
    const dtype =
      args[dtypeAt] === undefined ? "float64" : checkChoice<DType>(name, "dtype", args[dtypeAt], dtypes);
    const single = dtype === "float32";
    const algorithm = algorithms ? choices.indexOf(checkChoice(name, "method", args[methodAt], choices)) : 0;
    const isPlain = arePlain(args) && !(single && refuseF32?.(args[0], args[1], args[2]));
    const arrays = isPlain
      ? NO_ARRAYS
      : parameters.map(([key, rule], k) => checkOperand(name, key, args[k], rule));
    const result = planResult(name, arrays, { size: args[arity], out: args[outAt] }, dtype);
    if (!isPlain) checkParameters(family, declaration, arrays, single);
    const job: Job = {
      kernel: kernelNames[algorithm][single ? 1 : 0],
      operands: isPlain ? firstOf(args, arity) : arrays,
      shape: result.shape,
      dtype: discrete ? "int64" : dtype,
      wordsPerValue: single ? 1 : 2,
      names,
    };
    return { job, result };
  }

  const one = oneValue(kernels, base, discrete, (sampler, a, b, c) => {
    const job: Job = {
      kernel: base,
      operands: firstOf([a, b, c], arity),
      shape: SCALAR.shape,
      dtype: discrete ? "int64" : "float64",
      wordsPerValue: 2,
      names,
    };
    return drawPlan(kernels, name, sampler, { job, result: SCALAR }) as number;
  });

  const general = kernelMethod(kernels, signature, plan, (sampler, args) => {
    const isOne = args[arity] === undefined && args[dtypeAt] === undefined && args[outAt] === undefined;
    if (!isOne || (algorithms && args[methodAt] !== choices[0]) || !arePlain(args)) return undefined;
    return one(sampler, arity > 0 ? args[0] : 0, arity > 1 ? args[1] : 0, arity > 2 ? args[2] : 0);
  });
  const slow = outOfLine(general);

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
