/** The values shown, the lines of TypeScript and the lines of Python all agree. */
import * as nprand from "nprand";
import { RandomState } from "nprand/legacy";
import { expect, test, vi } from "vitest";
import { callOf } from "../playground/call.js";
import { catalogue } from "../playground/catalogue.mjs";
import { pythonOf, typeScriptOf } from "../playground/code.js";
import { sample } from "../playground/sample.js";
import { fromAddress } from "../playground/settings.js";
import { ANSWERS } from "./answers.js";

const MODULES = { nprand, "nprand/legacy": { RandomState } };
/** The methods that promise NumPy's values only within rounding. */
const WITHIN = { vonmises: 1e-10, multivariateNormal: 1e-12 };

vi.spyOn(process, "emitWarning").mockImplementation(() => {});

function run(program: string): ArrayLike<number | bigint | string> {
  const body = program.replace(/^import (.+) from (".+");/gm, "const $1 = modules[$2];");
  return new Function("modules", `${body} return x.data ?? x;`)(MODULES);
}

test.for(ANSWERS)("$address", async ({ address, python, length, first, last }) => {
  const { settings, ignored } = fromAddress(address);
  const call = callOf(settings);
  expect(ignored).toEqual([]);
  expect(pythonOf(call)).toBe(python);

  const values = Array.from(run(typeScriptOf(call, false)));
  const shown = (await sample(call, false)).first.flat();
  expect(values).toHaveLength(length);
  expect(shown).toEqual(values.slice(0, Math.max(3, shown.length)));
  [...values.slice(0, 3), values.at(-1)].forEach((value, i) => {
    const text = [...first, last][i];
    if (call.method in WITHIN)
      expect(Math.abs(Number(value) - Number(text))).toBeLessThan(WITHIN[call.method]);
    else if (typeof value === "string") expect(value).toBe(JSON.parse(text));
    else expect(value).toBe(typeof value === "bigint" ? BigInt(text) : Number(text));
  });
});

test("every distribution and dtype on offer has been run in NumPy", () => {
  for (const bits of ["PCG64", "RandomState"]) {
    const offered = [...catalogue(bits === "RandomState")].flatMap(([name, { dtypes }]) =>
      ["", ...dtypes].map((dtype) => `${name} ${dtype}`),
    );
    const recorded = ANSWERS.map(({ address }) => fromAddress(address).settings)
      .filter((settings) => settings.bits === bits)
      .map(({ distribution, dtype }) => `${distribution} ${dtype}`);
    expect(new Set(recorded)).toEqual(new Set(offered));
  }
});
