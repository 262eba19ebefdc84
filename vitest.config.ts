import { defineConfig } from "vitest/config";

const SAMPLERS = [
  "packages/{seedsequence,core,bitgen-*,generator,legacy,math,python,torch,mini}/test/*.test.ts",
  "test/known-answers/*.test.ts",
];
/** The tests among those that take seconds each, because they draw many random cases or start other programs. */
const LONG = ["**/{differential,exhaustive,extremes,fit,fuzz,isolation,linalg,programs,types}.test.ts"];
/** What depends on the version of Node: files, threads, the stack, the size of arrays and the GPU's binding. */
const HOST = [
  "packages/{cli,parallel}/test/*.test.ts",
  "packages/webgpu/test/{faults,philox-wgsl}.test.ts",
  "test/robustness/{copies,interruptions,stack-overflow}.test.ts",
  "test/{large-arrays,start-up,wasm-imports,web-workers}.test.ts",
];

/** The files that each `--mode` runs. Only the default, `test`, also checks types. */
const MODES: Record<string, { include: string[]; exclude: string[] }> = {
  test: { include: ["{packages,examples}/*/test/**/*.test.ts", "test/**/*.test.ts"], exclude: [] },
  // `npm run test:quick`
  quick: { include: SAMPLERS, exclude: LONG },
  // CI's second run, on the newest Node.
  "other-node": { include: [...SAMPLERS, ...HOST], exclude: LONG },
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
