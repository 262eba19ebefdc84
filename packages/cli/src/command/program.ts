/** The grammar and the help, as Commander's objects. */
import { VERSION } from "#manual";
import { Command, Option } from "commander";
import { BUILT_IN_NAMES } from "../bit-generators.js";
import { UsageError } from "../errors.js";
import { FORMATS } from "../output/formats.js";
import { entriesOf, kebab, type Entry, type Family, type Parameter } from "./catalogue.js";

/** Put before a word such as `-1,2`, so that Commander takes it for no option. No real argument holds a NUL. */
export const ESCAPE = "\0";

export const unescape = (word: string): string => word.replace(ESCAPE, "");

const EXAMPLES = `
Examples:
  nprand normal 0 1 --size 1000,3 --seed 42 --out x.npy
  nprand choice heads,tails --p 0.2,0.8 --size 10
  nprand gamma 2 --size 1e6 --hist
  nprand randn --legacy --seed 0 --size 3

"nprand METHOD --help" lists a method's parameters, and "nprand --legacy --help" the methods of RandomState.`;

/** An option that keeps its text. Commander would let a second one replace the first in silence. */
function textOption(flags: string, description?: string): Option {
  const option = new Option(flags, description);
  return option.argParser((text: string, earlier: string | undefined) => {
    if (earlier !== undefined) throw new UsageError(`${option.long} is given twice`);
    return unescape(text);
  });
}

/** The options that go with any method, before or after its name. */
export function baseProgram(print: (text: string) => void): Command {
  return new Command("nprand")
    .usage("METHOD [PARAMETER...] [OPTION...]")
    .description("Draws the random numbers that numpy.random draws from the same seed.")
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: () => {} })
    .configureHelp({
      showGlobalOptions: true,
      subcommandTerm: (command) => command.name(),
      optionTerm: ({ flags }) => flags.replace("--no-", "--[no-]"),
    })
    .addOption(textOption("--size <shape>", "how many draws, as 1e6, or their shape, as 1000,3"))
    .addOption(textOption("--seed <seed>", "an integer of any length, decimal or 0x hex, or a list of them"))
    .addOption(
      textOption("--spawn-key <key>", "draw from the child of the seed that spawn gives at this index"),
    )
    .addOption(textOption("--bit-generator <name>", `${BUILT_IN_NAMES}, or ./file.js (default: pcg64)`))
    .option("--legacy", "use RandomState, the generator of np.random.seed")
    .addOption(textOption("--state <file>", "resume from this file if it exists, and save to it"))
    .addOption(textOption("-o, --out <file>", "write to a file, in the format of its extension"))
    .addOption(textOption("--format <format>", `${FORMATS.join(", ")} (default: text)`))
    .option("--hist", "print a histogram in place of the values")
    .version(VERSION, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help");
}

function describe({ page }: Entry, { name, fallback }: Parameter): string {
  const text = page.parameters[name] ?? (name === "dtype" ? "the type of the values, by NumPy's name." : "");
  return fallback === undefined ? text : `${text} (default: ${fallback})`.trim();
}

function usageOf({ parameters, positionals, byDimensions }: Entry): string {
  if (byDimensions) return "[d0] [d1...]";
  const words = parameters.slice(0, positionals).map(({ name, required }) => {
    return required ? `<${kebab(name)}>` : `[${kebab(name)}]`;
  });
  return words.join(" ");
}

/** The first clause of a description. */
function summarise(description: string): string {
  return description.split(
    /\. |\.$|: |(?<=.{16}), (?:of|with|each|which|whose|where|through|in binary|or )/,
  )[0];
}

function methodCommand(program: Command, entry: Entry): Command {
  const command = program
    .command(kebab(entry.name))
    .summary(summarise(entry.page.description))
    .description(entry.page.description)
    .usage(`${usageOf(entry)} ${entry.family === "RandomState" ? "--legacy " : ""}[OPTION...]`)
    .allowExcessArguments();
  for (const parameter of entry.parameters.filter(({ name }) => name !== "size")) {
    const flag = kebab(parameter.name);
    const text = describe(entry, parameter);
    if (typeof parameter.fallback !== "boolean") command.addOption(textOption(`--${flag} <value>`, text));
    else {
      const [same, other] = parameter.fallback ? ["", "no-"] : ["no-", ""];
      command.addOption(new Option(`--${same}${flag}`).hideHelp()).option(`--${other}${flag}`, text);
    }
  }
  return command;
}

/** The whole grammar. `chosen` gets the method that the command line names, and what it holds. */
export function fullProgram(
  family: Family,
  print: (text: string) => void,
  chosen: (entry: Entry, command: Command) => void,
): Command {
  const program = baseProgram(print).commandsGroup(`Methods of ${family}:`).addHelpText("after", EXAMPLES);
  program.helpCommand(false);
  for (const entry of entriesOf(family)) {
    methodCommand(program, entry).action((_, command: Command) => chosen(entry, command));
  }
  return program;
}
