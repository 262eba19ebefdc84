/** Which parser reads a parameter's text. The playground uses it too, so nothing that it imports may need Node. */
import type { MethodSignature } from "@nprand/core/internal";
import { parsePopulation } from "./population.js";
import { parseBoolean, parseComplex, parseCounts, parseNumbers, parseWhole } from "./values.js";

/** @param label - What an error calls the parameter. */
export type Parser = (label: string, text: string) => unknown;

export function parserOf(signature: MethodSignature, name: string): Parser {
  const { positional, defaults, result, choices, whole } = signature;
  if (name === "size") return parseCounts;
  if (typeof defaults?.[name] === "boolean") return parseBoolean;
  if (choices?.[name]) return (_, text) => text;
  if (result === "items" && name === positional[0]) return parsePopulation;
  if (result === "complex128") return parseComplex;
  return whole?.includes(name) ? parseWhole : parseNumbers;
}
