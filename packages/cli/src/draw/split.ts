/** Makes one call of a method as many small ones with the same values. */
import type { NDArray } from "@nprand/core";
import {
  broadcastShape,
  checkBroadcastsTo,
  checkSize,
  elementCount,
  isDivisible,
  resultData,
  WORDS,
  type Method,
  type Sampler,
} from "@nprand/core/internal";
import { kernels as generatorKernels } from "@nprand/generator/internal";
import { kernels as legacyKernels } from "@nprand/legacy/internal";
import type { Entry } from "../command/catalogue.js";
import { toPiece, type Block } from "./result.js";
import { partFor, slabsOf, type Slab } from "./slabs.js";

type Args = Record<string, unknown>;
type Call = Entry & { method: Method };

/** For each parameter that broadcasts, how many of its last axes belong to one draw. */
type Broadcasting = Record<string, number>;

/** These cut several values from one word, and a call drops the pieces that are left when it ends. */
const NARROW = /^(bool|u?int(8|16))$/;

/** Returns nothing for a call whose values depend on each other. */
function broadcastingOf({ signature }: Call, args: Args): Broadcasting | undefined {
  const { broadcasts = [], ranks = {} } = signature;
  return isDivisible(signature, args)
    ? Object.fromEntries(broadcasts.map((key) => [key, ranks[key]]))
    : undefined;
}

/** Replaces the arrays in an argument, which are two if it is complex. */
function mapArrays(value: unknown, change: (array: NDArray<unknown[]>) => unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (!("real" in value && "imag" in value)) return change(value as NDArray<unknown[]>);
  return { real: mapArrays(value.real, change), imag: mapArrays(value.imag, change) };
}

function shapeOfDraws(name: string, args: Args, broadcasting: Broadcasting): number[] {
  const operands: { name: string; shape: number[] }[] = [];
  for (const [key, core] of Object.entries(broadcasting)) {
    const add = ({ shape }: NDArray<unknown[]>): void => {
      if (operands.at(-1)?.name !== key)
        operands.push({ name: key, shape: shape.slice(0, shape.length - core) });
    };
    mapArrays(args[key], add);
  }
  if (args.size === undefined) return broadcastShape(name, operands);
  const shape = checkSize(name, args.size);
  checkBroadcastsTo(name, operands, "size", shape);
  return shape;
}

/** Holds all of the arguments to their rules before anything is drawn, and returns the shape of one draw. */
function checkWhole(rng: Sampler, { method }: Call, args: Args, draws: number[]): number[] {
  if (method.plan) return method.plan([args]).result.shape.slice(draws.length);
  return toPiece(method.call(rng, { ...args, size: [0, ...draws] })).shape.slice(draws.length + 1);
}

function argumentsFor(slab: Slab, args: Args, broadcasting: Broadcasting): Args {
  const own: Args = { ...args, size: slab.size };
  for (const [key, core] of Object.entries(broadcasting)) {
    own[key] = mapArrays(args[key], (array) => partFor(array, core, slab));
  }
  return own;
}

function drawNarrow(rng: Sampler, { name, family, method }: Call, args: Args, resumes: boolean): Block {
  const { job, result } = (method as Required<Method>).plan([args]);
  const data = resultData(name, result);
  const kernels = family === "Generator" ? generatorKernels : legacyKernels;
  kernels.run(name, rng[WORDS], (instance) => instance.fill(name, { ...job, resumes }, data));
  return data;
}

/** Returns the shape and the blocks, of about `most` values each, or nothing if the call does not split. */
export function splitCall(
  rng: Sampler,
  call: Call,
  args: Args,
  most: number,
): { shape: number[]; blocks: Iterable<Block> } | undefined {
  const broadcasting = broadcastingOf(call, args);
  if (!broadcasting) return undefined;
  const draws = shapeOfDraws(call.name, args, broadcasting);
  if (elementCount(draws) <= 1) return undefined;
  const row = checkWhole(rng, call, args, draws);
  const narrow = NARROW.test(String(args.dtype));

  function* blocks(parameters: Broadcasting): Iterable<Block> {
    for (const slab of slabsOf(draws, Math.ceil(most / (elementCount(row) || 1)))) {
      const own = argumentsFor(slab, args, parameters);
      if (narrow) yield drawNarrow(rng, call, own, slab.start.some(Boolean));
      else yield toPiece(call.method.call(rng, own)).data;
    }
  }
  return { shape: [...draws, ...row], blocks: blocks(broadcasting) };
}
