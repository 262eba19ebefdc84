/** Makes a random program from a seed, and prints it in both languages. */
import { randomCall, rawCall } from "./calls.js";
import { Dice } from "./dice.js";

const BIT_GENERATORS = ["PCG64", "PCG64DXSM", "MT19937", "Philox", "SFC64"];

/** An output that luck would seldom bring: a uniform at either end, or a ziggurat's tail or wedge. */
function rareOutput(d) {
  const ones = 2n ** 64n - 1n;
  const any = d.big(64);
  const small = d.big(d.integer(1, 63));
  const high = any | 0xfffe0000fffe0000n;
  return d.pick(0n, ones, 2n ** 63n, small, ones - small, high, high & ~0x7ff000001ffn, any, any, any);
}

/** The inverse of the runner's `decode`. */
function encode(_, value) {
  if (typeof value === "bigint") return `#${value}n`;
  if (Object.is(value, -0)) return "#-0";
  return typeof value === "number" && !Number.isFinite(value) ? `#${value}` : value;
}

export function randomProgram(programSeed) {
  const d = new Dice(programSeed);
  const legacy = d.chance(0.35);
  const bits = d.chance(0.12) ? "Scripted" : legacy && d.chance(0.5) ? undefined : d.pick(...BIT_GENERATORS);
  const isScripted = bits === "Scripted";
  const seed = isScripted
    ? d.list(d.integer(10, 300), () => rareOutput(d).toString(16))
    : d.pick(d.integer(0, 99), d.word(), [d.word(), d.word(), 0], bits ? d.big(64) << 40n : 0);
  const calls = d
    .list(d.integer(2, 9), () => (bits && !isScripted && d.chance(0.03) ? rawCall(d) : randomCall(d, legacy)))
    // NumPy's geometric hangs on the greatest uniforms, and its hypergeometric fails on a 0 followed by a half.
    .filter(([method]) => !isScripted || !/geometric$/.test(method));
  const api = legacy ? "RandomState" : "Generator";
  return JSON.parse(JSON.stringify({ api, bits, seed, calls, swapAt: d.integer(0, calls.length) }, encode));
}

const snakeCase = (name) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
const IN_PYTHON = { null: "None", true: "True", false: "False", "#NaN": "np.nan", "#-0": "-0.0" };

function literal(value, python) {
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, python)).join(", ")}]`;
  if (value?.ramp) {
    const { ramp, dtype, shape } = value;
    if (python) return `np.arange(${ramp[2]}, dtype="${dtype}")${shape ? `.reshape(${shape})` : ""}`;
    return `decode(${JSON.stringify(value)})`;
  }
  if (python && value in IN_PYTHON) return IN_PYTHON[value];
  if (value?.[0] !== "#") return JSON.stringify(value);
  return python ? value.slice(1, -1) : value.slice(1);
}

export function printProgram({ api, bits, seed, calls }, python) {
  const make = python ? "np.random." : "new ";
  const source =
    bits === "Scripted"
      ? python
        ? `oracle.Scripted(${literal(seed)})`
        : `scripted(BitGenerator, [${seed.map((hex) => `0x${hex}n`).join(", ")}])`
      : bits && `${make}${bits}(${literal(seed, python)})`;
  const lines = calls.map(([method, positional, keywords = {}]) => {
    const args = positional.map((value) => literal(value, python));
    if (method === "prepareChoice") {
      const [a, w, size] = args;
      return python
        ? `rng.choice(${a}, ${size}, p=(w := np.array(${w})) / w.sum())`
        : `prepareChoice(${a}, ${w})(rng, ${size})`;
    }
    const named = Object.entries(keywords).map(([key, value]) =>
      python ? `${snakeCase(key)}=${literal(value, true)}` : `${key}: ${literal(value)}`,
    );
    if (named.length) args.push(python ? named.join(", ") : `{ ${named.join(", ")} }`);
    return `${method === "randomRaw" ? "bits" : "rng"}.${python ? snakeCase(method) : method}(${args.join(", ")})`;
  });
  const declare = python ? "" : "const ";
  return [
    ...(bits ? [`${declare}bits = ${source}`] : []),
    `${declare}rng = ${make}${api}(${bits ? "bits" : literal(seed, python)})`,
    ...lines,
  ].join(python ? "\n" : ";\n");
}
