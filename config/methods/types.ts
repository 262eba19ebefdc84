/** The types of a method's parameters and of its result, as source text, from what its signature declares. */
import type { MethodSignature } from "@nprand/core/internal";
import { drawsVectors, namesOf } from "./comments.ts";

export const union = (words: readonly string[]): string => words.map((word) => `"${word}"`).join(" | ");

/** The dtype of a call that names none. */
const plainDType = ({ result, choices }: MethodSignature): string => (choices?.dtype ? "float64" : result);

function typeOfValue(signature: MethodSignature, name: string): string {
  const { result, choices = {}, ranks = {}, broadcasts = [], defaults = {}, positional } = signature;
  if (name === "size") return "Size";
  if (name in choices) return union(choices[name]);
  if (typeof defaults[name] === "boolean") return "boolean";
  if (result === "items" && (name === positional[0] || name === "out")) {
    return signature.inPlace ? "Shuffleable" : namesOf(signature).includes("out") ? "AnyArray" : "Population";
  }
  if (name === "out")
    return `OutOf<${union([...new Set([plainDType(signature), ...(choices.dtype ?? [])])])}>`;
  if (ranks[name] > 0) return "NumberArray";
  if (broadcasts.includes(name)) return result === "complex128" ? "ComplexNumbers" : "Numbers";
  return "number | bigint";
}

function isRequired({ positional, required }: MethodSignature, name: string): boolean {
  return positional.slice(0, required).includes(name);
}

/** `scale?: Numbers | null`, for a list or for an interface. */
export function parameter(signature: MethodSignature, name: string): string {
  const type = typeOfValue(signature, name);
  return isRequired(signature, name) ? `${name}: ${type}` : `${name}?: ${type} | null`;
}

/** The same in front of keywords, where it cannot be left out. */
function filledParameter(signature: MethodSignature, name: string): string {
  return `${name}: ${typeOfValue(signature, name)}${isRequired(signature, name) ? "" : " | null | undefined"}`;
}

/** The parameters by position. `options` ends the list so that the editor shows that there are more. */
export function listOf(signature: MethodSignature, options: string): string {
  const list = signature.positional.map((name) => parameter(signature, name));
  return `[${[...list, ...(signature.keywords?.length ? [`options?: ${options}`] : [])].join(", ")}]`;
}

/** The method's `Forms`: see `packages/core/src/methods/calls.ts`. */
export function formsOf(signature: MethodSignature, options: string): string {
  const { positional, required } = signature;
  const after = (count: number): string => {
    if (count === namesOf(signature).length) return "Record<string, never>";
    return count > 0 ? `Omit<${options}, ${union(positional.slice(0, count))}>` : options;
  };
  const keyed = Array.from({ length: positional.length + 1 }, (_, count) => {
    const given = positional.slice(0, count).map((name) => filledParameter(signature, name));
    const last = `options: ${after(count)}${count < required ? "" : " | undefined"}`;
    return `${count + 1}: [${[...given, last].join(", ")}];`;
  });
  const position = (name: string): number => (positional.includes(name) ? positional.indexOf(name) : NOWHERE);
  const suits = signature.choices?.dtype && namesOf(signature).includes("out") ? '"out"' : "never";
  const beforeOut = positional.slice(0, position("out")).map((name) => parameter(signature, name));
  return `{
keyed: {\n${keyed.join("\n")}\n};
suits: ${suits};
dtype: ${position("dtype")};
out: ${position("out")};
beforeOut: ${positional.includes("out") ? `[${beforeOut.join(", ")}]` : "null"};
}`;
}

/** A position that no argument has. */
const NOWHERE = 99;

/** The result, where `given` is the type of the argument for each parameter. */
function resultOf(signature: MethodSignature, given: (name: string) => string): string {
  const { result, positional, ranks = {}, broadcasts = [] } = signature;
  const takes = (name: string): boolean => namesOf(signature).includes(name);
  const orOut = (type: string): string =>
    given("out") === "undefined" ? type : `OutOr<${given("out")}, ${type}>`;
  const size = given("size");

  if (signature.inPlace) return "void";
  if (result === "items") {
    const items = given(positional[0]);
    return orOut(
      takes("size") ? `Chosen${takes("axis") ? "Slices" : ""}<${items}, ${size}>` : `CopyOf<${items}>`,
    );
  }
  if (!takes("size")) return `ArrayOf<"${result}">`;
  const dtype = !takes("dtype") && result === "int64" ? '"int64"' : given("dtype");
  const rankOf = (name: string): string =>
    `${result === "complex128" ? "ComplexRank" : ranks[name] > 0 ? "RankOfRows" : "Rank"}<${given(name)}>`;
  const rank = broadcasts.length === 0 ? "0" : broadcasts.map(rankOf).reduce((a, b) => `Max[${a}][${b}]`);
  const drawn = `Drawn${drawsVectors(signature) ? "Rows" : ""}<${size}, ${dtype}, ${rank}>`;
  return result === "complex128" ? `{ real: ${drawn}; imag: ${drawn} }` : orOut(drawn);
}

/** The result for each `FormOf` the arguments `A`, whose keywords are `O`. */
export function resultsOf(signature: MethodSignature): string {
  const { positional } = signature;
  const results = Array.from({ length: positional.length + 2 }, (_, form) => {
    const byPosition = form === 0 ? positional : positional.slice(0, form - 1);
    const byKeyword = form === 0 ? [] : namesOf(signature);
    const given = (name: string): string =>
      byPosition.includes(name)
        ? `A[${byPosition.indexOf(name)}]`
        : byKeyword.includes(name)
          ? `O["${name}"]`
          : "undefined";
    return `${form}: ${resultOf(signature, given)};`;
  });
  const none = resultOf(signature, (name) =>
    isRequired(signature, name) ? typeOfValue(signature, name) : "undefined",
  );
  return `{\nnone: ${none};\n${results.join("\n")}\n[form: number]: unknown;\n}`;
}
