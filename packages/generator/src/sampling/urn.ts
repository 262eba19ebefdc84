/** `multivariateHypergeometric` by `"count"`: an urn with a place for each item, of which every draw shuffles the front. */
import { indexJob, type Instance } from "@nprand/core/internal";

/** The kernel's partners have 32 bits. */
export const MAX_ITEMS = 2 ** 32;
/** A `Map` holds 2^24 entries at most. */
const MAX_MOVED = 2 ** 23;
const MAX_LAID_OUT = 2 ** 30;

/** Swaps two items, and returns the colour that comes to `front`. */
type Swap = (front: number, other: number) => number;

function fullUrn(colors: Float64Array, total: number): Swap {
  const urn = new Uint32Array(total);
  for (let color = 0, at = 0; color < colors.length; color++) urn.fill(color, at, (at += colors[color]));
  return (front, other) => {
    const color = urn[other];
    urn[other] = urn[front];
    return (urn[front] = color);
  };
}

/** Keeps only the items that have moved, so a small sample of a huge urn costs little. */
function sparseUrn(colors: Float64Array): Swap {
  let total = 0;
  const ends = colors.map((count) => (total += count));
  const moved = new Map<number, number>();
  const colorAt = (place: number): number => {
    let low = 0;
    for (let high = ends.length - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (ends[middle] > place) high = middle;
      else low = middle + 1;
    }
    return moved.get(place) ?? low;
  };
  return (front, other) => {
    const color = colorAt(other);
    moved.set(other, colorAt(front)).set(front, color);
    return color;
  };
}

/** Fills the zeroed rows of `counts`. Of a sample of more than half the items it draws the complement. */
export function drawFromUrn(
  instance: Instance,
  colors: Float64Array,
  total: number,
  sample: number,
  counts: Float64Array,
): void {
  const draws = Math.min(sample, total - sample);
  const rows = counts.length && counts.length / colors.length;
  if (draws > 0 && rows > 0) {
    const moves = draws * (rows + 1);
    const sparse = moves <= MAX_MOVED && total > 64 * moves;
    if (!sparse && total > MAX_LAID_OUT) {
      throw new RangeError(
        `multivariateHypergeometric: colors must sum to at most 2^30 for so many draws by "count", got a sum of ${total}`,
      );
    }
    const swap = sparse ? sparseUrn(colors) : fullUrn(colors, total);
    const partners = instance.view<Uint32Array>("uint32");
    let front = 0;
    let row = 0;
    instance.blocks(indexJob("partners", draws * rows, total - 1, total - draws), (count) => {
      for (let k = 0; k < count; k++) {
        counts[row + swap(front, front + partners[k])]++;
        if (++front < draws) continue;
        front = 0;
        row += colors.length;
      }
    });
  }
  if (draws === sample) return;
  for (let row = 0; row < counts.length; row += colors.length) {
    for (let color = 0; color < colors.length; color++)
      counts[row + color] = colors[color] - counts[row + color];
  }
}
