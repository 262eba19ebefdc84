/**
 * Writes `generated/` in the package where it is run, from the declarations in `src/methods/`: the table of the methods,
 * their types with their whole TSDoc, and the text of the command's help. With `--functions`, also a function for each method.
 */
import { mkdirSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import type { Method, MethodSignature } from "@nprand/core/internal";
import { complete, printComment, printKeywordComment, readSources, type Source } from "./comments.ts";
import { formsOf, listOf, parameter, resultsOf } from "./types.ts";

interface Entry {
  name: string;
  signature: MethodSignature;
  source: Source;
  comment: string;
  /** The name of the type of its keywords, and its declaration. */
  options: string;
  keywords: string;
}

async function readEntry([name, source]: [string, Source]): Promise<Entry> {
  const { signature }: Method = (await import(pathToFileURL(`src/methods/${source.file}`).href))[name];
  const whole = complete(signature, source);
  const options = `${name[0].toUpperCase()}${name.slice(1)}Options`;
  const members = Object.entries(whole.parameters).map(
    ([key, line]) => `${printKeywordComment(signature, key, line)}\n${parameter(signature, key)};`,
  );
  // An alias, unlike an interface, needs no export for the declarations of a program that exports a method.
  const keywords = `type ${options} = {\n${members.join("\n")}\n};`;
  return { name, signature, source, comment: printComment(signature, whole), options, keywords };
}

const entries = await Promise.all(readSources("src/methods").map(readEntry));

const each = (write: (entry: Entry) => string, some = entries): string => some.map(write).join("\n");
const handwritten = entries.filter(({ source }) => source.handwritten);

const body = `
${each(({ keywords }) => keywords)}

interface Options {
${each(({ name, options }) => `${name}: ${options};`)}
}

/** Each method's parameters by position. */
export interface Lists {
${each(({ name, signature, options }) => `${name}: ${listOf(signature, options)};`)}
}

export interface AllForms {
${each(({ name, signature, options }) => `${name}: ${formsOf(signature, options)};`)}
}

interface Results<A extends unknown[], O extends Record<string, unknown>> {
${each(({ name, signature }) => `${name}: ${resultsOf(signature)};`)}
}

/** The keywords of the method \`M\`: \`OptionsOf<"normal">\` has \`loc\`, \`scale\`, \`size\`, \`dtype\` and \`out\`. */
export type OptionsOf<M extends keyof Options> = Options[M];

/** Any arguments. That it differs between methods keeps the compiler from merging a union of them into a wrong signature. */
export type ArgumentList<M extends keyof Options> = unknown[] | [Options[M]];

/** The parameters against which the arguments \`A\` of the method \`M\` are checked: \`List\`, or its start and keywords. */
export type ArgumentsOf<A extends unknown[], M extends keyof Options, List extends unknown[]> = number extends A["length"]
  ? Unbounded<A, List>
  : A["length"] extends unknown
    ? Call<A, List, AllForms[M]>
    : A; // Never taken, but \`A\` is inferred from it.

/** What the method \`M\` returns for the arguments \`A\`. */
export type ResultOf<A extends unknown[], M extends keyof Options> = number extends A["length"]
  ? Results<[], KeywordsOf<[]>>[M]["none"]
  : Results<A, KeywordsOf<A>>[M][FormOf<A>];

export interface Methods extends ${handwritten.map(({ source }) => source.handwritten).join(", ")} {
${each(
  ({ name, signature, comment, options }) =>
    `${comment}\n${name}<const A extends ArgumentList<"${name}">>(...args: ArgumentsOf<A, "${name}", ${listOf(signature, options)}>): ResultOf<A, "${name}">;`,
  entries.filter((entry) => !handwritten.includes(entry)),
)}
}

/** Every method that draws, each with its \`signature\`. */
export const METHODS: Readonly<Record<keyof Methods, Method>> = { ${each(({ name }) => `${name},`)} };
`;

const HEADER = "// Written by config/methods/build.ts from src/methods/.\n";
const HELPERS =
  `AnyArray ArrayOf Call Chosen ChosenSlices ComplexNumbers ComplexRank CopyOf Drawn DrawnRows FormOf KeywordsOf
  Max Method NumberArray Numbers OutOf OutOr Population Rank RankOfRows Shuffleable Size Unbounded`.split(
    /\s+/,
  );
const used = HELPERS.filter((name) => new RegExp(`\\b${name}\\b`).test(body));

mkdirSync("generated", { recursive: true });
writeFileSync(
  "generated/methods.ts",
  `${HEADER}import type { ${used.join(", ")} } from "@nprand/core/internal";
${each(({ name, source: { file, handwritten } }) => `import { ${name}${handwritten ? `, type ${handwritten}` : ""} } from "../src/methods/${basename(file, ".ts")}.js";`)}
${body}`,
);
writeFileSync(
  "generated/comments.json",
  JSON.stringify(Object.fromEntries(entries.map(({ name, source }) => [name, source]))),
);

if (process.argv.includes("--functions")) {
  writeFileSync(
    "generated/functions.ts",
    `${HEADER}import { onGlobal } from "../src/on-global.js";
import type { RandomState } from "../src/random-state.js";
${each(({ name, comment }) => `\n${comment}\nexport const ${name}: RandomState["${name}"] = onGlobal("${name}");`)}
`,
  );
}
