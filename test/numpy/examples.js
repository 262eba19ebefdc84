/** Runs the manual's Python examples in a live NumPy 2.5, and checks what each page says of them. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { defaultRng, MT19937, prepareChoice } from "nprand";
import { pages } from "../doc-pages.js";
import { PYTHON, requireNumPy } from "./python.js";

/** Runs some pieces of Python in turn, and returns what they print. */
const run = (...pieces) =>
  execFileSync(PYTHON, ["-I", "-c", ["import json, numpy as np", ...pieces].join("\n")], {
    encoding: "utf8",
  });

/** The value of the last line, which is an array or a string. */
function evaluate(...pieces) {
  const lines = pieces.join("\n").split("\n");
  const last = lines.pop();
  return JSON.parse(run(...lines, `value = ${last}`, "print(json.dumps(np.asarray(value).tolist()))"));
}

/** A generator that has drawn and spawned, and the Python that sets `text` to its checkpoint. */
function usedGenerator() {
  const rng = defaultRng(7);
  rng.random(3);
  rng.spawn(2);
  return [rng, `text = ${JSON.stringify(rng.checkpoint())}`];
}

/** For each page, a check of each of its examples, in their order. */
const CHECKS = {
  "CONTRIBUTING.md": [
    (code, page) => {
      const printed = run(code).match(/[\d.]+/g);
      assert.ok(page.includes(`answers: [${printed.join(", ")}]`), `NumPy prints ${printed}`);
    },
  ],
  "docs/from-numpy.md": [(code) => assert.deepEqual(evaluate(code), JSON.parse(code.split("# ").pop()))],
  "docs/seeding.md": [
    (code) => {
      const [rng, text] = usedGenerator();
      assert.deepEqual(evaluate(text, code, "rng.random(5)"), [...rng.random(5)]);
    },
    (code) => {
      const [rng, text] = usedGenerator();
      assert.deepEqual(evaluate(text, code, "[rng.random(), rng.spawn(1)[0].random()]"), [
        rng.random(),
        rng.spawn(1)[0].random(),
      ]);
    },
    (code) => {
      // The state of MT19937 holds an array.
      const start = "rng = np.random.default_rng(np.random.MT19937(7))";
      const [dumps, print] = code.split("\n");
      const wanted = evaluate(start, "rng.random(5)");
      for (const text of [evaluate(start, dumps), run(start, print)]) {
        const rng = defaultRng(new MT19937(0));
        rng.restore(text);
        assert.deepEqual([...rng.random(5)], wanted);
      }
    },
  ],
  "docs/weighted-choice.md": [
    (code) => {
      const draw = prepareChoice(["sword", "shield", "gem"], [70, 25, 5]);
      const wanted = evaluate("rng, size = np.random.default_rng(7), 200", code);
      assert.deepEqual(draw(defaultRng(7), 200), wanted);
    },
  ],
};

requireNumPy();
for (const file of pages) {
  const page = readFileSync(file, "utf8");
  const examples = [...page.matchAll(/^```python\n([^]*?)\n```$/gm)].map((match) => match[1]);
  const checks = CHECKS[file] ?? [];
  assert.equal(checks.length, examples.length, `${file}: each Python example needs a check in CHECKS`);
  examples.forEach((code, i) => test(`${file}, Python example ${i + 1}`, () => checks[i](code, page)));
}
