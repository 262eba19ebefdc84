/** The random numbers of one file, one suite, one attempt at a test, or the set-up of a fixture that outlasts it. */
import { SFC64 } from "@nprand/bitgen-sfc64";
import { readCheckpoint, WORDS, type GlobalSlot, type Sampler, type Stateful } from "@nprand/core/internal";
import { SeedSequence } from "@nprand/seedsequence";
import type { Positions } from "./token.js";

/** Each is saved twice for every test, which takes time. */
export const MOST_SHARED = 256;

/** The spawn keys of a scope's two streams. Apart, a library's use of `Math.random` moves no generator's seed. */
const MATH_RANDOM = 0;
const SYSTEM_ENTROPY = 1;
const READ_AHEAD = 512;

/** A generator that is lent to a GPU or a pool has no position to save. */
function positionOf(generator: Stateful): string | undefined {
  try {
    return generator.checkpoint();
  } catch {
    return undefined;
  }
}

/** A `RandomState` or a `GpuSampler` of another release shows its seed sequence only in its checkpoint. */
function seedSeqOf(made: Stateful & Partial<Sampler> & { seedSeq?: unknown }): unknown {
  const seedSeq = made.seedSeq ?? made[WORDS]?.seedSeq;
  const checkpoint = seedSeq ? undefined : positionOf(made);
  return checkpoint ? readCheckpoint(checkpoint).seedSeq : seedSeq;
}

export class Scope {
  /** Whether another test or suite ran beside this one. */
  overlapped = false;
  /** Whether something drew, while this test ran beside others, that belonged to none of them. */
  drewOutside = false;

  readonly #depth: number;
  /** What each package's slot holds here. */
  readonly #globals = new Map<GlobalSlot, GlobalSlot>();
  /** For a file, the fixtures that are ready. Inner scopes share their generators too. */
  readonly #fixtures: Scope[] = [];
  readonly #streams: SFC64[] = [];
  /** The entropy handed out, as a seed sequence reports it. */
  readonly #seeds = new Set<bigint>();
  /** The generators made here without a seed, with their children. Inner scopes share them. */
  readonly #generators: Stateful[] = [];
  #words = new Uint32Array(0);
  #next = 0;
  #tooMany = false;
  #recorded: Positions = {};
  #start: Positions = {};
  #used: Positions | undefined;

  constructor(
    readonly id: string,
    readonly entropy: string,
    readonly parent: Scope | undefined,
    readonly isTest = false,
  ) {
    this.#depth = parent ? parent.#depth + 1 : 0;
    if (parent) this.takeSeeded(parent.globals);
  }

  get globals(): ReadonlyMap<GlobalSlot, GlobalSlot> {
    return this.#globals;
  }

  /** The global stream of a package. Unless it is seeded, each scope starts its own on first use. */
  global(slot: GlobalSlot): GlobalSlot {
    let own = this.#globals.get(slot);
    if (!own) this.#globals.set(slot, (own = {}));
    return own;
  }

  /** Continues each global stream that the user has seeded. */
  takeSeeded(globals: Iterable<[GlobalSlot, GlobalSlot]>): void {
    for (const [slot, contents] of globals) if (contents.seeded) this.#globals.set(slot, { ...contents });
  }

  /** Whether anything has taken numbers from this scope's entropy. */
  get drew(): boolean {
    return this.#streams.length > 0;
  }

  /** NumPy's `random()`, from words read ahead: a test may call it millions of times, and a `bigint` is slow. */
  random(): number {
    if (this.#next === this.#words.length) {
      this.#words = new Uint32Array(this.#stream(MATH_RANDOM).randomRaw(READ_AHEAD).buffer);
      this.#next = 0;
    }
    const low = this.#words[this.#next++];
    return (this.#words[this.#next++] * 2 ** 21 + (low >>> 11)) / 2 ** 53;
  }

  fillEntropy(words: Uint32Array): void {
    const outputs = this.#stream(SYSTEM_ENTROPY).randomRaw(Math.ceil(words.length / 2));
    words.set(new Uint32Array(outputs.buffer, 0, words.length));
    if (this.isTest || this.#tooMany || words.length > 1024) return;
    this.#seeds.add(words.reduce((sum, word) => (sum << 32n) | BigInt(word), 0n));
  }

  /** Takes note of a new generator if its seed came from here or from an outer scope. */
  observe(made: Stateful): void {
    if (this.isTest) return;
    const { entropy } = (seedSeqOf(made) ?? {}) as Partial<SeedSequence>;
    if (Scope.#withFixtures(this.chain).some((scope) => scope.#seeds.has(entropy as bigint)))
      this.share(made);
  }

  observeClone(clone: Stateful, original: Stateful): void {
    if (Scope.#withFixtures(this.chain).some((scope) => scope.#generators.includes(original)))
      this.share(clone);
  }

  /** Takes note of a generator that was made without a seed. */
  share(made: Stateful): void {
    if (this.isTest || this.#generators.includes(made)) return;
    if (this.#generators.length < MOST_SHARED) this.#generators.push(made);
    else this.#tooMany = true;
  }

  addFixture(fixture: Scope): void {
    this.#fixtures.push(fixture);
  }

  /** The outermost scope first, and this one last. */
  get chain(): Scope[] {
    return [...(this.parent?.chain ?? []), this];
  }

  get sharesTooMany(): boolean {
    return Scope.#withFixtures(this.chain).some((scope) => scope.#tooMany);
  }

  /**
   * Where a shared generator stands depends on which tests ran before. So a replay puts it back where the failure found
   * it, and any other run leaves it alone.
   */
  begin(recorded: Positions = {}): void {
    this.parent?.used();
    this.#recorded = recorded;
    this.catchUp();
  }

  /** Does that for the generators that are new since then: a fixture is set up only when a test asks for it. */
  catchUp(): void {
    if (this.#used) return;
    for (const [key, generator] of this.#shared()) {
      if (key in this.#start) continue;
      try {
        if (key in this.#recorded) generator.restore(this.#recorded[key]);
      } catch {
        // The file now makes another kind of generator in this place.
      }
      const position = positionOf(generator);
      if (position) this.#start[key] = position;
    }
  }

  /** The starting positions of the shared generators that have moved: in a test, or before a suite's first test. */
  used(): Positions {
    this.#used ??= Object.fromEntries(
      this.#shared()
        .filter(([key, generator]) => key in this.#start && positionOf(generator) !== this.#start[key])
        .map(([key]) => [key, this.#start[key]]),
    );
    this.#start = {};
    return this.#used;
  }

  get movedShared(): boolean {
    return Object.keys(this.used()).length > 0;
  }

  static #withFixtures(chain: Scope[]): Scope[] {
    return chain.flatMap((scope) => [scope, ...scope.#fixtures]);
  }

  #shared(): [key: string, generator: Stateful][] {
    const chain = this.parent?.chain ?? [];
    return Scope.#withFixtures(chain).flatMap((scope) => {
      const place = chain.includes(scope) ? scope.#depth : scope.id;
      return scope.#generators.map((generator, i): [string, Stateful] => [`${place}.${i}`, generator]);
    });
  }

  #stream(key: number): SFC64 {
    return (this.#streams[key] ??= new SFC64(
      new SeedSequence(BigInt(`0x${this.entropy}`), { spawnKey: [key] }),
    ));
  }
}
