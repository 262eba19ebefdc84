/** Makes a call, times it, and boils its result down to what the page shows. */
import { GpuGenerator } from "@nprand/webgpu";
import { Generator, MT19937, PCG64, PCG64DXSM, Philox, SFC64 } from "nprand";
import { RandomState } from "nprand/legacy";
import type { Call } from "./call.js";
import { histogramOf, type Histogram } from "./histogram.js";
import type { Literal } from "./literal.js";
import { tallyOf, type Tally } from "./tally.js";

export interface Sample {
  /** The first draws, each a list of its components. */
  first: Literal[][];
  draws: number;
  milliseconds: number;
  /** A tally where the values are words or rows. */
  summary: Histogram | Tally;
  onGpu: boolean;
  /** The library's reason, if the GPU was asked for and there is none. */
  noGpu?: string;
}

type Values = ArrayLike<Literal>;
type Result = Values | { data: Values; shape: number[] };
type Methods<R> = Record<string, (keywords: Call["keywords"]) => R>;
type Draw = (keywords: Call["keywords"]) => Result | Promise<Result>;

const SHOWN = 8;
const BIT_GENERATORS = { MT19937, PCG64, PCG64DXSM, Philox, SFC64 };

/** Whatever else was typed, the library takes it or says why not. */
const entropyOf = (seed: Literal): number | Uint8Array =>
  typeof seed === "string" ? new TextEncoder().encode(seed) : (seed as number);

function onCpu({ bits, seed, method }: Call): Draw {
  return (keywords) => {
    const given = entropyOf(seed);
    const rng =
      bits === "RandomState" ? new RandomState(given) : new Generator(new BIT_GENERATORS[bits](given));
    return (rng as unknown as Methods<Result>)[method](keywords);
  };
}

function onGpu(gpu: GpuGenerator, method: string): Draw {
  const start = gpu.bitGenerator.state;
  return async (keywords) => {
    gpu.bitGenerator.state = start;
    return (await (gpu as unknown as Methods<Promise<{ read(): Promise<Result> }>>)[method](keywords)).read();
  };
}

/** The first call compiles, so a second is made, and more while they are quick. */
async function quickest(draw: () => ReturnType<Draw>): Promise<[result: Result, milliseconds: number]> {
  const begin = performance.now();
  for (let calls = 1, least = Infinity; ; calls++) {
    const start = performance.now();
    const result = await draw();
    const end = performance.now();
    least = Math.min(least, end - start);
    if (calls === 5 || (calls > 1 && end - begin > 100)) return [result, least];
  }
}

async function measure(draw: Draw, { keywords }: Call): Promise<Omit<Sample, "onGpu">> {
  const [result, milliseconds] = await quickest(() => draw(keywords));
  const data = "data" in result ? result.data : result;
  const draws = Number(keywords.size);
  const width = draws && data.length / draws;
  const first = Array.from({ length: Math.min(draws, SHOWN) }, (_, row) =>
    Array.from({ length: width }, (_, column) => data[row * width + column]),
  );
  if (typeof data[0] === "string" || Array.isArray(data[0]))
    return { first, draws, milliseconds, summary: tallyOf(data as Literal[]) };
  const column =
    width === 1 && typeof data[0] === "number"
      ? (data as ArrayLike<number>)
      : new Float64Array(width && draws).map((_, row) => Number(data[row * width]));
  return { first, draws, milliseconds, summary: histogramOf(column) };
}

export async function sample(call: Call, wantsGpu: boolean): Promise<Sample> {
  const gpu = wantsGpu
    ? await GpuGenerator.create(new Philox(entropyOf(call.seed))).catch((error: Error) => error.message)
    : undefined;
  if (typeof gpu !== "object") return { ...(await measure(onCpu(call), call)), onGpu: false, noGpu: gpu };
  try {
    return { ...(await measure(onGpu(gpu, call.method), call)), onGpu: true };
  } finally {
    gpu.destroy();
  }
}
