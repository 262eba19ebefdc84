/** What `--bit-generator` names: one of NumPy's, or a module of the user's. Nothing else makes the command load code. */
import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { MT19937 } from "@nprand/bitgen-mt19937";
import { PCG64, PCG64DXSM } from "@nprand/bitgen-pcg64";
import { Philox } from "@nprand/bitgen-philox";
import { SFC64 } from "@nprand/bitgen-sfc64";
import { defineBitGenerator, type BitGenerator, type BitGeneratorDefinition } from "@nprand/core";
import { show } from "@nprand/core/internal";
import { Generator } from "@nprand/generator";
import { SeedSequence, type Seed } from "@nprand/seedsequence";
import type { Options } from "./command/options.js";
import { Failure, quote, UsageError } from "./errors.js";
import { explain } from "./system-errors.js";

export type BitGeneratorClass = new (seed: Seed) => BitGenerator;

export interface Named {
  /** The name in its states. */
  name: string;
  Class: BitGeneratorClass;
}

const BUILT_IN: Record<string, BitGeneratorClass> = { PCG64, PCG64DXSM, MT19937, Philox, SFC64 };

/** As the option spells them. */
export const BUILT_IN_NAMES = Object.keys(BUILT_IN).join(", ").toLowerCase();

export const builtIn = (name: string): BitGeneratorClass | undefined =>
  Object.hasOwn(BUILT_IN, name) ? BUILT_IN[name] : undefined;

const IS_PATH = /[/\\]|\.[cm]?[jt]s$/i;

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : show(error));

async function importDefault(path: string): Promise<unknown> {
  try {
    if (!statSync(path).isFile()) throw new Failure(`cannot load ${path}: it is not a regular file`);
  } catch (error) {
    throw explain(`load ${path}`, error);
  }
  const module = (await import(pathToFileURL(path).href).catch((error: unknown) => {
    throw new Failure(`cannot load ${path}: ${messageOf(error)}`);
  })) as { default?: { __esModule?: boolean; default?: unknown } };
  // That is what TypeScript and Babel make of `export default` in CommonJS.
  const exported = module.default?.__esModule ? module.default.default : module.default;
  if (exported === undefined)
    throw new UsageError(`${path} has no default export; end it with "export default" and the bit generator`);
  return exported;
}

const firstOutputs = (Class: BitGeneratorClass): string => new Class(new SeedSequence(0)).randomRaw(8).join();

function toPlugIn(exported: unknown): Named {
  const Class: BitGeneratorClass =
    typeof exported === "function"
      ? (exported as BitGeneratorClass)
      : defineBitGenerator(exported as BitGeneratorDefinition);
  const { bitGenerator } = new Generator(new Class(new SeedSequence(0)));
  if (firstOutputs(Class) !== firstOutputs(Class)) throw new Error("one seed gives it different outputs");
  return { name: bitGenerator.state.bit_generator, Class };
}

async function loadPlugIn(path: string, keepsState: boolean): Promise<Named> {
  const exported = await importDefault(path);
  let plugIn: Named;
  try {
    plugIn = toPlugIn(exported);
  } catch (error) {
    throw new UsageError(
      `the default export of ${path} must be a bit generator's definition or class: ${messageOf(error)}`,
    );
  }
  // A later run without the option would go on from the state file with the built-in one.
  const namesake = keepsState && builtIn(plugIn.name);
  if (namesake && firstOutputs(namesake) !== firstOutputs(plugIn.Class)) {
    throw new UsageError(
      `${path} has the name of NumPy's ${plugIn.name} but other outputs; for --state, give it a name of its own`,
    );
  }
  return plugIn;
}

/** Returns nothing without the option. */
export async function chooseBitGenerator({ bitGenerator: word, state }: Options): Promise<Named | undefined> {
  if (word === undefined) return undefined;
  if (IS_PATH.test(word)) return loadPlugIn(word, state !== undefined);
  const letters = word.replace(/[-_]/g, "").toLowerCase();
  const name = Object.keys(BUILT_IN).find((known) => known.toLowerCase() === letters);
  if (name) return { name, Class: BUILT_IN[name] };
  throw new UsageError(
    `--bit-generator must be one of ${BUILT_IN_NAMES}, or a file such as ./mine.js, got ${quote(word)}`,
  );
}
