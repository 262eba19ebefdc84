/** The recipes of docs/torch-recipes.md give what PyTorch gave, and leave the generator where it did. */
import * as torch from "nprand/torch";
import { expect, test } from "vitest";
import { digestOf } from "../known-answers/runner.js";
import { evaluate, readPage } from "./page.js";

const { moduleWith, recorded, ROWS } = readPage("docs/torch-recipes.md", "torch.jsonl");
const load = (...names: string[]) => import(moduleWith(names[0], ...names));

const { epochOrder, drawSeed } = await load("epochOrder", "drawSeed");
const { weightedOrder } = await load("weightedOrder");
const { randomSplit } = await load("randomSplit");
const { layer } = await import(moduleWith("function layer", "layer"));
const { embedding } = await load("embedding");
const { truncNormal } = await load("truncNormal");
const { dropout } = await load("dropout");
const { sample, samples } = await load("samples", "sample");
const halves = await load("halfRandn", "halfRand", "float16", "bfloat16");
const { stridedRandn } = await load("stridedRandn");

const digest = (...arrays) => digestOf(arrays.flatMap((array = []) => [...(array.data ?? array)]));
const generatorOf = (seed) => (seed === null ? undefined : new torch.Generator().manualSeed(seed));
const threeTimes = (run) => [run(), run(), run()];

/** What each case of scripts/record/torch_recipes.py is here. */
const PORTS = {
  DataLoader({ n, own, options }) {
    const generator = generatorOf(own);
    const kept = options.drop_last ? n - (n % options.batch_size) : n;
    return threeTimes(() => {
      const order = [...epochOrder(n, generator)];
      drawSeed(generator);
      return order.slice(0, kept);
    });
  },
  "an epoch left early": ({ n }) => threeTimes(() => (drawSeed(), [...torch.randperm(n)].slice(0, 4))),
  persistent_workers({ n }) {
    drawSeed();
    return threeTimes(() => [[...torch.randperm(n)], torch.randperm(n)][0]);
  },
  WeightedRandomSampler({ weights, count, replacement }) {
    drawSeed();
    return [...weightedOrder(weights, count, replacement)];
  },
  random_split: ({ n, lengths, own }) => randomSplit(n, lengths, generatorOf(own)),
  layer({ call }) {
    const { ours, note } = ROWS.get(call);
    const { weight, bias } = evaluate(ours, { layer });
    return { shape: JSON.parse(note.slice(1, -1)), digest: digest(weight, bias) };
  },
  "no draws": () => null,
  Embedding: ({ count, size, padding }) => digest(embedding(count, size, padding ?? undefined)),
  trunc_normal_: ({ n, args }) => digest(truncNormal(n, ...args)),
  dropout({ n, p }) {
    const x = Float32Array.from({ length: n }, (_, i) => i - 3.5);
    return digest(dropout(x, p));
  },
  Normal: ({ n, mu, sigma }) => digest(n ? samples(mu, sigma, n) : sample(mu, sigma)),
  "half rand": ({ n, dtype }) => digest(halves.halfRand(n, halves[dtype])),
  "half randn": ({ n, dtype }) => digest(halves.halfRandn(n, halves[dtype])),
  "strided randn": ({ n }) => digest(stridedRandn(n)),
  "randn_like of a slice": ({ n }) => digest(torch.randn(n)),
  "strided rand": ({ n }) => digest(torch.rand(n)),
};

test.for(Object.keys(PORTS).flatMap(recorded))("case %#: $recipe", (line) => {
  torch.manualSeed(line.seed);
  expect([PORTS[line.recipe](line), torch.rand(1)[0]]).toEqual([line.wanted, line.next]);
});

test("each layer in the page's table has been built in PyTorch", () => {
  expect(recorded("layer").map(({ call }) => call)).toEqual([...ROWS.keys()]);
});
