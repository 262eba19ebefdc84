/**
 * Checks `nprand/python` and `nprand/torch` against `ports.json`. It needs no more than ES2022, so any engine can run it:
 *
 *     const { faults, digest } = checkPorts({ python, torch }, answers);
 *
 * A program names its `port` and its `calls`. A call is `[method, positional arguments, keywords, repeats]`, with values
 * as `decode` reads them. `test/ports/oracle.py` runs the same programs in Python, and gives each call's outcome:
 *
 * - the class of its error, or
 * - `{ count, digest }` of its values, or
 * - `{ count, stride, values }` with every so many of them, where the last bits may differ.
 */
import { ARRAYS, decode, digestOf } from "./runner.js";

/** `{ cycle, length, dtype }` is an array that repeats those values. `rows` gives it two dimensions, and `shape` any. */
function tensor({ cycle, length, dtype, rows, shape }) {
  const items = Array.from({ length: length * (rows ?? 1) }, (_, i) => cycle[i % cycle.length]);
  if (shape) return { data: ARRAYS[dtype].from(items), shape };
  if (dtype)
    return rows ? { data: ARRAYS[dtype].from(items), shape: [rows, length] } : ARRAYS[dtype].from(items);
  return rows ? Array.from({ length: rows }, (_, i) => items.slice(i * length, (i + 1) * length)) : items;
}

function toArgument(ports, value) {
  if (value?.range) return ports.python.range(...value.range);
  if (value?.bytes) return Uint8Array.from(value.bytes);
  return value?.cycle ? tensor(value) : value;
}

/** Each port's generator, and what a program does with its state. `plant` makes these the key's next words. */
const PORTS = {
  python({ python }) {
    const generator = new python.Random(0);
    return {
      generator,
      call(method, args) {
        const result = generator[method](...args);
        return method === "shuffle" ? args[0] : result;
      },
      position: () => generator.getstate()[1],
      plant(...words) {
        const state = generator.getstate();
        state[1].splice(1, words.length, ...words);
        state[1][624] = 1;
        generator.setstate(state);
      },
    };
  },
  torch({ torch }) {
    const generator = new torch.Generator();
    return {
      generator,
      call(method, args, hasKeywords) {
        if (method === "manualSeed") return generator.manualSeed(...args).initialSeed();
        return torch[method](...args.slice(0, hasKeywords ? -1 : undefined), {
          ...(hasKeywords && args.at(-1)),
          generator,
        });
      },
      // Without the spare normal, whose last bits may differ.
      position: () => generator.getState().fill(0, 5024, 5032),
      plant(...words) {
        const state = generator.getState();
        new Uint32Array(state.buffer).set([624, 1, 1, 0, 0, 0, ...words.flatMap((word) => [word, 0])], 2);
        generator.setState(state);
      },
    };
  },
};

export const startPort = (ports, { port }) => ({ ports, ...PORTS[port](ports) });

/** A result as doubles: text by its code points, and a long integer by its sign and 32-bit digits. */
function flatten(result, values) {
  if (typeof result === "string") for (const point of result) values.push(point.codePointAt(0));
  else if (typeof result === "object") for (const item of result.data ?? result) flatten(item, values);
  else if (typeof result === "bigint" && (result > 2 ** 53 || result < -(2 ** 53))) {
    values.push(result < 0n ? -1 : 1);
    for (let rest = result < 0n ? -result : result; rest > 0n; rest >>= 32n)
      values.push(Number(rest & 0xffffffffn));
  } else if (result !== undefined) values.push(Number(result));
}

/** Makes one call, so many times. Returns its values, or the error that ended it. */
export function performPort(run, [method, positional, keywords, repeats]) {
  const values = [];
  try {
    for (let i = 0; i < (repeats ?? 1); i++) {
      const args = decode(keywords ? [...positional, keywords] : positional).map((value) =>
        toArgument(run.ports, value),
      );
      const isOwn = method === "position" || method === "plant";
      flatten(isOwn ? run[method](...args) : run.call(method, args, Boolean(keywords)), values);
    }
  } catch (error) {
    return error;
  }
  return values;
}

/** How far a value may lie from the original's: a few last bits of the mean or of itself. */
function slackOf([method, positional, keywords], value) {
  // The arc cosine is steep near ±1, where one last bit of its argument moves the angle by up to 2e-8.
  if (method === "vonmisesvariate") return 3e-8;
  const mean = { gauss: positional[0], normal: positional[0], normal_: positional[1] }[method];
  const means = decode(mean?.cycle ?? [mean ?? keywords?.mu ?? keywords?.mean ?? 0]);
  return 1e-15 * (Math.abs(value) + Math.max(...means.map((item) => Math.abs(Number(item)) || 0)));
}

/** Says how what `performPort` returned differs from the original's outcome, if it does. */
export function differenceOf(call, ours, theirs) {
  if (!Array.isArray(ours)) {
    const isExplained = ours.name === theirs && ours.message.startsWith(`${call[0]}: `);
    return isExplained
      ? undefined
      : `throws ${ours}, and the original ${typeof theirs === "string" ? theirs : "does not"}`;
  }
  if (typeof theirs === "string") return `gives ${ours.slice(0, 3)}, and the original a ${theirs}`;
  if (ours.length !== theirs.count) return `gives ${ours.length} values, and the original ${theirs.count}`;
  if (!theirs.values)
    return digestOf(ours) === theirs.digest ? undefined : `gives other values: ${ours.slice(0, 3)}`;
  for (const [i, value] of decode(theirs.values).entries()) {
    const our = ours[i * theirs.stride];
    if (Object.is(our, value) || Math.abs(our - value) < slackOf(call, value)) continue;
    return `value ${i * theirs.stride} is ${our}, and ${value} in the original`;
  }
  return undefined;
}

/** Runs one program. The digest of our own values is the same on every engine, also where the original's may differ. */
export function checkPort(ports, program) {
  const run = startPort(ports, program);
  let digest = 0;
  const faults = program.calls.flatMap((call, i) => {
    const ours = performPort(run, call);
    if (program.outcomes[i].values && Array.isArray(ours)) digest = digestOf(ours, digest);
    const difference = differenceOf(call, ours, program.outcomes[i]);
    return difference ? [`${program.name}: call ${i + 1}, ${call[0]}, ${difference}`] : [];
  });
  return { faults, digest };
}

/** Runs all programs. `faults` is empty if they agree with the originals. */
export function checkPorts(ports, programs) {
  const results = programs.map((program) => checkPort(ports, program));
  return {
    faults: results.flatMap(({ faults }) => faults),
    digest: digestOf(results.map(({ digest }) => digest)),
  };
}
