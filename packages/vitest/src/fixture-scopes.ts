/** Gives each fixture that outlasts a test numbers of its own, which do not depend on the test that asks for it first. */
import type { RunnerTask } from "vitest";
import type { Router } from "./router.js";
import { Scope } from "./scope.js";
import { digest, idOf, type Replay } from "./token.js";
import { aroundLastingFixtures, type Around } from "./wrap-fixtures.js";

/** Each completes 'the fixture "name" …'. */
const DOUBTS = {
  earlierFile: 'drew its numbers for an earlier file. Give it the scope "file", or isolate the files',
  outerGenerator:
    "drew from a generator made outside it, at a time that the order of the tests decides. Make the generator in the fixture",
  setUpAgain:
    "was set up more than once, and its numbers depend on the order. Run the whole file, in the same order",
  olderFailure:
    "takes any numbers from the test that asks first, while the file has an older failure. Run the whole file, in the same order",
};

export class FixtureScopes {
  readonly #router: Router;
  readonly #file: Scope;
  readonly #fromTests: boolean;
  /** How often each has been set up, and why it may not replay, by its name. */
  readonly #setUps = new Map<string, number>();
  readonly #doubts = new Map<string, string>();
  #hasAny = false;

  /** @param first - The failure that decides the file's entropy. If it lacks `ownEntropyFlag`, its fixtures drew from its tests' entropy. */
  constructor(router: Router, file: Scope, first: Replay | undefined) {
    this.#router = router;
    this.#file = file;
    this.#fromTests = first !== undefined && !first.shared.fixtures;
    for (const name of router.workerFixtures) this.#doubts.set(name, DOUBTS.earlierFile);
  }

  /** Takes over the fixtures, once they are collected. Returns whether this version of Vitest allows it. */
  wrap(): boolean {
    const count = aroundLastingFixtures(this.#setUp);
    this.#hasAny = Boolean(count);
    return count !== undefined;
  }

  /** What a failure's `shared` holds to say that fixtures had entropy of their own. */
  get ownEntropyFlag(): Replay["shared"] {
    return this.#hasAny && !this.#fromTests ? { fixtures: {} } : {};
  }

  /** A suite has no context that tells which fixtures its hooks used. */
  doubtOn(task: RunnerTask): string | undefined {
    const doubt = [...this.#doubts].find(([name]) => task.type !== "test" || name in task.context);
    return doubt && `the fixture "${doubt[0]}" ${doubt[1]}`;
  }

  readonly #setUp: Around = ({ name, scope: lifetime }, setUp) => {
    if (this.#fromTests) return setUp(() => this.#doubts.set(name, DOUBTS.olderFailure));
    const id = idOf(["fixture", name, this.#setUps.get(name) ?? 0]);
    const scope = new Scope(id, digest([this.#file.entropy, id], 32), this.#file);
    scope.begin();
    return this.#router.setUp(scope, setUp, () => {
      const earlier = this.#setUps.get(name) ?? 0;
      this.#setUps.set(name, earlier + 1);
      if (lifetime === "worker" && scope.drew) this.#router.workerFixtures.add(name);
      if (scope.movedShared) this.#doubts.set(name, DOUBTS.outerGenerator);
      else if (earlier === 0) this.#doubts.delete(name);
      else if (scope.drew) this.#doubts.set(name, DOUBTS.setUpAgain);
    });
  };
}
