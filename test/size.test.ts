import { expect, test } from "vitest";
import { BUNDLES, weigh } from "../scripts/bundles.mjs";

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
