/** Reads the TSDoc that authors write on methods, and completes it with what every method must say. */
import { readdirSync, readFileSync } from "node:fs";
import type { MethodSignature } from "@nprand/core/internal";
import ts from "typescript";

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

/** A parameter's line starts so, as in "- `axis = 0`: the axis". */
const ITEM = "\n- `";

function parse(name: string, node: ts.Node): Comment {
  const doc = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc);
  if (!doc) throw new Error(`The method ${name} needs a TSDoc comment`);
  const [description, ...items] = `${ts.getTextOfJSDocComment(doc.comment)}`.split(ITEM);
  const parameters = items.map((item) => {
    const [head, ...text] = item.split("`: ");
    const lines = text.join("`: ").split("\n");
    return [
      head.split(" = ")[0],
      lines
        .map((line) => line.trim())
        .join(" ")
        .trim(),
    ];
  });
  const tags = (doc.tags ?? []).map(({ tagName: { text }, comment }) =>
    [`@${text}`, ts.getTextOfJSDocComment(comment)].join(text === "example" ? "\n" : " "),
  );
  return { description: description.trim(), parameters: Object.fromEntries(parameters), tags };
}

/**
 * The methods in a folder, by name: each constant of the type `Method`. Its comment stands on it, or else on the member
 * of that name in an interface such as `ShuffleMethod`.
 */
export function readSources(folder: string): [string, Source][] {
  const sources = readdirSync(folder).flatMap((file) => {
    const text = readFileSync(`${folder}/${file}`, "utf8").replaceAll("\r", "");
    const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
    const owners = statements
      .filter(ts.isInterfaceDeclaration)
      .filter(({ name }) => name.text.endsWith("Method"));
    return statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations)
      .filter(({ type }) => type?.getText() === "Method")
      .map((constant): [string, Source] => {
        const name = constant.name.getText();
        const owner = owners.find(({ members }) => members[0].name?.getText() === name);
        return [name, { ...parse(name, owner?.members[0] ?? constant), file, handwritten: owner?.name.text }];
      });
  });
  return sources.sort(([a], [b]) => (a < b ? -1 : 1));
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
  return `/**\n${text
    .split("\n")
    .map((line) => ` * ${line}`)
    .join("\n")}\n */`;
}

/** Writes the comment on a keyword. The bundler would move a one-line comment to the end of the member before it. */
export function printKeywordComment({ defaults = {} }: MethodSignature, name: string, line: string): string {
  const fallback = name in defaults ? ` By default \`${JSON.stringify(defaults[name])}\`.` : "";
  return `/**\n * ${line[0].toUpperCase()}${line.slice(1)}${fallback}\n */`;
}
