/** TypeScript, as a strict project with no types but ES2022's would run it. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import type { Usage } from "./usage.js";

export const NODE = { module: ts.ModuleKind.Node16, moduleResolution: ts.ModuleResolutionKind.Node16 };
export const BUNDLER = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };

/** TypeScript's own declarations, parsed once. */
const libraries = new Map<string, ts.SourceFile | undefined>();

/** Writes the sources into the project, and loads them. */
export function load(
  project: string,
  sources: Record<string, string>,
  settings: ts.CompilerOptions,
  { lib }: Usage,
) {
  const libs = ["es2022", ...(lib ? [lib] : [])].map((name) => `lib.${name}.d.ts`);
  const options = { ...settings, target: ts.ScriptTarget.ES2022, lib: libs, strict: true, types: [] };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getCurrentDirectory = () => project;
  host.getSourceFile = (path, ...rest) => {
    if (path.startsWith(project)) return getSourceFile(path, ...rest);
    if (!libraries.has(path)) libraries.set(path, getSourceFile(path, ...rest));
    return libraries.get(path);
  };
  for (const [name, text] of Object.entries(sources)) writeFileSync(join(project, name), text);
  const program = ts.createProgram(
    Object.keys(sources).map((name) => join(project, name)),
    options,
    host,
  );
  const format = (errors: readonly ts.Diagnostic[]) => ts.formatDiagnostics(errors, host);

  /** The errors in the sources and in the declarations that they reach. */
  function errors(): string {
    const own = program.getSourceFiles().filter(({ fileName }) => !libraries.has(fileName));
    return format([
      ...program.getOptionsDiagnostics(),
      ...own.flatMap((file) => program.getSemanticDiagnostics(file)),
    ]);
  }
  return { program, errors, format };
}

/** An expression for each value that an entry point exports, and for each public member of its classes. */
function valuesOf(
  project: string,
  head: string,
  usage: Usage,
): { owner: string; name: string; isCallable: boolean }[] {
  const { program } = load(project, { "values.mts": `${head} m;` }, NODE, usage);
  const checker = program.getTypeChecker();
  const last = program.getSourceFile(join(project, "values.mts")).statements.at(-1) as ts.ExpressionStatement;
  const isPublic = ({ name, valueDeclaration }: ts.Symbol) =>
    /^[a-z]\w*$/i.test(name) &&
    !(
      valueDeclaration &&
      ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
    );
  const membersOf = (owner: string, type: ts.Type) =>
    type
      .getProperties()
      .filter(isPublic)
      .flatMap((member) => {
        const { name } = member;
        const own = checker.getTypeOfSymbol(member);
        const isCallable = own.getCallSignatures().length > 0;
        const isClass = owner === "m" ? !isCallable && /^[A-Z]/.test(name) : name === "prototype";
        return [{ owner, name, isCallable }, ...(isClass ? membersOf(`${owner}.${name}`, own) : [])];
      });
  return membersOf("m", checker.getTypeAtLocation(last.expression));
}

/**
 * The errors of `--declaration` in a library that exports each such value, each method bound, and what each returns.
 * TypeScript must then name their types through that entry point alone.
 */
export function declarationErrors(project: string, entry: string, usage: Usage): string {
  const head = `import * as m from "${entry}"; declare function call<R>(f: (...args: never) => R): R;`;
  const expressions = valuesOf(project, head, usage).flatMap(({ owner, name, isCallable }) => {
    const value = `${owner}.${name}`;
    return isCallable ? [`${value}.bind(${owner})`, `call(${value})`] : [value];
  });
  const lines = expressions.map(
    (expression, i) => `export const ${expression.replace(/\W+/g, "_")}${i} = ${expression};`,
  );
  const { program, errors, format } = load(
    project,
    { "library.mts": [head, ...lines].join("\n") },
    { ...NODE, declaration: true },
    usage,
  );
  const library = program.getSourceFile(join(project, "library.mts"));
  return errors() + format(program.getDeclarationDiagnostics(library));
}
