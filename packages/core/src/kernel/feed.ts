/** The host's side of `assembly/words.ts`: seats streams in a kernel's memory, and has their words refilled. */
import { Cell, MAX_BLOCK, Seating, type Host, type Seat, type Tenant } from "../stream/room.js";

/**
 * The samplers' data and our bit generators' have the first 24 pages of the memory, as `config/build-kernel.mjs` places
 * them. The seats fill the rest. A page that is never touched costs nothing.
 */
const FIRST_SEAT = 0x60000;
/** A kernel may write to the cell before the words, and a fill in place to 8 cells after them. */
const HEADER = 12;
const MARGIN = 12;

/** A kernel that takes this many words for one block is checked for a stream that only repeats itself. */
const SUSPICIOUS = 2 ** 20;

export class Feed implements Host {
  current: Tenant | undefined = undefined;
  readonly memory: Host["memory"];
  readonly takenPages = new Set<number>();
  readonly control: number;
  readonly window: number;

  readonly #windowWords: number;
  readonly #cells: Int32Array;
  readonly #seats: Seat[] = [];
  #latestSeat = 0;
  /** About how many more words the call will take. So many are made at once, not a block at a time. */
  #wanted = 0;
  /** The words that were made for the current block. */
  #served = 0;

  /** `control` and `window` are addresses. */
  constructor(memory: Host["memory"], control: number, window: number, windowWords: number) {
    this.memory = memory;
    this.control = control >> 2;
    this.window = window >> 2;
    this.#windowWords = windowWords;
    this.#cells = new Int32Array(memory.buffer);
  }

  /** Streams' own seats are taken in rotation. */
  seat(seating: Seating, wide: boolean): Seat {
    const cells = this.#cells;
    const stride = HEADER + MAX_BLOCK + MARGIN;
    const owned = Math.floor((cells.length - FIRST_SEAT) / stride) - Seating.Own;
    const index =
      seating + (seating === Seating.Own ? (this.#latestSeat = (this.#latestSeat + 1) % owned) : 0);
    const head = FIRST_SEAT + index * stride;
    const seat = (this.#seats[index] ??= {
      cells,
      head,
      base: head + HEADER,
      host: this,
      owner: undefined,
    });
    seat.owner?.leave();
    cells[head + Cell.Rotation] = wide ? 0 : 32;
    cells[head + Cell.MantissaMask] = wide ? 0 : ~31;
    cells[head + Cell.MantissaShift] = wide ? 11 : 38;
    cells[head + Cell.Trial] = 1;
    return seat;
  }

  /** Starts a block, with about `words` left for the whole call to take. */
  expect(words: number): void {
    this.#wanted = Math.max(0, Math.min(Math.ceil(words), 2 ** 29) - this.#unread()) | 0;
    this.#served = 0;
  }

  /** Ends a run. */
  finish(): void {
    this.#wanted = this.#served = 0;
    (this.current as Tenant).keep();
  }

  /** The kernel's one import. */
  refill(): void {
    const wanted = Math.min(this.#wanted + (this.#wanted & 1), this.#windowWords);
    (this.current as Tenant).refill(this, wanted);
    const count = this.#unread();
    this.#wanted = Math.max(0, this.#wanted - count);
    if (this.#served > SUSPICIOUS) this.#checkMoving(count);
    else this.#served += count;
  }

  #unread(): number {
    return (this.#cells[this.control + Cell.End] - this.#cells[this.control + Cell.Cursor]) >> 2;
  }

  /** A rejection loop would never end on a broken bit generator that is stuck on one value. */
  #checkMoving(count: number): void {
    const first = this.#cells[this.control + Cell.Cursor] >> 2;
    const words = this.#cells.subarray(first, first + count);
    if (words.every((word, i) => word === words[i & 1])) {
      throw new Error("nprand: the bit generator gives one value over and over, so the draw would never end");
    }
  }
}
