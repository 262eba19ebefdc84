import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,examples}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/fixtures/**"],
    pool: "forks",
    maxWorkers: "100%",
    testTimeout: 120_000,
    // Run the built packages as Node would, not through Vite's transforms.
    server: { deps: { external: [/\/(dist|kernel)\//] } },
    typecheck: {
      enabled: true,
      include: ["packages/*/test/**/*.test-d.ts"],
      tsconfig: "config/tsconfig.types.json",
    },
  },
});
