/**
 * Runs the playground's lines of Python in NumPy 2.5, and records them with what they gave.
 *
 *     node scripts/record/playground.mjs
 */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { catalogue } from "../../docs/site/playground/catalogue.mjs";

const SPECIAL_CASES = [
  ...["PCG64DXSM", "Philox", "SFC64", "MT19937"].map((bits) => `bits=${bits}&seed=7`),
  "seed=340282366920938463463374607431768211455",
  "seed=[1, 18446744073709551616]",
  "bits=RandomState&seed=[1, 2]",
  "loc=&scale=2.5",
  "loc=1e20&scale=1e-3",
  "loc=-inf",
  "loc=nan",
  "loc=-0&scale=0",
  "loc=[0, 10, 100]&size=3",
  "loc=0.1&scale=&dtype=float32",
  "distribution=uniform&low=-0.3&high=1e3&dtype=float32",
  "distribution=exponential&scale=0.7&dtype=float32",
  "distribution=integers&low=10&high=",
  "distribution=integers&low=0&high=9223372036854775807&dtype=int64",
  "distribution=choice&a=[2.5, 7, 11]",
  'distribution=choice&a=["a","b","c"]',
  "distribution=choice&a='New York', 1, Zürich&p=0.2 0.5 0.3&bits=RandomState",
  "distribution=dirichlet&alpha=2, 5, 3",
  "seed=level 1",
  "seed=Zürich&bits=RandomState",
  "bits=Philox&loc=3&scale=0.1&dtype=float32&device=gpu",
  "bits=Philox&distribution=integers&dtype=int32&device=gpu",
  "bits=Philox&distribution=random&device=gpu",
];

const everyDistribution = ["PCG64", "RandomState"].flatMap((bits) =>
  [...catalogue(bits === "RandomState")].flatMap(([name, { dtypes }]) =>
    ["", ...dtypes].map((dtype) => `distribution=${name}&bits=${bits}${dtype && `&dtype=${dtype}`}`),
  ),
);

const { outputFiles } = await build({
  stdin: {
    contents: ["call", "code", "settings"].map((file) => `export * from "./${file}.ts";`).join(""),
    resolveDir: "docs/site/playground",
  },
  bundle: true,
  format: "esm",
  logLevel: "error",
  write: false,
});
const { callOf, fromAddress, pythonOf } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
);
const cases = [...everyDistribution, ...SPECIAL_CASES].map((query) => {
  const address = query.includes("size=") ? query : `${query}&size=1000`;
  return { address, python: pythonOf(callOf(fromAddress(address).settings)) };
});

// As text, since JSON has neither NaN nor 64-bit integers.
const RUN = `
import json, sys
for case in json.load(sys.stdin):
    exec(case["python"], scope := {})
    values = [json.dumps(value) for value in scope["x"].ravel().tolist()]
    print(json.dumps({**case, "length": len(values), "first": values[:3], "last": values[-1]}))`;
const lines = execFileSync(process.env.NPRAND_PYTHON ?? "python3", ["-c", RUN], {
  input: JSON.stringify(cases),
  encoding: "utf8",
  env: { ...process.env, GLIBC_TUNABLES: "glibc.cpu.hwcaps=-FMA,-FMA4,-AVX2,-AVX" },
});
writeFileSync("docs/site/test/fixtures/numpy.jsonl", lines);
