import { expect, test, vi } from "vitest";
import { createProject, draws, only } from "./project.js";

vi.setConfig({ testTimeout: 600_000 });

test("the unseeded streams of python and torch replay, and are fresh otherwise", () => {
  const { tests } = createProject().run(["ports"]);
  const failed = tests.filter((test) => test.failed);
  expect(failed.map(({ name }) => name)).toEqual(
    tests.map(({ name }) => name).filter((name) => /fails/.test(name)),
  );
  expect(failed).toHaveLength(3);

  const NPRAND_REPLAY = failed.map(({ token }) => token).join();
  expect(draws(createProject().run(["ports", ...only(failed)], { NPRAND_REPLAY }).tests)).toEqual(
    draws(failed),
  );

  const numbersOf = (some) => some.flatMap(({ drawn }) => drawn?.[0].flat(2) ?? []);
  const numbers = [...numbersOf(failed), ...numbersOf(createProject().run(["ports"]).tests)];
  // Two float32 uniforms are equal once in 2^24 pairs, and a stream that repeated would give two such pairs.
  expect(new Set(numbers).size).toBeGreaterThan(numbers.length - 2);
});
