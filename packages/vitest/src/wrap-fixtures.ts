/**
 * Vitest sets up a file- or worker-scoped fixture inside whichever test first asks for it, and has no hook around that.
 * This is the one place that reaches past its public interface, to the list of fixtures that versions 4 and 5 both keep.
 */
import { test } from "vitest";

type Use = (value: unknown) => Promise<void>;
type SetUp = ((context: unknown, use: Use) => Promise<void>) & { [ORIGINAL]?: SetUp };

export interface Fixture {
  name: string;
  scope: "test" | "file" | "worker";
}

interface Registration extends Fixture {
  value: unknown;
  /** The fixture of the same name that this one extends. */
  parent?: Registration;
}

interface Definitions {
  _definitions?: { _registrations?: Map<string, Registration> }[];
}

/** @param setUp - Runs the user's function, and calls `onReady` as that hands over its value. */
export type Around = (fixture: Fixture, setUp: (onReady: () => void) => Promise<void>) => Promise<void>;

/** Without isolation a fixture's module stays loaded, and each file wraps it anew. */
const ORIGINAL: unique symbol = Symbol.for("nprand.vitest.fixture.1");

function registrations(): Set<Registration> | undefined {
  const key = Object.getOwnPropertySymbols(test).find(
    ({ description }) => description === "kChainableContext",
  );
  const chain = key && (Reflect.get(test, key) as { getFixtures?(): object | undefined } | undefined);
  const definitions = (chain?.getFixtures?.()?.constructor as Definitions | undefined)?._definitions;
  if (!definitions?.every((each) => each._registrations)) return undefined;
  const found = new Set(definitions.flatMap((each) => [...(each._registrations?.values() ?? [])]));
  for (const { parent } of found) if (parent) found.add(parent);
  return found;
}

/** Returns how many fixtures outlast a test, or nothing if this Vitest keeps them elsewhere. */
export function aroundLastingFixtures(around: Around): number | undefined {
  const all = registrations();
  if (!all) return undefined;
  const lasting = [...all].filter(({ scope, value }) => scope !== "test" && typeof value === "function");
  for (const fixture of lasting) {
    const original = (fixture.value as SetUp)[ORIGINAL] ?? (fixture.value as SetUp);
    const wrapped: SetUp = (context, use) =>
      around(fixture, async (onReady) => original(context, (value) => (onReady(), use(value))));
    fixture.value = Object.assign(wrapped, original, { [ORIGINAL]: original });
  }
  return lasting.length;
}
