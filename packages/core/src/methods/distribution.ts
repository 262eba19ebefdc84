/** Turns the declaration of a distribution into its method: binding, rules, broadcasting, `dtype` and `out`. */
import { checkChoice } from "../arguments/bind.js";
import { findFault, type JointTest } from "../arguments/broadcast.js";
import { isExactInteger, showIndex, type Operand } from "../arguments/operand.js";
import { planResult } from "../arguments/result.js";
import { checkOperand, nextOutside, obeys, type Rule } from "../arguments/rules.js";
import type { Kernels } from "../kernel/kernels.js";
import { warnOfBreakdown } from "@nprand/seedsequence/internal";
import { kernelMethod, withShortcut, type Method, type Plan } from "./method.js";
import { plainDraw, shortSize } from "./plain-draw.js";
import { traitsOf, type MethodSignature, type Traits } from "./traits.js";

/** A parameter's name, its rule, and its default if it has one. */
export type Parameter = readonly [name: string, rule: Rule, fallback?: number];

export interface Declaration extends Pick<Traits, "pace" | "notInNumpy"> {
  name: string;
  /** At most three, in the order in which the kernel reads them. */
  parameters: readonly Parameter[];
  /** The kernel's exported name, if it is not `name`. */
  kernel?: string;
  /** Whether the kernel writes integers, and the method so takes `dtype: "int64"`. */
  discrete?: boolean;
  /** Whether the method takes `dtype: "float32"`, for which the kernel's name ends in `F32`. */
  float32?: boolean;
  /** The values of a `method` parameter, the default first, each with what it adds to the kernel's name. */
  algorithms?: Readonly<Record<string, string>>;
  /** What may follow `size` by position. */
  afterSize?: readonly string[];
  /** A rule on the parameters together. What it returns becomes a `RangeError`. */
  refuse?: JointTest;
  /** The same for `dtype: "float32"`, where that differs. */
  refuseF32?: JointTest;
  /** Where NumPy's algorithm breaks down. What it returns becomes a warning. Infinite parameters always do. */
  caution?: JointTest;
  /** How that warning ends, if the values are not simply NumPy's. */
  cautionEffect?: string;
}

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

/** Returns a function that gives a plain, finite number that keeps a parameter's rule as it is, and else NaN. */
function readerOf(parameter: Parameter | undefined): (given: unknown) => number {
  const [, rule, fallback] = parameter ?? [];
  if (!rule) return () => 0;
  const { min, max, integer } = rule;
  return (given) => {
    const x = given ?? fallback;
    if (typeof x !== "number" || (integer && !isExactInteger(x))) return NaN;
    return (x > min && x < max) || (x - x === 0 && obeys(rule, x)) ? x : NaN;
  };
}

/** Returns a test of whether parameters pass the joint rules, which remembers the last that did. */
function jointTestOf({ refuse, caution }: Declaration): (a: number, b: number, c: number) => boolean {
  const passed = new Float64Array(3).fill(NaN);
  const test = (a: number, b: number, c: number): boolean => {
    if (refuse?.(a, b, c) || caution?.(a, b, c)) return false;
    passed[0] = a;
    passed[1] = b;
    passed[2] = c;
    return true;
  };
  if (!refuse && !caution) return () => true;
  return (a, b, c) =>
    (Object.is(a, passed[0]) && Object.is(b, passed[1]) && Object.is(c, passed[2])) || test(a, b, c);
}

/** @param family - The class that the method is for. Each warns on its own. */
export function declareDistribution(kernels: Kernels, family: string, declaration: Declaration): Method {
  const { name, parameters } = declaration;
  const general = kernelMethod(kernels, signatureOf(declaration), (args) =>
    planCall(family, declaration, args),
  );
  const { one, few } = plainDraw(kernels, general, declaration.kernel ?? name);
  const arity = parameters.length;
  const readA = readerOf(parameters[0]);
  const readB = readerOf(parameters[1]);
  const readC = readerOf(parameters[2]);
  const agree = jointTestOf(declaration);

  // Ordinary parameters need no plan. Whatever else a call is, `general` draws or refuses it.
  return withShortcut(general, function (...args) {
    const a = readA(args[0]);
    const b = readB(args[1]);
    const c = readC(args[2]);
    if (a === a && b === b && c === c && agree(a, b, c)) {
      if (args.length <= arity) return one(this, a, b, c);
      const size = args.length === arity + 1 ? shortSize(args[arity]) : 0;
      if (size > 0) return few(this, a, b, c, size);
    }
    return general.apply(this, args);
  });
}
