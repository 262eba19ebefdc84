/**
 * The normal distribution, by Marsaglia and Tsang's ziggurat (2000).
 *
 * Half of the bell exp(-x²/2) is covered by a stack of 256 rectangles of equal area. An attempt picks a layer, and a
 * point x along it. Mostly x lies in the layer's core, which is wholly under the bell, and is the result. Beyond the core
 * is the wedge, where the point needs a height too. Layer 0 is the base, and has the bell's tail in place of a wedge.
 * Layer 255 lies on it, and layer 1 is the top.
 */
import { exp, logOneMinus } from "./maths.js";
import { retry, type Stream } from "./stream.js";
import { BASE_EDGE, CORE_CORRECTIONS, DENSITY_CORRECTIONS, EDGE_CORRECTIONS, TAIL } from "./tables.js";

/** For each layer: its right edge, the bell's height there, and where its core ends, in 2^52nds of the edge. */
const edges = new Float64Array(256);
const densities = new Float64Array(256);
const cores = new Float64Array(256);

/** Stores an estimate, moved by so many units of its last place. */
function store(table: Float64Array, layer: number, estimate: number, correction: number): void {
  table[layer] = estimate;
  if (correction !== 0) new BigInt64Array(table.buffer)[layer] += BigInt(correction);
}

/** Stacks the layers from the base up. Written out, NumPy's tables would take most of this package's size. */
function buildZiggurat(): void {
  const area = BASE_EDGE * exp(-0.5 * TAIL * TAIL);
  for (let layer = 255, edge = TAIL; layer > 0; layer--) {
    store(edges, layer, edge, EDGE_CORRECTIONS[layer]);
    edge = edges[layer];
    store(densities, layer, exp(-0.5 * edge * edge), DENSITY_CORRECTIONS[layer]);
    // The next layer's edge is where the bell is as high as this layer's top.
    edge = Math.sqrt(-2 * logOneMinus(1 - (densities[layer] + area / edge)));
  }
  edges[0] = BASE_EDGE;
  densities[0] = 1;
  for (let layer = 0; layer < 256; layer++) {
    const edgeAbove = layer === 1 ? 0 : edges[(layer - 1) & 255];
    cores[layer] = Math.floor((edgeAbove / edges[layer]) * 2 ** 52) + CORE_CORRECTIONS[layer];
  }
}

/** Marsaglia's method (1964), with two exponential draws. */
function fromTail(stream: Stream): number {
  for (let tries = 0; ; tries = retry(tries)) {
    const x = -0.2736612373297583 * logOneMinus(stream.nextDouble()); // -1 / TAIL
    const y = -logOneMinus(stream.nextDouble());
    if (y + y > x * x) return TAIL + x;
  }
}

export function standardNormal(stream: Stream): number {
  if (cores[0] === 0) buildZiggurat();
  for (let tries = 0; ; tries = retry(tries)) {
    // From its low end, a draw has 8 bits for the layer, 1 for the sign, and 52 for the point.
    const draw = stream.next64();
    const layer = draw[0] & 255;
    const sign = 1 - ((draw[0] >> 7) & 2);
    const point = (draw[1] & 0x1fffffff) * 2 ** 23 + (draw[0] >>> 9);
    const x = (sign * point * edges[layer]) / 2 ** 52;
    if (point < cores[layer]) return x;
    // NumPy takes the tail's sign from the ninth bit of the point.
    if (layer === 0) return point & 256 ? -fromTail(stream) : fromTail(stream);
    const height = (densities[layer - 1] - densities[layer]) * stream.nextDouble() + densities[layer];
    if (height < exp(-0.5 * x * x)) return x;
  }
}
