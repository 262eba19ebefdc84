import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// These files end in `.slow.ts`, which keeps them out of `npm test`.
export default defineConfig({
  test: {
    include: ["test/packages/*.slow.ts"],
    globalSetup: ["test/packages/set-up.ts"],
    // Much of the time goes in waiting for a registry.
    maxWorkers: availableParallelism(),
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
