/** The generator to draw from: a seeded one, or the one in a state file. */
import { PCG64 } from "@nprand/bitgen-pcg64";
import { isRecord, readCheckpoint, WORDS, type Sampler, type Stateful } from "@nprand/core/internal";
import { Generator } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";
import { randomEntropy, SeedlessSeedSequence, SeedSequence, type Seed } from "@nprand/seedsequence";
import { builtIn, type BitGeneratorClass, type Named } from "./bit-generators.js";
import type { Options } from "./command/options.js";
import { parseCounts } from "./command/values.js";
import { asUsage, Failure, quote, UsageError } from "./errors.js";

export interface Source {
  rng: Sampler & Stateful;
  /** What to tell the user, once the command has proved sound. */
  note?: string;
}

/** The published types leave out the key under which a sampler keeps its stream. */
const asSampler = (rng: Stateful): Source["rng"] => rng as Source["rng"];

function build(Class: BitGeneratorClass, seed: Seed, legacy: boolean | undefined): Source["rng"] {
  const bits = new Class(seed);
  return asSampler(legacy ? new RandomState(bits) : new Generator(bits));
}

const seedOf = ({ seed }: Options): bigint | bigint[] | undefined =>
  seed === undefined ? undefined : parseCounts("--seed", seed);

const spawnKeyOf = ({ spawnKey }: Options): bigint[] =>
  spawnKey === undefined ? [] : [parseCounts("--spawn-key", spawnKey)].flat();

export function seededSource(options: Options, chosen: Named | undefined): Source {
  const oldSeeding = options.legacy && !chosen;
  if (oldSeeding && options.spawnKey !== undefined) {
    throw new UsageError("--spawn-key with --legacy needs a --bit-generator: legacy seeding cannot spawn");
  }
  const given = seedOf(options);
  const seed = given ?? (oldSeeding ? Array.from(randomEntropy(4), BigInt) : new SeedSequence().entropy);
  const rng = asUsage(() =>
    oldSeeding
      ? asSampler(new RandomState(seed))
      : build(
          chosen?.Class ?? PCG64,
          new SeedSequence(seed, { spawnKey: spawnKeyOf(options) }),
          options.legacy,
        ),
  );
  return { rng, note: given === undefined ? `repeat these values with --seed ${seed}` : undefined };
}

function restore(
  text: string,
  chosen: Named | undefined,
): { rng: Source["rng"]; name: string; legacy: boolean } {
  const { state } = readCheckpoint(text);
  const name: unknown = Array.isArray(state) ? state[0] : isRecord(state) && state.bit_generator;
  if (typeof name !== "string")
    throw new RangeError("it is no generator's state, as it names no bit_generator");
  const Class = name === chosen?.name ? chosen.Class : builtIn(name);
  if (!Class) {
    throw new RangeError(
      `its bit generator ${quote(name)} is unknown; name the module that defines it with --bit-generator`,
    );
  }
  const legacy = !isRecord(state) || "has_gauss" in state;
  const rng = build(Class, new SeedSequence(0), legacy);
  // A state from Python brings no seed sequence, and must not be saved with that of the placeholder.
  rng[WORDS].seedSeq = new SeedlessSeedSequence();
  rng.restore(text);
  return { rng, name, legacy };
}

/** The library speaks of its parameter `text`, and its advice on rounded integers is for programs. */
function faultOf({ message }: Error): string {
  const fault = message.replace(/^restore: /, "").replace(/(^|\bin )text\b/, "$1the file");
  return fault.includes("JSON.parse")
    ? `${fault.split(";")[0]}; use the file as it was first written, since JSON tools round long integers`
    : fault;
}

/** The file decides the stream. Options may repeat what it says, so that one command line both starts and resumes. */
export function resumedSource(options: Options, chosen: Named | undefined, text: string): Source {
  const file = options.state;
  let restored: ReturnType<typeof restore>;
  try {
    restored = restore(text, chosen);
  } catch (error) {
    throw new Failure(`cannot resume from ${file}: ${faultOf(error as Error)}`);
  }
  const { rng, name, legacy } = restored;
  const refuse = (fault: string, remedy: string): never => {
    throw new UsageError(`${file} ${fault}; ${remedy}, or name a new state file`);
  };
  if (legacy && !options.legacy) refuse("holds a RandomState", "add --legacy");
  if (!legacy && options.legacy) refuse("holds no RandomState", "leave out --legacy");
  if (chosen && chosen.name !== name) refuse(`holds a ${name}`, "leave out --bit-generator");

  const seed = seedOf(options);
  if (seed === undefined && options.spawnKey === undefined) return { rng };
  const { entropy, spawnKey } = rng[WORDS].seedSeq as Partial<SeedSequence>;
  if (entropy === undefined)
    return { rng, note: `resuming from ${file}; a seed only starts a new state file` };
  if (`${seed ?? entropy}` !== `${entropy}`) refuse(`began with --seed ${entropy}`, "leave out --seed");
  if (`${spawnKeyOf(options)}` !== `${spawnKey}`) {
    refuse(`began with the spawn key [${spawnKey}]`, "leave out --seed and --spawn-key");
  }
  return { rng };
}
