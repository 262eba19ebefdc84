/** Sends every request for unseeded randomness to the scope that is running. */
import { AsyncLocalStorage } from "node:async_hooks";
import { randomBytes } from "node:crypto";
import { OBSERVER, replayHooks, type GlobalSlot, type Stateful } from "@nprand/core/internal";
import { ENTROPY_HOOK } from "@nprand/seedsequence/internal";
import { Scope } from "./scope.js";

/** Where releases before 0.2 keep the slot of `@nprand/legacy`, and look for an observer. */
const OLD_LEGACY_SLOT = Symbol.for("nprand.legacy.global");
const OLD_OBSERVER = Symbol.for("nprand.observer.1");
const ROUTER = Symbol.for("nprand.vitest.router.2");

const globals = globalThis as Record<symbol, unknown>;

export const freshEntropy = (): string => randomBytes(16).toString("hex");

export class Router {
  readonly #context = new AsyncLocalStorage<Scope>();
  readonly #running = new Set<Scope>();
  readonly #settingUp = new Set<Scope>();
  /** For what is drawn between two files. */
  readonly #outside = new Scope("", freshEntropy(), undefined);
  #file = this.#outside;
  /** The worker-scoped fixtures that drew numbers, which later files may use as they are. */
  readonly workerFixtures = new Set<string>();

  constructor() {
    globals[ENTROPY_HOOK] = (words: Uint32Array) => this.#current().fillEntropy(words);
    globals[OBSERVER] = globals[OLD_OBSERVER] = (made: Stateful) => this.#current().observe(made);
    Math.random = () => this.#current().random();
    const hooks = replayHooks();
    hooks.onUnseeded = (made) => this.#current().share(made);
    hooks.onClone = (clone, original) => this.#current().observeClone(clone, original);
    hooks.onSlot = (slot) => this.#route(slot);
    for (const slot of [(globals[OLD_LEGACY_SLOT] ??= {}) as GlobalSlot, ...hooks.slots.values()])
      this.#route(slot);
  }

  /** Without isolation the set-up runs again for each file, and modules that kept `Math.random` stay loaded. */
  static install(): Router {
    return (globals[ROUTER] ??= new Router()) as Router;
  }

  /** The caller makes the scope: a router from an earlier file knows another copy of the class. */
  openFile(scope: Scope): void {
    this.#file = scope;
    // An earlier set-up file may have seeded them.
    scope.takeSeeded(this.#outside.globals);
  }

  closeFile(): void {
    this.#file = this.#outside;
  }

  async run(scope: Scope, work: () => Promise<void>): Promise<void> {
    const { chain } = scope;
    for (const other of this.#running) if (!chain.includes(other)) other.overlapped = scope.overlapped = true;
    this.#running.add(scope);
    try {
      await this.#context.run(scope, work);
    } finally {
      this.#running.delete(scope);
    }
  }

  /** Sends a fixture's draws to its own scope until it is ready. After that they belong to the test that causes them. */
  async setUp(
    fixture: Scope,
    setUp: (onReady: () => void) => Promise<void>,
    onReady: () => void,
  ): Promise<void> {
    fixture.takeSeeded(this.#current().globals);
    const inherited = new Map([...fixture.globals].map(([slot, { instance }]) => [slot, instance]));
    const finish = (): void => {
      if (!this.#settingUp.delete(fixture)) return;
      onReady();
      this.#file.addFixture(fixture);
      const seeded = [...fixture.globals].filter(([slot, { instance }]) => instance !== inherited.get(slot));
      for (const scope of this.#running) {
        scope.takeSeeded(seeded);
        scope.catchUp();
      }
    };
    this.#settingUp.add(fixture);
    try {
      await this.#context.run(fixture, setUp, finish);
    } finally {
      this.#settingUp.delete(fixture);
    }
  }

  /** Gives each scope its own contents of a slot. */
  #route(slot: GlobalSlot): void {
    Object.assign(this.#outside.global(slot), slot);
    for (const key of ["instance", "seeded"] as const) {
      Object.defineProperty(slot, key, {
        get: () => this.#current().global(slot)[key],
        set: (value: never) => (this.#current().global(slot)[key] = value),
      });
    }
  }

  #current(): Scope {
    const caller = this.#context.getStore();
    if (caller && this.#settingUp.has(caller)) return caller;
    const own = caller && this.#running.has(caller) ? caller : this.#file;
    if (own.isTest) return own;
    // A server that `beforeAll` started keeps that hook's context, but draws on behalf of the test that calls it.
    const tests = [...this.#running].filter((scope) => scope.isTest && scope.chain.includes(own));
    const onlyOne = tests.length === 1;
    if (!onlyOne) for (const test of tests) test.drewOutside = true;
    return onlyOne ? tests[0] : own;
  }
}
