/** Reads the TSDoc that authors write on methods, and completes it with what every method must say. */
import { readdirSync, readFileSync } from "node:fs";
import type { MethodSignature } from "@nprand/core/internal";

export interface Comment {
  description: string;
  /** Each parameter's line, which continues its name: "the mean μ." */
  parameters: Record<string, string>;
  /** Whole, with the `@` of each. */
  tags: string[];
}

export interface Source extends Comment {
  file: string;
  /** The interface that holds the comment and the signature, if the author wrote that. */
  handwritten?: string;
}

/** A comment on a method's constant, or on the first member of an interface such as `ShuffleMethod`. */
const DOCUMENTED =
  /^(?:export interface (\w+Method) \{\n +)?\/\*\*((?:(?!\*\/)[^])*)\*\/\n(?:export const (\w+): Method\b| {2}(\w+)[<(])/gm;

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

function parse(comment: string): Comment {
  const [prose, ...tags] = comment.replace(/^ *\* ?/gm, "").split(/^(?=@)/m);
  const [description, ...items] = prose.split(/^- `(\w+)(?: = [^`]+)?`: /m);
  const parameters: Comment["parameters"] = {};
  for (let i = 0; i < items.length; i += 2) parameters[items[i]] = oneLine(items[i + 1]);
  return { description: description.trim(), parameters, tags: tags.map((tag) => tag.trim()) };
}

/** The comments in a folder of methods, by the methods' names. */
export function readSources(folder: string): Map<string, Source> {
  return new Map(
    readdirSync(folder).flatMap((file) =>
      [...readFileSync(`${folder}/${file}`, "utf8").replaceAll("\r", "").matchAll(DOCUMENTED)].map(
        ([, handwritten, text, constant, member]) => [
          constant ?? member,
          { ...parse(text), file, handwritten },
        ],
      ),
    ),
  );
}

export function namesOf({ positional, keywords = [] }: MethodSignature): string[] {
  return [...positional, ...keywords];
}

/** Whether a draw is a vector, as it is where a parameter is one. */
export function drawsVectors({ result, ranks = {} }: MethodSignature): boolean {
  return result !== "items" && Object.values(ranks).some((rank) => rank > 0);
}

function ofSize(signature: MethodSignature): string {
  const parameters = signature.broadcasts?.length
    ? ", or one for each value of parameters that are arrays"
    : "";
  return `how many draws: a length such as \`5\`, or a shape such as \`[2, 3]\`. Without it, one${parameters}.`;
}

function ofDType({ result, choices }: MethodSignature): string {
  if (result === "int64")
    return '`"int64"` for `bigint`s, as counts must be where a `number` would round them.';
  return choices?.dtype?.includes("float32")
    ? '`"float64"`, the default, or `"float32"`, which gives other values, in a `Float32Array`.'
    : 'only `"float64"`.';
}

function ofResult(signature: MethodSignature): string {
  const { result, choices, broadcasts } = signature;
  if (result === "items") {
    return "One item without `size`. For a length, a new array of the kind given; for a shape, an `NDArray` that holds one.";
  }
  const bigints = result === "int64" && !choices?.dtype;
  const [one, many] = bigints ? ["bigint", "BigInt64Array"] : ["number", "Float64Array"];
  const forms = drawsVectors(signature)
    ? `\`${many}\` for one draw, and else an \`NDArray\` whose last axis holds each draw's vector.`
    : `\`${one}\` without \`size\`, a \`${many}\` for a length, and an \`NDArray\` for a shape.`;
  return [
    `${result === "complex128" ? "`{ real, imag }`, each a" : "A"} ${forms}`,
    broadcasts?.length && "Parameters that are arrays broadcast against each other and `size`.",
    choices?.dtype?.some((dtype) => dtype !== "float64") && "A `dtype` gives the typed array of that name.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Adds the lines for `size`, `dtype` and `out`, and `@returns`, where the author wrote none. */
export function complete(signature: MethodSignature, { description, parameters, tags }: Comment): Comment {
  const common: Record<string, string | undefined> = {
    size: ofSize(signature),
    dtype: ofDType(signature),
    out: "a typed array or `NDArray` of the result's type, which is filled and returned. Its shape stands for `size`.",
  };
  const lines = namesOf(signature).map((name) => {
    const line = parameters[name] ?? common[name];
    if (!line) throw new Error(`The comment on ${signature.name} needs a line that starts "- \`${name}\`: "`);
    return [name, line];
  });
  const returns = tags.some((tag) => tag.startsWith("@returns")) ? [] : [`@returns ${ofResult(signature)}`];
  return { description, parameters: Object.fromEntries(lines), tags: [...returns, ...tags] };
}

/** Writes a method's whole comment. */
export function printComment(
  { defaults = {} }: MethodSignature,
  { description, parameters, tags }: Comment,
): string {
  const items = Object.entries(parameters).map(
    ([name, line]) =>
      `- \`${name}${name in defaults ? ` = ${JSON.stringify(defaults[name])}` : ""}\`: ${line}`,
  );
  const text = [description, items.join("\n"), tags.join("\n")].filter(Boolean).join("\n\n");
  return `/**\n${text.replace(/^/gm, " * ")}\n */`;
}

/** Writes the comment on a keyword. */
export function printKeywordComment({ defaults = {} }: MethodSignature, name: string, line: string): string {
  const fallback = name in defaults ? ` By default \`${JSON.stringify(defaults[name])}\`.` : "";
  return `/** ${line[0].toUpperCase()}${line.slice(1)}${fallback} */`;
}
