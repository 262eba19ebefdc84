/** A distribution whose draws are the user's code, with the calling convention of a built-in method. */
import { show } from "@nprand/seedsequence/internal";
import { binderByName, checkChoice } from "../arguments/bind.js";
import { scanBroadcast } from "../arguments/broadcast.js";
import { planResult, present, resultToOverwrite } from "../arguments/result.js";
import { checkOperand } from "../arguments/rules.js";
import type { BitGeneratorState } from "../bit-generator.js";
import { usualSignature } from "../methods/distribution.js";
import { NORMAL, WORDS, type Sampler } from "../methods/method.js";
import { bitGeneratorOf } from "../stream/stream-of.js";
import { checkDeclaration, isPlainValue, type CheckedDeclaration } from "./declaration.js";
import type { DefineDistribution } from "./types.js";

function checkDrawn(name: string, value: unknown): number {
  if (typeof value === "number") return value;
  throw new TypeError(`${name}: draw must return a number, got ${show(value)}`);
}

function drawOne({ name, draw }: CheckedDeclaration, rng: Sampler, values: number[]): number {
  return checkDrawn(name, draw(rng, ...values));
}

// Each count of parameters has a loop of its own. Spreading the arguments would cost as much as a simple draw, and
// choosing the call inside one loop makes V8 box each value.

/** Fills `target`, with the same parameters for all. V8 then boxes them once, and not for each call. */
function drawAlike(
  { name, draw }: CheckedDeclaration,
  rng: Sampler,
  values: number[],
  target: Float64Array,
): void {
  const [a, b, c] = values;
  const count = values.length;
  const n = target.length;
  if (count === 1) for (let i = 0; i < n; i++) target[i] = checkDrawn(name, draw(rng, a));
  else if (count === 2) for (let i = 0; i < n; i++) target[i] = checkDrawn(name, draw(rng, a, b));
  else if (count === 3) for (let i = 0; i < n; i++) target[i] = checkDrawn(name, draw(rng, a, b, c));
  else for (let i = 0; i < n; i++) target[i] = checkDrawn(name, draw(rng, ...values));
}

/** Fills `target`, with a column of values for each parameter. */
function drawRun(
  declaration: CheckedDeclaration,
  rng: Sampler,
  columns: Float64Array[],
  target: Float64Array,
): void {
  const { name, draw } = declaration;
  const [a, b, c] = columns;
  const count = columns.length;
  const n = target.length;
  if (count === 1) for (let i = 0; i < n; i++) target[i] = checkDrawn(name, draw(rng, a[i]));
  else if (count === 2) for (let i = 0; i < n; i++) target[i] = checkDrawn(name, draw(rng, a[i], b[i]));
  else if (count === 3) for (let i = 0; i < n; i++) target[i] = checkDrawn(name, draw(rng, a[i], b[i], c[i]));
  else {
    const values = new Array<number>(count).fill(0);
    for (let i = 0; i < n; i++) {
      for (let k = 0; k < count; k++) values[k] = columns[k][i];
      target[i] = checkDrawn(name, draw(rng, ...values));
    }
  }
}

function drawAll(declaration: CheckedDeclaration, rng: Sampler, args: Record<string, unknown>): unknown {
  const { name, parameters } = declaration;
  if (args.dtype !== undefined) checkChoice(name, "dtype", args.dtype, ["float64"]);
  const operands = parameters.map(([key, rule]) => checkOperand(name, key, args[key], rule));
  const result = planResult(name, operands, args, "float64");
  // `out` is written last, so that a throw leaves it as it was, and so that it may also be a parameter.
  const data = resultToOverwrite<Float64Array>(name, { ...result, out: undefined });
  if (operands.every((operand) => operand.data.length === 1)) {
    const values = operands.map((operand) => operand.data[0]);
    drawAlike(declaration, rng, values, data);
  } else {
    scanBroadcast(operands, result.shape, (columns, count, start) =>
      drawRun(declaration, rng, columns, data.subarray(start, start + count)),
    );
  }
  (result.out?.data as Float64Array | undefined)?.set(data);
  return present(result, data);
}

/** If the arguments are plain numbers that keep their rules, adds the defaults to them and returns `true`. */
function completePlain({ parameters }: CheckedDeclaration, args: unknown[]): args is number[] {
  if (args.length > parameters.length) return false;
  for (let k = 0; k < parameters.length; k++) {
    if (!isPlainValue(parameters[k][1], k < args.length ? args[k] : parameters[k][2])) return false;
  }
  while (args.length < parameters.length) args.push(parameters[args.length][2]);
  return true;
}

/** Draws from a generator of another release, and puts it back through its public members if that throws. */
function onOtherRelease(name: string, rng: unknown, draw: () => unknown): unknown {
  const bits = bitGeneratorOf(rng);
  if (!bits) throw new TypeError(`${name}: rng must be a Generator or a RandomState, got ${show(rng)}`);
  const legacy = rng as { getState?(legacy: false): BitGeneratorState; setState?(state: unknown): void };
  const state = legacy.getState?.(false) ?? bits.state;
  try {
    return draw();
  } catch (error) {
    if (legacy.setState) legacy.setState(state);
    else bits.state = state;
    throw error;
  }
}

function define(given: unknown): unknown {
  const declaration = checkDeclaration(given);
  const { name } = declaration;
  const bind = binderByName(usualSignature(name, declaration.parameters));
  function distribution(rng: (Sampler & { random?: object }) | undefined, ...args: unknown[]): unknown {
    // A copy by `{ ...rng }` has the key too, but no methods.
    const stream = rng?.random && rng[WORDS];
    if (!rng || !stream)
      return onOtherRelease(name, rng, () => drawAll(declaration, rng as Sampler, bind(args)));
    return completePlain(declaration, args)
      ? stream.attempt(name, drawOne, rng[NORMAL], declaration, rng, args)
      : stream.attempt(name, drawAll, rng[NORMAL], declaration, rng, bind(args));
  }
  return Object.defineProperty(distribution, "name", { value: name });
}

export const defineDistribution = define as DefineDistribution;
