/** What the manifests promise to whoever installs a package. `npm run test:packages` tries the installs themselves. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readManifest, readPackages, ROOT } from "../config/workspace.mjs";

const parts = readPackages().map(({ manifest }) => manifest);
const versions = new Map(parts.map(({ name, version }) => [name, version]));

test("the fields that `npm run manifests` writes are up to date", () => {
  const { status, stderr } = spawnSync(process.execPath, ["scripts/manifests.mjs", "--check"], {
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test.for([readManifest(ROOT), ...parts])(
  "$name bounds every range, and has no install script",
  (manifest: any) => {
    const { dependencies = {}, optionalDependencies, peerDependencies, scripts } = manifest;
    for (const [name, range] of Object.entries({
      ...dependencies,
      ...optionalDependencies,
      ...peerDependencies,
    }))
      expect(range, name).toMatch(/^(\^|~|>=)?\d[^*x]*$/);
    // npm warns of `prepare` too, when it installs a tarball.
    expect(Object.keys(scripts).filter((name) => /^((pre|post)?install|prepare)$/.test(name))).toEqual([]);
  },
);

test.for(parts)(
  "$name depends on exact versions of the packages whose /internal it may import",
  ({ dependencies = {} }) => {
    const ours = Object.entries(dependencies).filter(([name]) => versions.has(name));
    expect(ours).toEqual(ours.map(([name]) => [name, versions.get(name)]));
  },
);

test("nprand leaves no package of ours for a package manager to choose", () => {
  const { dependencies, peerDependencies } = readManifest(ROOT);
  expect(Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => versions.has(name))).toEqual(
    [],
  );
});

test("each changeset names only packages that Changesets can release", () => {
  for (const file of readdirSync(".changeset").filter((name) => name.endsWith(".md"))) {
    const [, heading] = readFileSync(`.changeset/${file}`, "utf8").split("---");
    for (const [, name] of heading.matchAll(/^"?([^":\n]+)"?:/gm))
      expect([...versions.keys()], file).toContain(name);
  }
});
