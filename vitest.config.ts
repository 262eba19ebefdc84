import { defineConfig } from "vitest/config";

const ALL = ["{packages,examples}/*/test/**/*.test.ts", "test/**/*.test.ts"];

/** The files that each `--mode` runs. Only the default, `test`, also checks types. */
const MODES: Record<string, { include: string[]; exclude: string[] }> = {
  test: { include: ALL, exclude: [] },
  // `npm run test:quick`: the values of the samplers, without the long statistical and random tests.
  quick: {
    include: [
      "packages/{seedsequence,core,bitgen-*,generator,legacy,math,python,torch,mini}/test/*.test.ts",
      "test/known-answers/*.test.ts",
    ],
    exclude: ["**/{differential,exhaustive,extremes,fit,fuzz,isolation,linalg,programs,types}.test.ts"],
  },
  // CI's second run, on the newest Node. It leaves out what tests another program: a compiler, a browser or a shader.
  "other-node": {
    include: ALL,
    exclude: [
      "test/{editor/*,lint-rules,manifests,size}.test.ts",
      "packages/{legacy/test/isolation,mini/test/types}.test.ts",
      "packages/webgpu/test/{arithmetic,chromium,deno,editor,portability,sampler-fit,samplers-wgsl}.test.ts",
    ],
  },
};

export default defineConfig(({ mode }) => ({
  test: {
    include: MODES[mode].include,
    exclude: ["**/node_modules/**", "**/fixtures/**", ...MODES[mode].exclude],
    pool: "forks",
    maxWorkers: "100%",
    testTimeout: 120_000,
    // Run the built packages as Node would, not through Vite's transforms.
    server: { deps: { external: [/\/(dist|kernel)\//] } },
    typecheck: {
      enabled: mode === "test",
      include: ["packages/*/test/**/*.test-d.ts"],
      tsconfig: "config/tsconfig.types.json",
    },
  },
}));
