/** The Python call that each entry equals, and the names by which the search finds the entry. */
import { readFileSync } from "node:fs";
import { ReflectionKind } from "typedoc";
import { GLOBALS } from "./rewrite.mjs";

/** @import { Comment, DeclarationReflection, Reflection } from "typedoc" */

/** The parameters of each call, by its full name. NumPy's and Python's are from scripts/record/python_calls.py. @type {Record<string, string | undefined>} */
const CALLS = {
  ...JSON.parse(readFileSync(new URL("python-calls.json", import.meta.url), "utf8")),
  "np.random.get_bit_generator": "()",
  "np.random.set_bit_generator": "(bitgen)",
  // PyTorch's have no signature to record. These leave out what concerns tensors alone, such as `device`.
  "torch.bernoulli": "(p, generator=None)",
  "torch.get_rng_state": "()",
  "torch.initial_seed": "()",
  "torch.manual_seed": "(seed)",
  "torch.multinomial": "(weights, num_samples, replacement=False, generator=None)",
  "torch.normal": "(mean, std, size, generator=None)",
  "torch.rand": "(*size, dtype=None, generator=None)",
  "torch.randint": "(low, high, size, generator=None)",
  "torch.randn": "(*size, dtype=None, generator=None)",
  "torch.randperm": "(n, generator=None)",
  "torch.set_rng_state": "(state)",
  "torch.nn.init.normal_": "(tensor, mean=0.0, std=1.0, generator=None)",
  "torch.nn.init.uniform_": "(tensor, a=0.0, b=1.0, generator=None)",
  "torch.Generator": "()",
  "torch.Generator.get_state": "()",
  "torch.Generator.initial_seed": "()",
  "torch.Generator.manual_seed": "(seed)",
  "torch.Generator.set_state": "(state)",
};

/** Where Python has what each module has. @type {Record<string, string[] | undefined>} */
const ORIGINALS = {
  nprand: ["np.random"],
  "nprand/legacy": ["np.random"],
  "nprand/mini": ["np.random"],
  "nprand/python": ["random"],
  "nprand/torch": ["torch", "torch.nn.init"],
};

/** How a program comes by an object, where that is not `Class(seed)`. @type {Record<string, string | undefined>} */
const RECEIVERS = {
  "np.random.Generator": "np.random.default_rng(seed)",
  "np.random.BitGenerator": "bit_generator",
  "torch.Generator": "torch.Generator()",
};

/** Entries that Python has under another name, in any module above. @type {Map<string, string>} */
const RENAMED = new Map([
  ["toList", "x.tolist()"],
  ["clone", "copy.deepcopy(x)"],
  ["range", "range(start, stop, step)"],
  ["randomEntropy", "np.random.SeedSequence().entropy"],
  ["prepareChoice", "rng.choice(a, size, p=weights / weights.sum())"],
]);

/** `GpuGenerator`'s methods, with `rng` on a `Philox`. NumPy has the last three in float64 only. @type {Map<string, string>} */
const ON_GPU = new Map([
  ["random", "rng.random(size, dtype)"],
  ["randomRaw", "rng.bit_generator.random_raw(size)"],
  ["integers", "rng.integers(low, high, size, dtype)"],
  ["choice", "rng.choice(a, size, p=p)"],
  ["permutation", "rng.permutation(x)"],
  ["standardNormal", "rng.standard_normal(size, np.float32)"],
  ["standardExponential", "rng.standard_exponential(size, np.float32)"],
  ["uniform", "low + (high - low) * rng.random(size, np.float32)"],
  ["normal", "loc + scale * rng.standard_normal(size, np.float32)"],
  ["exponential", "scale * rng.standard_exponential(size, np.float32)"],
]);

/** @param {string} name */
const snakeCase = (name) => (/^[a-z]/.test(name) ? name.replace(/[A-Z]/g, "_$&").toLowerCase() : name);

/** @param {Reflection} entry @returns {Reflection} */
export const moduleOf = (entry) =>
  entry.parent && !entry.kindOf(ReflectionKind.Module) ? moduleOf(entry.parent) : entry;

/** @param {Reflection} entry @param {string} path - Within its module. @returns {string | undefined} */
const originalOf = (entry, path) =>
  ORIGINALS[moduleOf(entry).name]?.map((prefix) => `${prefix}.${path}`).find((name) => name in CALLS);

/** Python's full names for an entry, and for the global functions that call it. @param {Reflection} entry */
export function pythonNamesOf(entry) {
  const owner = entry.parent?.kindOf(ReflectionKind.Module) ? "" : `${entry.parent?.name}.`;
  return {
    own: originalOf(entry, owner + snakeCase(entry.name)),
    globals: (GLOBALS.get(entry) ?? []).map((name) => ({ name, python: originalOf(entry, snakeCase(name)) })),
  };
}

/** @param {string} name - In `CALLS`. @returns {string} */
function callOf(name) {
  const [, owner, member] = /^(.+\.[A-Z]\w*)\.(\w+)$/.exec(name) ?? [];
  return `\`${owner ? `${RECEIVERS[owner] ?? `${owner}(seed)`}.${member}` : name}${CALLS[name]}\``;
}

/** @param {DeclarationReflection} entry @returns {string | undefined} */
function pythonOf(entry) {
  const module = moduleOf(entry).name;
  if (entry.parent?.name === "GpuGenerator" && ON_GPU.has(entry.name))
    return `\`${ON_GPU.get(entry.name)}\`, with \`rng = np.random.Generator(np.random.Philox(seed))\``;
  if (
    entry.name === "GpuSampler" ||
    (entry.parent?.name === "GpuSampler" && `np.random.Generator.${snakeCase(entry.name)}` in CALLS)
  )
    return "no call gives these values";
  if (module === "nprand/math" && entry.kindOf(ReflectionKind.Function)) {
    const exact = /^(sin|cos|acos)$/.test(entry.name) ? "within rounding" : "with the reference's glibc";
    return `\`math.${entry.name}(${entry.name === "pow" ? "x, y" : "x"})\`, ${exact}`;
  }
  if (!ORIGINALS[module] || entry.parent?.kindOf(ReflectionKind.Interface)) return undefined;

  const { own, globals } = pythonNamesOf(entry);
  if (!own && RENAMED.has(entry.name)) return `\`${RENAMED.get(entry.name)}\``;
  if (!own) return entry.kindOf(ReflectionKind.FunctionOrMethod) ? "no such call" : undefined;
  const functions = globals
    .filter(({ python }) => python)
    .map(({ name, python }) => `For \`${python}\`, import the function \`${name}\` from \`${module}\``);
  if (functions.length > 0) return [callOf(own), ...functions].join(". ");
  const legacy = own.replace(".Generator.", ".");
  const method = entry.project.getChildByName(["nprand/legacy", "RandomState", entry.name]);
  return own.startsWith("np.") && legacy !== own && legacy in CALLS && method
    ? `${callOf(own)}. \`${legacy}\` gives other numbers: it is [the legacy function](/reference/legacy/RandomState/${entry.name}.md)`
    : callOf(own);
}

/** The line that the theme puts before a comment. @type {WeakMap<Comment, string>} */
export const PYTHON_LINES = new WeakMap();

/** @param {DeclarationReflection} entry @param {Comment} comment @returns {void} */
export function notePython(entry, comment) {
  const python = pythonOf(entry);
  if (python) PYTHON_LINES.set(comment, `**In Python:** ${python}.`);
}
