import { expect, test } from "vitest";
import { BUNDLES, weigh, weighWithVite } from "../scripts/bundles.mjs";

test.for(BUNDLES)(
  "a bundle of $name from $from holds only what it needs, within its limit",
  async (bundle) => {
    const { name, holds, limit = Infinity } = bundle;
    for (const from of [bundle.from, `@nprand/${holds[0]}`]) {
      const { gzipped, packages } = await weigh(name, from);
      expect(packages).toContain(holds[0]);
      expect(["core", "seedsequence", ...holds]).toEqual(expect.arrayContaining(packages));
      expect(gzipped).toBeLessThanOrEqual(limit);
    }
  },
);

test.for(["nprand/mini", "@nprand/mini"])("%s is within its limit by Vite too", async (from) => {
  const { name, limit } = BUNDLES.find((bundle) => bundle.from === "nprand/mini")!;
  const size = await weighWithVite(name, from);
  expect(size).toBeLessThanOrEqual(limit!);
  // An import that Vite had left unresolved would weigh next to nothing.
  expect(size).toBeGreaterThan(0.8 * (await weigh(name, from)).gzipped);
});
