/** Turns the declaration of a distribution into its method: binding, rules, broadcasting, `dtype` and `out`. */
import { checkChoice } from "../arguments/bind.js";
import { findFault, type JointTest } from "../arguments/broadcast.js";
import { isExactInteger, showIndex, type Operand } from "../arguments/operand.js";
import { planResult } from "../arguments/result.js";
import { checkOperand, nextOutside, obeys, type Rule } from "../arguments/rules.js";
import type { Kernels } from "../kernel/kernels.js";
import { Overflow, type Kernel } from "../kernel/machine.js";
import { warnOfBreakdown } from "../warn.js";
import { kernelMethod, withShortcut, WORDS, type Method, type Plan } from "./method.js";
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
  const infinity = findInfinity(operands);
  if (infinity) warnOfBreakdown(`${family}.${name}.infinite`, name, infinity);
  const doubt = !infinity && caution && findFault(name, operands, caution);
  if (doubt) warnOfBreakdown(`${family}.${name}`, name, doubt);

  const kernel = (declaration.kernel ?? name) + algorithm + (single ? "F32" : "");
  const { shape } = result;
  return {
    job: { kernel, operands, shape, dtype: discrete ? "int64" : dtype, wordsPerValue: single ? 1 : 2 },
    result,
  };
}

/** Returns a plain, finite number that keeps a parameter's rule, or else NaN. */
function ordinary(parameter: Parameter | undefined, given: unknown): number {
  if (parameter === undefined) return 0;
  const x = given ?? parameter[2];
  const rule = parameter[1];
  return typeof x === "number" && x - x === 0 && obeys(rule, x) && (!rule.integer || isExactInteger(x))
    ? x
    : NaN;
}

/** @param family - The class that the method is for. Each warns on its own. */
export function declareDistribution(kernels: Kernels, family: string, declaration: Declaration): Method {
  const { name, parameters, refuse, caution } = declaration;
  const [first, second, third] = parameters;
  const integerMethod = declaration.discrete ? name : undefined;
  const general = kernelMethod(kernels, signatureOf(declaration), (args) =>
    planCall(family, declaration, args),
  );
  let kernel: Kernel | undefined;

  // One draw with ordinary parameters allocates nothing. Whatever else it is, `general` draws or refuses it.
  return withShortcut(general, function (...args) {
    const stream = this?.[WORDS];
    if (args.length > parameters.length || !stream || stream.loan) return general.apply(this, args);
    const a = ordinary(first, args[0]);
    const b = ordinary(second, args[1]);
    const c = ordinary(third, args[2]);
    if (a !== a || b !== b || c !== c || refuse?.(a, b, c) || caution?.(a, b, c))
      return general.apply(this, args);
    const machine = kernels.first;
    const { feed } = machine;
    if (feed.stream) return general.apply(this, args);
    kernel ??= machine.exported<Kernel>(declaration.kernel ?? name);
    feed.open(stream);
    let value: number;
    try {
      value = machine.scalar(kernel, a, b, c, integerMethod);
    } catch (error) {
      feed.abort();
      if (error instanceof Overflow) return general.apply(this, args);
      throw error;
    }
    feed.close();
    return value;
  });
}
