/** What an editor shows of the two classes, through TypeScript's language service. */
import { resolve } from "node:path";
import { METHODS } from "@nprand/generator/internal";
import { GpuGenerator, GpuSampler } from "@nprand/webgpu";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { DTYPES } from "../src/exact/dtypes.js";

const FILE = resolve("packages/webgpu/test/typed-in-an-editor.ts");
const PRELUDE = `import type { GpuGenerator, GpuSampler } from "@nprand/webgpu";
  declare const gpu: GpuGenerator, sampler: GpuSampler;\n`;

/** Each method's parameters, by `Generator`'s declarations. */
function methodsOf(owner: string, { prototype }: { prototype: object }) {
  return Object.getOwnPropertyNames(Object.getPrototypeOf(prototype))
    .filter((name) => name !== "constructor")
    .map((name) => {
      const positional: string[] = (METHODS as any)[name]?.signature.positional ?? ["size"];
      const parameters = name === "permutation" ? ["x"] : positional.slice(0, positional.indexOf("size") + 1);
      return { call: `${owner}.${name}`, name, parameters };
    });
}
const methods = [...methodsOf("gpu", GpuGenerator), ...methodsOf("sampler", GpuSampler)];

/** One file holds every line, with a | for the cursor, so that it is checked once. */
const lines = methods.flatMap(({ call, parameters }) => {
  const byPosition = parameters.map(() => "1, ").join("");
  return [
    `${call}({ | });`,
    `${call}(${byPosition}{ | });`,
    `${call}(${byPosition}{ dtype: "|" });`,
    `${call}(|);`,
  ];
});
const text = PRELUDE + lines.join("\n").replaceAll("|", "");
const cursorIn = (line: string) => text.indexOf(`\n${line.replace("|", "")}`) + 1 + line.indexOf("|");

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => [FILE],
  getScriptVersion: () => "1",
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === FILE ? text : (ts.sys.readFile(name) ?? "")),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getCompilationSettings: () => ({
    strict: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  }),
});

const offered = (line: string) =>
  service.getCompletionsAtPosition(FILE, cursorIn(line), {})?.entries.map(({ name }) => name) ?? [];

describe.for(methods.map((method, i) => ({ ...method, i })))("$call", ({ call, name, parameters, i }) => {
  const [alone, afterSize, dtype, empty] = lines.slice(4 * i);
  const exact = call.startsWith("gpu");

  test("completes its keywords, each with a line of documentation", () => {
    const placement = ["out", "offset", ...(exact ? [] : ["stride", "encoder"])];
    expect(offered(alone)).toEqual(expect.arrayContaining([...parameters, ...placement]));
    expect(offered(afterSize)).toEqual(expect.arrayContaining(placement));
    for (const keyword of offered(alone)) {
      const details = service.getCompletionEntryDetails(
        FILE,
        cursorIn(alone),
        keyword,
        {},
        undefined,
        {},
        undefined,
      );
      expect(ts.displayPartsToString(details?.documentation), keyword).not.toBe("");
    }
  });

  test.skipIf(name === "randomRaw")("completes the values of dtype", () => {
    const counts = [
      "poisson",
      "binomial",
      "negativeBinomial",
      "multinomial",
      "geometric",
      "choice",
      "permutation",
    ];
    const wanted =
      exact || name === "integers" ? (DTYPES as any)[name] : [counts.includes(name) ? "int32" : "float32"];
    expect(offered(dtype).sort()).toEqual([...wanted].sort());
  });

  test("shows its description and example on hovering", () => {
    const { documentation, tags } = service.getQuickInfoAtPosition(
      FILE,
      cursorIn(afterSize) - afterSize.indexOf("|") + call.length - 1,
    )!;
    expect(ts.displayPartsToString(documentation)).toMatch(/^Draws /);
    expect(tags?.map(({ name }) => name)).toContain("example");
  });

  test("names its parameters in signature help", () => {
    const { items } = service.getSignatureHelpItems(FILE, cursorIn(empty), {})!;
    expect(items.map((item) => item.parameters.map(({ name }) => name))).toContainEqual([
      ...parameters,
      "options",
    ]);
  });
});
