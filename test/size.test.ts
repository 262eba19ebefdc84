import { expect, test } from "vitest";
import { weigh } from "../scripts/bundles.mjs";

test.for([
  ["PCG64", 12_000, ["bitgen-pcg64"]],
  ["PCG64DXSM", 12_000, ["bitgen-pcg64"]],
  ["MT19937", 12_000, ["bitgen-mt19937"]],
  ["Philox", 12_000, ["bitgen-philox"]],
  ["SFC64", 12_000, ["bitgen-sfc64"]],
  ["defaultRng", 66_000, ["generator", "bitgen-pcg64"]],
] as const)(
  "a bundle of %s has at most %i bytes gzipped, and only what it needs",
  async ([name, limit, own]) => {
    for (const from of ["nprand", `@nprand/${own[0]}`]) {
      const { gzipped, packages } = await weigh(name, from);
      expect(packages).toEqual([...own, "core", "seedsequence"].sort());
      expect(gzipped).toBeLessThanOrEqual(limit);
    }
  },
);
