/** The site's tests, which need Chromium and a built site: `npm run test:docs`. */
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["docs/site/test/*.test.ts"],
    pool: "forks",
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    server: { deps: { external: [/\/(dist|kernel)\//] } },
  },
});
