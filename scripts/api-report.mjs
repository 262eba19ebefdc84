/** `npm run api`: writes the public interface to test/api/. With `--check` it fails instead if that would change. */
import { resolve } from "node:path";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { readManifest, readPackages, ROOT } from "../config/workspace.mjs";

/** The declarations of each entry point of `nprand`, by the name of its report. `nprand/vitest` exports nothing. */
const ENTRIES = Object.fromEntries(
  Object.entries(readManifest(ROOT).exports)
    .filter(([subpath]) => subpath !== "./vitest")
    .map(([subpath, formats]) => [subpath.slice(2) || "nprand", formats.import.replace(/js$/, "d.ts")]),
);
const files = Object.values(ENTRIES).map((path) => resolve(path));
const compilerOptions = {
  target: "ES2022",
  module: "ESNext",
  moduleResolution: "Bundler",
  types: [],
  skipLibCheck: true,
};
const ignored = { logLevel: ExtractorLogLevel.None };

const configs = Object.entries(ENTRIES).map(([name, path]) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: resolve("package.json"),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve("."),
      mainEntryPointFilePath: path,
      bundledPackages: readPackages().map(({ manifest }) => manifest.name),
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: "test/api",
        reportTempFolder: ".cache/api",
        // The signatures of the methods are in interfaces that no package exports by name.
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: ignored },
        tsdocMessageReporting: { default: ignored },
      },
    },
  }),
);

const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: files });
const localBuild = !process.argv.includes("--check");
for (const config of configs) {
  const { succeeded } = Extractor.invoke(config, {
    compilerState,
    localBuild,
    printApiReportDiff: !localBuild,
    messageCallback: (message) => void (message.handled = message.logLevel === ExtractorLogLevel.Info),
  });
  if (!succeeded) process.exitCode = 1;
}
if (process.exitCode)
  console.error("If the change to the interface is meant, run `npm run api` and commit test/api/.");
