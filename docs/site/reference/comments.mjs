/** Makes what a comment says for an editor hold on the site: an example is a whole program, and a page is a link. */
import { ReflectionKind } from "typedoc";
import { addressOf, titleOf } from "../contents.mjs";

/** @import { Comment, Reflection } from "typedoc" */

const TYPES = ReflectionKind.Interface | ReflectionKind.TypeAlias;

/** A comment names a page by its path, since an editor can follow no link to it. */
const PAGE_PATH = /`?(?<![\w/])(docs\/[\w-]+\.md)(#[\w-]+)?`?/g;

/** What the tests of the examples put in scope. */
const GIVEN = {
  rng: "defaultRng(42)",
  gpu: "await GpuGenerator.create(new Philox(42))",
  sampler: "await GpuSampler.create(42)",
};

/** Whether `code` uses `name` without declaring or importing it. @param {string} name @param {string} code */
function isFree(name, code) {
  const bare = code.replace(/\/\/.*|"[^"\n]*"/g, "");
  return (
    new RegExp(`(?<![\\w.])${name}\\b(?!:)`).test(bare) &&
    !new RegExp(`(const|let|class|function) ${name}\\b|import [^;]*\\b${name}\\b`).test(bare)
  );
}

/**
 * An example takes `GIVEN` and the library's classes for granted, and may import from a single package. The README
 * installs `nprand`, so that is what it imports here.
 * @param {string} block - With its fences. @param {Reflection} module @returns {string}
 */
function completeExample(block, module) {
  const { project } = module;
  const [, fence, imports, code] = /^(```.*\n)((?:import [^;]*;\n+)*)([^]*)$/.exec(block) ?? [];
  if (!fence) return block;
  const given = Object.entries(GIVEN).filter(([name]) => isFree(name, code));
  const body = given.map(([name, value]) => `const ${name} = ${value};\n`).join("") + code;

  let head = imports.replace(/"@nprand\/(?:core\/)?([\w-]+)"/g, (_, name) =>
    project.getChildByName([`nprand/${name}`]) ? `"nprand/${name}"` : '"nprand"',
  );
  for (const from of module.name === "nprand/mini"
    ? [module.name]
    : ["nprand", "nprand/legacy", "nprand/webgpu"]) {
    const source = project.getChildByName([from]);
    const names = ((source?.isDeclaration() && source.children) || [])
      .filter(({ name }) => (from !== "nprand/legacy" || name === "RandomState") && isFree(name, head + body))
      .map((child) => (child.kindOf(TYPES) ? `type ${child.name}` : child.name));
    if (names.length === 0) continue;
    const start = head.includes(` } from "${from}"`) ? head : `${head.trim()}\nimport { } from "${from}";`;
    head = start.replace(` } from "${from}"`, (end) => `, ${names.join(", ")}${end}`).replace("{,", "{");
  }
  return fence + `${head.trim()}\n\n${body}`.trimStart();
}

/** @param {Comment} comment @param {Reflection} module @returns {void} */
export function completeComment(comment, module) {
  for (const { content } of comment.getTags("@example"))
    for (const part of content) part.text = completeExample(part.text, module);
  for (const part of [comment.summary, ...comment.blockTags.map(({ content }) => content)].flat()) {
    if (part.text.startsWith("```")) continue;
    part.text = part.text.replace(
      PAGE_PATH,
      (_, page, anchor = "") => `[${titleOf(page)}](${addressOf(page)}${anchor})`,
    );
  }
}
