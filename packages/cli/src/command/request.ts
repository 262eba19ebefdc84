/** Reads a command line. */
import { CommanderError, type Command } from "commander";
import { quote, UsageError } from "../errors.js";
import { findEntry, kebab, type Entry, type Family } from "./catalogue.js";
import type { Options } from "./options.js";
import { baseProgram, ESCAPE, fullProgram, unescape } from "./program.js";
import { parseCounts } from "./values.js";

export interface Request {
  entry: Entry;
  /** The method's arguments by name, where they are given. */
  args: Record<string, unknown>;
  options: Options;
}

/** The methods that draw nothing, and the options that do their work. */
const AS_OPTIONS = new Map([
  ["seed", "--seed"],
  ["spawn", "--spawn-key"],
  ...["checkpoint", "restore", "clone", "get-state", "set-state"].map((name) => [name, "--state"] as const),
]);

/** Gives options their one spelling, and keeps negative numbers and lists from being taken for options. */
function normalise(argv: readonly string[]): string[] {
  const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
  return argv.map((word, i) => {
    if (i >= end) return word;
    return /^-(\.?\d|inf|nan|np\.)/i.test(word) ? ESCAPE + word : word.replace(/^--\w[\w-]*/, kebab);
  });
}

/** Rewrites `--replace false` and `--replace=false` as `--no-replace`. */
function withSwitches(words: readonly string[], { parameters }: Entry): string[] {
  const flags = parameters
    .filter(({ fallback }) => typeof fallback === "boolean")
    .map(({ name }) => `--${name}`);
  const result: string[] = [];
  for (let i = 0; i < words.length; i++) {
    const [flag, joined] = words[i].split("=");
    const value = (joined ?? words[i + 1])?.toLowerCase();
    if (flags.includes(flag) && (value === "true" || value === "false")) {
      result.push(value === "true" ? flag : flag.replace("--", "--no-"));
      if (joined === undefined) i++;
    } else result.push(words[i]);
  }
  return result;
}

function bindArguments(entry: Entry, command: Command): Record<string, unknown> {
  const { parameters, positionals, byDimensions } = entry;
  const method = kebab(entry.name);
  const flags = command.optsWithGlobals<Record<string, string | boolean | undefined>>();
  // Commander presets the option of a `--no-` switch to true.
  for (const { name } of parameters) if (command.getOptionValueSource(name) === "default") delete flags[name];
  let words = command.args.map(unescape);
  if (byDimensions && words.length > 0) {
    words = [words.flatMap((word, axis) => parseCounts(`${method}: d${axis}`, word)).join()];
  }
  if (words.length > positionals) {
    throw new UsageError(
      `${method}: takes only (${parameters
        .slice(0, positionals)
        .map(({ name }) => kebab(name))
        .join(", ")}) by position, ` +
        `got ${quote(words[positionals])} too; a list is one word, such as 1,2,3`,
    );
  }
  if (flags.size !== undefined && !parameters.some(({ name }) => name === "size")) {
    throw new UsageError(
      `${method}: takes no --size; its ${parameters[0].name} decides how many values there are`,
    );
  }
  const args: Record<string, unknown> = {};
  parameters.forEach(({ name, required, parse }, i) => {
    const label = `${method}: ${kebab(name)}`;
    if (words[i] !== undefined && flags[name] !== undefined) {
      throw new UsageError(`${label} is given twice, as ${quote(words[i])} and with --${kebab(name)}`);
    }
    const text = words[i] ?? flags[name]?.toString();
    if (text !== undefined && text !== "None") args[name] = parse(label, text);
    else if (required) throw new UsageError(`${label} is required; see nprand ${method} --help`);
  });
  return args;
}

/** Commander suggests a near name. These are the names for which there is better advice. */
function adviseOn(word: string, family: Family): void {
  const option = AS_OPTIONS.get(kebab(word));
  if (option) throw new UsageError(`${word} draws nothing; use ${option} with a method that does`);
  if (family === "Generator" && findEntry("RandomState", word)) {
    throw new UsageError(`${word} is a method of RandomState; add --legacy`);
  }
  if (family === "RandomState" && findEntry("Generator", word)) {
    throw new UsageError(`${word} is a method of Generator; leave out --legacy`);
  }
}

function parse(argv: readonly string[], print: (text: string) => void): Request | undefined {
  const given = normalise(argv[0] === "help" ? [...argv.slice(1), "--help"] : argv);
  // A first pass finds the family and the method's name, on which the rest of the grammar depends.
  const scout = baseProgram(print);
  const [word] = scout.parseOptions(given).operands;
  const family = scout.opts<Options>().legacy ? "RandomState" : "Generator";
  let words = given;
  if (word !== undefined) {
    const entry = findEntry(family, word);
    if (!entry) adviseOn(word, family);
    // The same word may stand earlier as an option's value.
    const takesValue = (flag?: string): boolean =>
      scout.options.some(
        ({ required, long, short }) => required && flag !== undefined && [long, short].includes(flag),
      );
    const at = given.findIndex((other, i) => other === word && !takesValue(given[i - 1]));
    words = entry ? withSwitches(given.with(at, kebab(entry.name)), entry) : [kebab(unescape(word))];
  }
  let request: Request | undefined;
  fullProgram(family, print, (entry, command) => {
    request = { entry, args: bindArguments(entry, command), options: command.parent?.opts() ?? {} };
  }).parse(words, { from: "user" });
  return request;
}

/** Returns nothing if the command line asked only for the help or the version, which `print` gets. */
export function readRequest(argv: readonly string[], print: (text: string) => void): Request | undefined {
  try {
    return parse(argv, print);
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return undefined;
    if (error.code === "commander.help") {
      throw new UsageError("name a method, as in nprand normal --size 5; nprand --help lists them");
    }
    const [fault, suggestion] = error.message.replace(/^error: /, "").split(/\n\(Did (.*)\)$/);
    const advice = suggestion ? `did ${suggestion}` : "see --help";
    throw new UsageError(`${fault.replace("unknown command", "unknown method")}; ${advice}`);
  }
}
