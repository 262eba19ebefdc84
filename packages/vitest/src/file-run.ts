/** One run of one test file: which numbers each suite and test gets, and what becomes of its outcome. */
import type { RunnerTask, RunnerTestCase, RunnerTestFile, RunnerTestSuite } from "vitest";
import { advise, hideAdviceFromRetry } from "./advice.js";
import { Cache } from "./cache.js";
import { FixtureScopes } from "./fixture-scopes.js";
import { freshEntropy, type Router } from "./router.js";
import { MOST_SHARED, Scope } from "./scope.js";
import { digest, idOf, writeToken, type Replay } from "./token.js";

type Work = () => Promise<void>;

/** Not `console`, which tests mock and reporters hide. */
const report = (message: string): void => void process.stderr.write(`nprand: ${message}\n`);

function namesOf(task: RunnerTask): string[] {
  return task === task.file ? [] : [...namesOf(task.suite ?? task.file), task.name];
}

/** A file's name is its path from the project's root, unless it lies outside. */
function rootOf({ filepath, name }: RunnerTestFile): string {
  return filepath.endsWith(`/${name}`) ? filepath.slice(0, -name.length) : process.cwd();
}

function caveatOf(scope: Scope): string | undefined {
  if (scope.drewOutside || scope.chain.some((each) => each.overlapped && each.movedShared)) {
    return (
      "it ran beside other tests while a generator or callback made outside them drew numbers, in an order that " +
      "timing decides. Make that inside the test, or do not run the test concurrently"
    );
  }
  return scope.sharesTooMany
    ? `tests share more than ${MOST_SHARED} generators made without a seed. Run the whole file, in the same order`
    : undefined;
}

export class FileRun {
  readonly #router: Router;
  readonly #file: RunnerTestFile;
  readonly #cache: Cache;
  readonly #scope: Scope;
  readonly #tokens: Replay[];
  readonly #ids = new Map<RunnerTask, string>();
  readonly #suiteScopes = new Map<RunnerTask, Scope>();
  readonly #fixtures: FixtureScopes;

  /** From here on the file's top level draws from its own entropy. */
  constructor(router: Router, file: RunnerTestFile, tokens: readonly Replay[]) {
    const fileId = idOf([file.projectName ?? "", file.name]);
    this.#router = router;
    this.#file = file;
    this.#cache = new Cache(rootOf(file), fileId, report);
    this.#tokens = tokens.filter((token) => token.fileId === fileId);
    const [first] = [...this.#tokens, ...this.#cache.failures.values()];
    this.#scope = new Scope(fileId, first?.fileEntropy ?? freshEntropy(), undefined);
    this.#fixtures = new FixtureScopes(router, this.#scope, first);
    router.openFile(this.#scope);
    if (this.#tokens.some(({ fileEntropy }) => fileEntropy !== first.fileEntropy)) {
      throw new Error(
        `NPRAND_REPLAY: the tokens for ${file.name} come from different runs; replay them one at a time`,
      );
    }
  }

  /** Names the tasks, once they are collected, and returns the suites. */
  index(): RunnerTestSuite[] {
    const seen = new Map<string, number>();
    const visit = (task: RunnerTask): void => {
      const names = namesOf(task);
      // The rows of `test.each` may all have one name.
      const key = idOf(names);
      const earlier = seen.get(key) ?? 0;
      seen.set(key, earlier + 1);
      this.#ids.set(task, idOf([...names, earlier]));
      if (task.type === "suite") task.tasks.forEach(visit);
      else hideAdviceFromRetry(task);
    };
    visit(this.#file);
    if (!this.#fixtures.wrap())
      report("file- and worker-scoped fixtures do not replay on this version of Vitest");

    const known = new Set(this.#ids.values());
    // The failure of a test that is renamed or gone would fix the file's entropy for ever.
    for (const id of [...this.#cache.failures.keys()]) if (!known.has(id)) this.#cache.delete(id);
    if (this.#tokens.some(({ taskId }) => !known.has(taskId))) {
      throw new Error(
        `NPRAND_REPLAY: the token is for a test that ${this.#file.name} no longer has under that name`,
      );
    }
    return [...this.#ids.keys()].filter(
      (task) => task.type === "suite" && task !== this.#file,
    ) as RunnerTestSuite[];
  }

  /** A suite's hooks get numbers that depend on no other suite, which `-t` may leave out. */
  async runSuite(suite: RunnerTestSuite, work: Work): Promise<void> {
    const id = this.#ids.get(suite) as string;
    const scope =
      suite === this.#file
        ? this.#scope
        : new Scope(id, digest([this.#scope.entropy, id], 32), this.#parentOf(suite));
    this.#suiteScopes.set(suite, scope);
    scope.begin(this.#replays().find(({ shared }) => shared[id])?.shared[id]);
    await this.#router.run(scope, work);
    if (suite.result?.errors?.length) this.#fail(suite, scope, 0);
    else this.#pass(suite, scope);
  }

  /** One attempt: `retry` and `repeats` come here again. */
  async runTest(test: RunnerTestCase, work: Work): Promise<void> {
    const id = this.#ids.get(test) as string;
    const replay = this.#replays().find(({ taskId }) => taskId === id);
    const scope = new Scope(id, replay?.entropy ?? freshEntropy(), this.#parentOf(test), true);
    if (replay && this.#tokens.includes(replay)) report(`replaying ${this.#label(test)} from NPRAND_REPLAY`);
    scope.begin(replay?.shared[id]);
    const earlierErrors = test.result?.errors?.length ?? 0;
    await this.#router.run(scope, work);

    const state = test.result?.state;
    if (state === "skip") return;
    // Vitest turns the outcome of `test.fails` round only after this.
    if (state === (test.fails ? "fail" : "pass")) this.#pass(test, scope);
    else this.#fail(test, scope, earlierErrors);
  }

  /** A failure from a run with other entropy for the file waits until those before it are mended. */
  #replays(): Replay[] {
    const all = [...this.#tokens, ...this.#cache.failures.values()];
    return all.filter(({ fileEntropy }) => fileEntropy === this.#scope.entropy);
  }

  #parentOf(task: RunnerTask): Scope {
    return this.#suiteScopes.get(task.suite as RunnerTask) ?? this.#scope;
  }

  #label(task: RunnerTask): string {
    return [this.#file.name, ...namesOf(task)].join(" > ");
  }

  #pass(task: RunnerTask, { entropy }: Scope): void {
    const stored = this.#cache.failures.get(this.#ids.get(task) as string);
    if (stored?.entropy === entropy && stored.fileEntropy === this.#scope.entropy)
      this.#cache.delete(stored.taskId);
  }

  #fail(task: RunnerTask, scope: Scope, earlierErrors: number): void {
    const taskId = this.#ids.get(task) as string;
    const moved = scope.chain.filter((each) => !each.overlapped && each.movedShared);
    const shared = Object.fromEntries(moved.map((each) => [each.id, each.used()]));
    const replay = {
      fileId: this.#scope.id,
      taskId,
      fileEntropy: this.#scope.entropy,
      entropy: scope.entropy,
      shared: { ...shared, ...this.#fixtures.ownEntropyFlag },
    };
    if (!this.#cache.failures.has(taskId)) {
      this.#cache.add(replay, {
        project: this.#file.projectName ?? "",
        file: this.#file.name,
        test: namesOf(task),
      });
    }

    const caveat = caveatOf(scope) ?? this.#fixtures.doubtOn(task);
    const advice =
      `To draw the same random numbers elsewhere, set NPRAND_REPLAY=${writeToken(replay)}` +
      (caveat ? `\nnprand cannot be sure to replay this failure: ${caveat}.` : "");
    const error = task.result?.errors?.[earlierErrors];
    if (error) advise(error, advice);
    else report(`${this.#label(task)} failed. ${advice}`);
  }
}
