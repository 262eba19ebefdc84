/** Checks what a user gives to `defineDistribution`, and turns each parameter's bounds into a rule. */
import { checkKeywords, isPlainObject, show } from "@nprand/seedsequence/internal";
import { obeys, REAL, rule, type Rule } from "../arguments/rules.js";
import type { Parameter } from "../methods/declaration.js";

export interface CheckedDeclaration {
  name: string;
  parameters: Parameter[];
  draw: (rng: unknown, ...values: number[]) => unknown;
}

const METHOD = "defineDistribution";
/** The keywords of every distribution, and the keys by which an array is told from keywords. */
const RESERVED = ["size", "dtype", "out", "data", "real", "__proto__"];
const SIGNS = { above: ">", atLeast: ">=", below: "<", atMost: "<=" } as const;

function refuse(subject: string, demand: string, value: unknown): never {
  throw new TypeError(`${METHOD}: ${subject} must ${demand}, got ${show(value)}`);
}

/** The least double above `x`, or NaN if there is none. */
function nextAbove(x: number): number {
  if (x === 0) return Number.MIN_VALUE;
  const double = Float64Array.of(x);
  new BigInt64Array(double.buffer)[0] += x > 0 ? 1n : -1n;
  return double[0];
}

function ruleOf(subject: string, given: Record<string, unknown>): Rule {
  const { integer = false } = given;
  if (typeof integer !== "boolean") refuse(`${subject}.integer`, "be a boolean", integer);
  let [min, max] = [-Infinity, Infinity];
  const texts: string[] = [];
  for (const [key, sign] of Object.entries(SIGNS)) {
    const bound = given[key];
    if (bound === undefined) continue;
    if (typeof bound !== "number" || Number.isNaN(bound)) refuse(`${subject}.${key}`, "be a number", bound);
    if (sign[0] === ">") min = Math.max(min, sign === ">" ? nextAbove(bound) : bound);
    else max = Math.min(max, sign === "<" ? -nextAbove(-bound) : bound);
    texts.push(`${sign} ${bound}`);
  }
  if (integer) {
    // `draw` gets numbers, which would round a larger integer.
    if (min < Number.MIN_SAFE_INTEGER) texts.unshift("> -2^53");
    if (max > Number.MAX_SAFE_INTEGER) texts.push("< 2^53");
    min = Math.max(Math.ceil(min), Number.MIN_SAFE_INTEGER);
    max = Math.min(Math.floor(max), Number.MAX_SAFE_INTEGER);
  }
  if (!(min <= max)) refuse(subject, "allow some value", given);
  return texts.length > 0 ? rule(texts.join(" and "), min, max, { integer }) : REAL;
}

/** Whether a value needs no conversion, and keeps the rule. */
export function isPlainValue(rule: Rule, value: unknown): value is number {
  return typeof value === "number" && obeys(rule, value) && (!rule.integer || Number.isInteger(value));
}

function checkParameter([name, given]: [string, unknown]): Parameter {
  const subject = `parameters.${name}`;
  // An object lists keys that are whole numbers first, whatever the order in which they were written.
  if (RESERVED.includes(name) || /^\d*$/.test(name)) {
    refuse("a parameter's name", `be a word other than ${RESERVED.join(", ")}`, name);
  }
  if (!isPlainObject(given)) refuse(subject, "be an object, such as {} or { above: 0 }", given);
  checkKeywords(`${METHOD}: ${subject}`, given, [...Object.keys(SIGNS), "integer", "default"]);
  const rule = ruleOf(subject, given);
  if (given.default === undefined) return [name, rule];
  if (isPlainValue(rule, given.default)) return [name, rule, given.default];
  const kind = rule.integer ? "an integer " : rule === REAL ? "" : "a number ";
  refuse(`${subject}.default`, `be ${kind}${rule.text}`, given.default);
}

export function checkDeclaration(declaration: unknown): CheckedDeclaration {
  if (!isPlainObject(declaration)) refuse("the declaration", "be { name, parameters, draw }", declaration);
  const {
    name,
    parameters: given = {},
    draw,
  } = checkKeywords(METHOD, declaration, ["name", "parameters", "draw"]);
  if (typeof name !== "string" || name === "") refuse("name", "be a string that is not empty", name);
  if (!isPlainObject(given)) refuse("parameters", "be an object of rules by name", given);
  const parameters = Object.entries(given).map(checkParameter);
  parameters.forEach(([key, , fallback], k) => {
    const [previous, , previousFallback] = parameters[k - 1] ?? [];
    if (fallback === undefined && previousFallback !== undefined) {
      throw new TypeError(
        `${METHOD}: parameters.${key} must have a default, since ${previous} before it has one`,
      );
    }
  });
  if (typeof draw !== "function") refuse("draw", "be a function", draw);
  if (draw.length > 1 + parameters.length) {
    const names = ["rng", ...parameters.map(([key]) => key)].join(", ");
    throw new TypeError(`${METHOD}: draw must take (${names}), got a function of ${draw.length} arguments`);
  }
  return { name, parameters, draw: draw as CheckedDeclaration["draw"] };
}
