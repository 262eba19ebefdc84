/** What can be drawn, and with which parameters, from the library's own declarations. */
import { MANUAL, type Page } from "#manual";
import type { Method, MethodSignature } from "@nprand/core/internal";
import { METHODS as GENERATOR } from "@nprand/generator/internal";
import { METHODS as LEGACY } from "@nprand/legacy/internal";
import { parserOf, type Parser } from "./parsers.js";

export type Family = keyof typeof MANUAL;

export interface Parameter {
  name: string;
  required: boolean;
  fallback: unknown;
  parse: Parser;
}

export interface Entry {
  name: string;
  family: Family;
  /** `raw` is no method. */
  method?: Method;
  signature: MethodSignature;
  page: Page;
  /** Those that may be given by position come first. */
  parameters: Parameter[];
  positionals: number;
  /** Whether the words by position are the lengths of the result's axes. */
  byDimensions: boolean;
}

const RAW: Page = {
  description:
    "Writes the bit generator's outputs as they come, in binary unless --format says otherwise. Without --size it " +
    "writes until the reader closes the pipe.",
  parameters: {},
};

/** As the command spells it: `standard-normal`. */
export function kebab(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])|_/g, "-").toLowerCase();
}

function toEntry(family: Family, declared: MethodSignature, page: Page, method?: Method): Entry {
  const byDimensions = declared.sameAs?.sizeFrom === "dimensions";
  const signature = byDimensions ? { ...declared, positional: ["size"] } : declared;
  // `out` is an array to fill. `--out` is a file.
  const positional = signature.positional.filter((name) => name !== "out");
  const keywords = signature.keywords?.filter((name) => name !== "out") ?? [];
  const parameters = [...positional, ...keywords].map((name, i) => ({
    name,
    required: i < signature.required,
    fallback: signature.defaults?.[name],
    parse: parserOf(signature, name),
  }));
  const { name } = signature;
  return { name, family, method, signature, page, parameters, positionals: positional.length, byDimensions };
}

export function entriesOf(family: Family): Entry[] {
  const methods: Method[] = Object.values(family === "Generator" ? GENERATOR : LEGACY);
  return [
    ...methods.map((method) =>
      toEntry(family, method.signature, MANUAL[family][method.signature.name], method),
    ),
    toEntry(family, { name: "raw", positional: ["size"], required: 0, result: "int64" }, RAW),
  ];
}

export function findEntry(family: Family, word: string): Entry | undefined {
  const letters = word.replace(/[-_]/g, "").toLowerCase();
  return entriesOf(family).find(({ name }) => name.toLowerCase() === letters);
}
