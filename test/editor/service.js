/** TypeScript's language service, as an editor drives it, on one file of a program that imports `nprand`. */
import { resolve } from "node:path";
import ts from "typescript";

const FILE = resolve("test/editor/program.ts");
const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
  types: [],
  skipLibCheck: true,
};
const PRELUDE = `
  import type { Generator, NDArray, Rng } from "nprand";
  import * as np from "nprand/legacy";
  import type { Pool } from "nprand/parallel";
  declare const rng: Generator, state: np.RandomState, either: Rng, pool: Pool, names: string[], list: number[];
`;

let text = "";
let version = 0;

export const service = ts.createLanguageService({
  getCompilationSettings: () => OPTIONS,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (file) => String(file === FILE ? version : 0),
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(file === FILE ? text : ts.sys.readFile(file)),
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  readFile: ts.sys.readFile,
  realpath: ts.sys.realpath,
});

const print = ts.displayPartsToString;

/** Opens a file of these statements, and returns what the editor shows for each, where `|` is the cursor. */
export function open(statements) {
  text = PRELUDE;
  version++;
  return statements.map((statement) => {
    const start = text.length;
    const cursor = start + statement.indexOf("|");
    text += `${statement.replace("|", "")};\n`;
    const end = text.length;
    return {
      completions: () =>
        service.getCompletionsAtPosition(FILE, cursor, {})?.entries.map(({ name }) => name) ?? [],
      docsOf: (name) => print(service.getCompletionEntryDetails(FILE, cursor, name).documentation),
      /** The names of the parameters, in each overload. */
      signatures: () =>
        service
          .getSignatureHelpItems(FILE, cursor, {})
          .items.map(({ parameters }) => parameters.map(({ name }) => name)),
      hover() {
        const { displayParts, documentation, tags = [] } = service.getQuickInfoAtPosition(FILE, cursor);
        return { type: print(displayParts), text: print(documentation), tags: tags.map(({ name }) => name) };
      },
      errors: () =>
        service
          .getSemanticDiagnostics(FILE)
          .filter((error) => error.start >= start && error.start < end)
          .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    };
  });
}

/** Compiles these statements afresh. */
export function compile(statements) {
  open(statements);
  const errors = service.getSemanticDiagnostics(FILE).map(({ messageText }) => messageText);
  return { errors, instantiations: service.getProgram().getInstantiationCount() };
}
