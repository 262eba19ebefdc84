/** Whoever installed `nprand` can resolve each name of ours that the manual and the TSDoc send them to. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { entryPoints, readManifest, readPackages, ROOT } from "../config/workspace.mjs";

/** The Vitest plug-in is installed by itself, as its page says. */
const RESOLVABLE = [...entryPoints(readManifest(ROOT)), "@nprand/vitest", "@nprand/vitest/setup"];

/** These pages are about the separate packages and their versions. Only their imports are checked. */
const ABOUT_PACKAGES = ["architecture", "compatibility", "installing", "releasing"].map(
  (name) => `docs/${name}.md`,
);

const IMPORTED = /(?<=(?:from |import ?\(?|require\()")@?nprand(?:\/[\w/-]+)?(?=")/g;
const NAMED = /(?<=["`])@?nprand(?:\/[\w/-]+)?(?=["`])/g;

const filesIn = (folder: string, ending: string) =>
  readdirSync(folder, { recursive: ending === ".ts", encoding: "utf8" })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`);

const unresolvable = (file: string, text: string, pattern: RegExp) =>
  (text.match(pattern) ?? []).filter((name) => !RESOLVABLE.includes(name)).map((name) => `${file}: ${name}`);

test("the manual names only what `nprand` gives", () => {
  const faults = ["README.md", ...filesIn("docs", ".md")].flatMap((page) =>
    unresolvable(page, readFileSync(page, "utf8"), ABOUT_PACKAGES.includes(page) ? IMPORTED : NAMED),
  );
  expect(faults).toEqual([]);
});

test("the TSDoc's examples import only what `nprand` gives", () => {
  const faults = readPackages()
    .flatMap(({ id }) => filesIn(`packages/${id}/src`, ".ts"))
    .flatMap((file) => unresolvable(file, String(readFileSync(file, "utf8").match(/^ *\* .*/gm)), IMPORTED));
  expect(faults).toEqual([]);
});
