/**
 * The indices of the `k` greatest keys, greatest first, with equal keys in the order of PyTorch's `topk` on Linux.
 *
 * Float32 keys tie often: among 10,000 there is usually a pair, and all weights of zero give the same key. PyTorch leaves
 * ties to the unstable sorts of the C++ library, so these are the steps of libstdc++'s `partial_sort`, `nth_element` and
 * `sort`: a heap, and Musser's introspective selection and sort (1997).
 */

class Ranking {
  readonly order: Uint32Array;

  /** The keys are moved along with their indices. */
  constructor(private readonly keys: Float64Array) {
    this.order = new Uint32Array(keys.length).map((_, i) => i);
  }

  private precedes(i: number, j: number): boolean {
    return this.keys[i] > this.keys[j];
  }

  private swap(i: number, j: number): void {
    const { keys, order } = this;
    const key = keys[i];
    const index = order[i];
    keys[i] = keys[j];
    order[i] = order[j];
    keys[j] = key;
    order[j] = index;
  }

  /** In the heap of `size` items at `base`, takes the item at `top` down to a leaf, and then up to its place. */
  private sift(base: number, size: number, top: number): void {
    let at = top;
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && !this.precedes(base + child + 1, base + child)) child++;
      this.swap(base + at, base + child);
      at = child;
    }
    for (; at > top && this.precedes(base + ((at - 1) >> 1), base + at); at = (at - 1) >> 1) {
      this.swap(base + at, base + ((at - 1) >> 1));
    }
  }

  /** Gathers the `size` greatest of a run at its start, as a heap with the least of them on top. */
  private selectByHeap(start: number, end: number, size: number): void {
    for (let top = (size >> 1) - 1; top >= 0; top--) this.sift(start, size, top);
    for (let i = start + size; i < end; i++) {
      if (!this.precedes(i, start)) continue;
      this.swap(i, start);
      this.sift(start, size, 0);
    }
  }

  sortByHeap(start: number, end: number, size: number): void {
    this.selectByHeap(start, end, size);
    for (let left = size - 1; left > 0; left--) {
      this.swap(start, start + left);
      this.sift(start, left, 0);
    }
  }

  private sortByInsertion(start: number, end: number): void {
    for (let i = start + 1; i < end; i++) {
      for (let j = i; j > start && this.precedes(j, j - 1); j--) this.swap(j, j - 1);
    }
  }

  private median(a: number, b: number, c: number): number {
    if (this.precedes(a, b)) return this.precedes(b, c) ? b : this.precedes(a, c) ? c : a;
    return this.precedes(a, c) ? a : this.precedes(b, c) ? c : b;
  }

  /** Hoare's partition about a median of three, which is kept at the start. Returns where the lesser part begins. */
  private partition(start: number, end: number): number {
    this.swap(start, this.median(start + 1, (start + end) >> 1, end - 1));
    for (let low = start + 1, high = end - 1; ; this.swap(low++, high--)) {
      while (this.precedes(low, start)) low++;
      while (this.precedes(start, high)) high--;
      if (low >= high) return low;
    }
  }

  /** Puts the right item at `place`, with none that is less before it. */
  select(start: number, end: number, place: number, depth: number): void {
    if (end - start <= 3) return this.sortByInsertion(start, end);
    if (depth === 0) {
      this.selectByHeap(start, end, place + 1 - start);
      return this.swap(start, place);
    }
    const cut = this.partition(start, end);
    if (cut <= place) this.select(cut, end, place, depth - 1);
    else this.select(start, cut, place, depth - 1);
  }

  sort(start: number, end: number, depth: number): void {
    if (end - start <= 16) return this.sortByInsertion(start, end);
    if (depth === 0) return this.sortByHeap(start, end, end - start);
    const cut = this.partition(start, end);
    this.sort(start, cut, depth - 1);
    this.sort(cut, end, depth - 1);
  }
}

/** How many partitions deep a run of this length may go before a heap takes over. */
const depthFor = (length: number): number => 2 * (31 - Math.clz32(length));

/** `keys` holds no NaN, and is left in disorder. */
export function topK(keys: Float64Array, k: number): Uint32Array {
  const ranking = new Ranking(keys);
  const { length } = keys;
  if (64 * k <= length) {
    ranking.sortByHeap(0, length, k);
  } else {
    ranking.select(0, length, k - 1, depthFor(length));
    ranking.sort(0, k - 1, depthFor(k - 1));
  }
  return ranking.order.subarray(0, k);
}
