/** Normals from this plain TypeScript generator beside d3-random's: the median of 15 turns, in one run. */
import { defineBitGenerator } from "@nprand/core";
import { Generator } from "@nprand/generator";
import { xoshiro256 } from "bitgen-xoshiro256";
import { randomLcg, randomNormal } from "d3-random";

const SIZE = 1e6;
const Xoshiro256 = defineBitGenerator(xoshiro256);
const rng = new Generator(new Xoshiro256(42));
const d3 = randomNormal();
const d3Seeded = randomNormal.source(randomLcg(42))();

// Each loop is written out, so that V8 compiles it for its one callee.
const ROWS = {
  "d3-random, Math.random": () => {
    const values = new Float64Array(SIZE);
    for (let i = 0; i < SIZE; i++) values[i] = d3();
    return values;
  },
  "d3-random, seeded": () => {
    const values = new Float64Array(SIZE);
    for (let i = 0; i < SIZE; i++) values[i] = d3Seeded();
    return values;
  },
  "Xoshiro256, one at a time": () => {
    const values = new Float64Array(SIZE);
    for (let i = 0; i < SIZE; i++) values[i] = rng.standardNormal();
    return values;
  },
  "Xoshiro256, in one call": () => rng.standardNormal(SIZE),
};

const rows = Object.entries(ROWS).map(([name, draw]) => ({
  name,
  draw,
  times: /** @type {number[]} */ ([]),
}));
for (let turn = 0; turn < 15; turn++) {
  for (const row of rows) {
    const start = performance.now();
    row.draw();
    row.times.push(((performance.now() - start) * 1e6) / SIZE);
  }
}
const medians = rows.map(({ times }) => times.sort((a, b) => a - b)[7]);
const rival = Math.min(medians[0], medians[1]);
console.log("| normals | ns each | speed against the quicker d3-random |\n| --- | --: | --: |");
for (const [i, time] of medians.entries())
  console.log(`| ${rows[i].name} | ${time.toFixed(1)} | ${(rival / time).toFixed(1)} |`);
