import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";

test("it prints what the README shows that Python prints", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await import("../main.js");
  const printed = log.mock.calls.map((items) => `${items.join(" ")}\n`).join("");
  log.mockRestore();
  const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8");
  expect(printed).toBe(/^\$ python .*\n([^`]+)/m.exec(readme)?.[1]);
});
