/**
 * The GPU's binomial and Poisson shift each candidate a little, so the paper's proof does not cover their hat and squeeze.
 * This takes the formulas from the shader, and checks them against the exact masses at both ends of each count's interval.
 */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { range } from "./script.js";

const SHADER = readFileSync("packages/webgpu/src/shaders/samplers/many-events.wgsl", "utf8");

/** WGSL's arithmetic reads as JavaScript's. */
const definitions = ["b", "a", "hat", "squeeze"].map((name) => SHADER.match(`let ${name} = .*;`)![0]);
const setUp = new Function("deviation", "p", `${definitions.join("")} return { a, b, hat, squeeze };`);
const SQUEEZED_FROM = Number(SHADER.match(/edge >= ([\d.]+) && v <= squeeze/)![1]);
const BLUR = 2 ** -Number(SHADER.match(/let blur = i32\(deviation \* 0x1p-(\d+)f\)/)![1]);

/** The greatest chance of accepting an attempt, and the least within the squeeze, over the squeeze. A `p` of 0 is Poisson's. */
function extremes(mean: number, p: number): { greatest: number; leastOverSqueeze: number } {
  const n = Math.round(mean / p);
  const mode = Math.floor(mean + p);
  const deviation = Math.sqrt(mean * (1 - p));
  const { a, b, hat, squeeze } = setUp(deviation, p);
  const blur = Math.floor(deviation * BLUR);
  /** The mass at k + 1 over the mass at k. */
  const step = (k) => (p === 0 ? mean : ((n - k) * p) / (1 - p)) / (k + 1);
  /** Inverts reach = (2a / edge + b)·(0.5 - edge). */
  const edgeAt = (reach) => {
    const half = (reach + 2 * a - b / 2) / 2;
    return (Math.sqrt(half * half + a * b) - half) / b;
  };
  let [greatest, least] = [0, Infinity];
  for (const direction of [1, -1]) {
    for (let k = mode, mass = 1; k >= 0 && k <= n && mass > 1e-12; k += direction) {
      const distance = Math.abs(k - mean);
      const [inner, outer] = [Math.max(distance - 0.5 - blur, 0), distance + 0.5 + blur].map(edgeAt);
      const chanceAt = (edge) => (mass * (a / (edge * edge) + b)) / hat;
      greatest = Math.max(greatest, chanceAt(outer));
      if (inner >= SQUEEZED_FROM) least = Math.min(least, chanceAt(inner));
      mass *= direction > 0 ? step(k) : 1 / step(k - 1);
    }
  }
  return { greatest, leastOverSqueeze: least / squeeze };
}

const MEANS = [...range(600).map((i) => 10 * 1.005 ** i), 1e3, 1e4, 1e5, 1.1e6, 2.2e6, 1e8];

test.for([0, 0.01, 0.2, 0.5])(
  "the GPU's hat covers the masses, and its squeeze lies under them: p = %d",
  (p) => {
    for (const mean of MEANS) {
      const { greatest, leastOverSqueeze } = extremes(p === 0 ? mean : Math.ceil(mean / p) * p, p);
      expect(greatest, `mean ${mean}`).toBeLessThanOrEqual(1);
      expect(leastOverSqueeze, `mean ${mean}`).toBeGreaterThanOrEqual(1);
    }
  },
);
