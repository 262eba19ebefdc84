/**
 * A bit generator's words as its samplers see them: read ahead, consumed in order, and given back if a call throws.
 *
 * A stack can overflow at any call. So whatever undoes or unlocks is plain assignments in a `catch` or a `finally`, and
 * the source is put back later, at its next use.
 */
import type { ISeedSequence } from "@nprand/seedsequence";
import { isPlainObject } from "@nprand/seedsequence/internal";
import { copyState } from "../state/shape.js";
import {
  capacityOf,
  Cell,
  copyWords,
  HEADER,
  MAX_BLOCK,
  MIN_BLOCK,
  newRoom,
  NO_ROOM,
  Seating,
  type Host,
  type Seat,
} from "./room.js";
import { FILL_IN_PLACE, STREAM, type WordSource } from "./source.js";

/** A place in a stream: so many words after a saved state. */
export interface Position {
  readonly mark: unknown;
  readonly consumed: number;
  readonly hasSpare: number;
  /** Signed, as it is stored. */
  readonly spare: number;
}

/** Asynchronous work that has the stream to itself. */
export interface Loan {
  /** What others are told meanwhile. */
  readonly reason: string;
  pending: number;
  last: Promise<unknown>;
  state: unknown;
}

/** What a sampler keeps beside its stream: whether it has a normal left over from a pair, and that normal. */
export type Carry = Float64Array;

/** Draws one value from the words in a seat; or returns NaN and consumes nothing, if they were too few. */
export type Trial = (seat: number, a: number, b: number, c: number) => number;

type Work<A, B, C, T> = (a: A, b: B, c: C) => T;

/** Saving a state can cost more than a small fill. Going back replays about this many words at most. */
const MARK_SPACING = 2 ** 15;
/** The most words that `read` asks of one fill. */
const LONGEST_FILL = 2 ** 13;
/** Enough words for most single draws. Copying more would cost more than the draw. */
const SAMPLE = 8;
const MID_CALL =
  "a bit generator cannot be drawn from while a draw from it is in progress, nor its state be used";

/** Blocks for sources to fill, by length. A source is never shown a room, where a slip would spoil others' words. */
const blocks: (Uint32Array | undefined)[] = [];

export class WordStream {
  readonly #name: string;
  readonly #source: WordSource;
  readonly #wide: boolean;
  #seedSeq: ISeedSequence;

  #seat: Seat | undefined = undefined;
  /** The room outside any kernel, which is kept while the stream has a seat: its array, and the index of its header. */
  #home = NO_ROOM;
  #homeAt = 0;
  /** The same of the room in use. During a run the header is the host's. */
  #cells = NO_ROOM;
  #at = 0;

  /** The source's state before a recent fill, or `undefined` if nothing was made since it last changed. */
  #mark: unknown = undefined;
  #filled = 0;
  /** Whether the source's fields are anywhere but `#filled` words after `#mark`. */
  #adrift = false;
  #made = 0;

  /** Why the stream cannot be used now. */
  #lock: string | undefined = undefined;
  #loan: Loan | undefined = undefined;

  constructor(name: string, source: WordSource, wide: boolean, seedSeq: ISeedSequence) {
    this.#name = name;
    this.#source = source;
    this.#wide = wide;
    this.#seedSeq = seedSeq;
  }

  /** Vue leaves an object with a tag as it is. Its proxy would not reach the private fields. */
  get [Symbol.toStringTag](): string {
    return "WordStream";
  }

  /** The name in the bit generator's states. */
  get name(): string {
    return this.#name;
  }

  /** The bit generator itself, never a proxy of it. */
  get source(): WordSource {
    return this.#source;
  }

  /** Whether an output has 64 bits, and so takes two words. */
  get wide(): boolean {
    return this.#wide;
  }

  /** What seeded the source. */
  get seedSeq(): ISeedSequence {
    return this.#seedSeq;
  }

  adoptSeedSeq(seedSeq: ISeedSequence): void {
    this.#seedSeq = seedSeq;
  }

  /** Throws if the stream is lent out, or in the middle of a draw. */
  checkFree(method: string): void {
    if (this.#lock !== undefined) throw new Error(`${method}: ${this.#lock}`);
  }

  // Quick reads. Each takes only what is at hand, and otherwise consumes nothing. V8 does not know that a field is a
  // boolean, so to compare it costs less than to test its truth.

  /** NumPy's uniform double, or NaN. */
  tryDouble(): number {
    const cells = this.#cells;
    const at = this.#at;
    const cursor = cells[at + Cell.Cursor];
    if (cursor + 8 > cells[at + Cell.End] || this.#lock !== undefined) return NaN;
    cells[at + Cell.Cursor] = cursor + 8;
    const first = cells[cursor >> 2];
    const second = cells[(cursor >> 2) + 1];
    // Literals, since V8 would load a named constant.
    return this.#wide === true
      ? (second >>> 0) * 2.3283064365386963e-10 + (first >>> 11) * 1.1102230246251565e-16
      : (first >>> 5) * 7.450580596923828e-9 + (second >>> 6) * 1.1102230246251565e-16;
  }

  /** Whether a 32-bit draw is at hand. */
  has32(): boolean {
    const cells = this.#cells;
    const at = this.#at;
    return (
      this.#lock === undefined &&
      (cells[at + Cell.HasSpare] !== 0 || cells[at + Cell.Cursor] < cells[at + Cell.End])
    );
  }

  /** That draw, signed. It stays the next until `skip32`. */
  peek32(): number {
    const cells = this.#cells;
    const at = this.#at;
    return cells[cells[at + Cell.HasSpare] !== 0 ? at + Cell.Spare : cells[at + Cell.Cursor] >> 2];
  }

  /** Consumes the draw that `peek32` has just returned. */
  skip32(): void {
    const cells = this.#cells;
    const at = this.#at;
    const cursor = cells[at + Cell.Cursor];
    if (this.#wide === false) {
      cells[at + Cell.Cursor] = cursor + 4;
    } else if ((cells[at + Cell.HasSpare] ^= 1)) {
      cells[at + Cell.Spare] = cells[(cursor >> 2) + 1];
      cells[at + Cell.Cursor] = cursor + 8;
    }
  }

  // Reads that refill.

  /** A 32-bit draw. */
  next32(method: string): number {
    const cells = this.#cells;
    const cursor = cells[this.#at + Cell.Cursor];
    if (this.#wide === true || cursor === cells[this.#at + Cell.End] || this.#lock !== undefined)
      return this.#half(method) >>> 0;
    cells[this.#at + Cell.Cursor] = cursor + 4;
    return cells[cursor >> 2] >>> 0;
  }

  #half(method: string): number {
    this.checkFree(method);
    if (!this.has32()) this.#readAhead();
    const draw = this.peek32();
    this.skip32();
    return draw;
  }

  /** Fills `target` with the next words, whole outputs, and leaves the spare half alone. */
  read(method: string, target: Uint32Array): void {
    this.attempt(method, WordStream.#readInto, undefined, this, target);
  }

  static #readInto(stream: WordStream, target: Uint32Array): void {
    for (let done = 0; done < target.length;) {
      let count = Math.min(target.length - done, LONGEST_FILL);
      if (stream.#unread() === 0 && count >= stream.#blockSize()) {
        stream.#renewMark();
        stream.#fill(count === target.length ? target : target.subarray(done, done + count));
        stream.#accept(count, stream.#base(), 0);
      } else {
        if (stream.#unread() === 0) stream.#readAhead();
        count = Math.min(count, stream.#unread());
        copyWords(stream.#cells, stream.#cells[stream.#at + Cell.Cursor] >> 2, count, target, done);
        stream.#cells[stream.#at + Cell.Cursor] += 4 * count;
      }
      done += count;
    }
  }

  // Going back.

  /**
   * Calls `work` with the stream free for any use. If it throws, the stream and `carry` go back to where they were. It
   * passes on three arguments, so that a caller needs no closure.
   */
  attempt<T, A = void, B = void, C = void>(
    method: string,
    work: Work<A, B, C, T>,
    carry?: Carry,
    a?: A,
    b?: B,
    c?: C,
  ): T {
    this.checkFree(method);
    if (this.#mark === undefined) this.#setMark();
    if (carry === undefined) return this.#guard(work, a as A, b as B, c as C);
    const flag = carry[0];
    const value = carry[1];
    try {
      return this.#guard(work, a as A, b as B, c as C);
    } catch (error) {
      carry[0] = flag;
      carry[1] = value;
      throw error;
    }
  }

  /** The one way back. The stream has a mark. */
  #guard<A, B, C, T>(work: Work<A, B, C, T>, a: A, b: B, c: C): T {
    const cells = this.#cells;
    const at = this.#at;
    const mark = this.#mark;
    const consumed = this.#filled - ((cells[at + Cell.End] - cells[at + Cell.Cursor]) >> 2);
    const hasSpare = cells[at + Cell.HasSpare];
    const spare = cells[at + Cell.Spare];
    try {
      return work(a, b, c);
    } catch (error) {
      this.#mark = mark;
      this.#filled = consumed;
      this.#adrift = true;
      this.#cells[this.#at + Cell.Cursor] = this.#cells[this.#at + Cell.End] =
        4 * (this.#seat?.base ?? this.#homeAt + HEADER);
      this.#cells[this.#at + Cell.HasSpare] = hasSpare;
      this.#cells[this.#at + Cell.Spare] = spare;
      throw error;
    }
  }

  tell(): Position {
    if (this.#mark === undefined) this.#setMark();
    const cells = this.#cells;
    const consumed = this.#filled - this.#unread();
    return {
      mark: this.#mark,
      consumed,
      hasSpare: cells[this.#at + Cell.HasSpare],
      spare: cells[this.#at + Cell.Spare],
    };
  }

  /** Goes to a position. The source is moved only at its next use. */
  seek({ mark, consumed, hasSpare, spare }: Position): void {
    this.setSpare(hasSpare, spare);
    this.#mark = mark;
    this.#filled = consumed;
    this.#adrift = true;
    this.#cells[this.#at + Cell.Cursor] = this.#cells[this.#at + Cell.End];
  }

  setSpare(hasSpare: number, spare: number): void {
    if (this.#cells === NO_ROOM && (hasSpare || spare)) this.leave();
    this.#cells[this.#at + Cell.HasSpare] = hasSpare;
    this.#cells[this.#at + Cell.Spare] = spare;
  }

  /** Drops the read-ahead, and leaves the source's fields at the position consumed, free to be read or changed. */
  rewind(method: string): void {
    this.checkFree(method);
    this.#drop();
    this.#locked(() => this.#settle());
    this.#mark = undefined;
    this.#filled = 0;
  }

  /** Rewinds, and returns the position with a mark that is the caller's to keep. */
  save(method: string): Position {
    this.rewind(method);
    const position = this.tell();
    this.#mark = undefined;
    return position;
  }

  /** Gives the source a state, which `check` may then try and refuse. */
  replace(method: string, position: Position, check?: () => void): void {
    this.attempt(method, () => {
      this.seek(position);
      this.#locked(() => {
        this.#settle();
        check?.();
      });
      this.seek(position);
      this.rewind(method);
    });
  }

  // The loan.

  get loan(): Loan | undefined {
    return this.#loan;
  }

  /** Starts a loan, or ends it. */
  setLoan(loan: Loan | undefined): void {
    this.#lock = loan?.reason;
    this.#loan = loan;
  }

  /** Frees a lent stream while its borrower's `work` runs. */
  borrow<T>(work: () => T): T {
    const lock = this.#lock;
    this.#lock = undefined;
    try {
      return work();
    } finally {
      this.#lock = lock;
    }
  }

  // For kernels.

  /** The address of the stream's seat, for a trial; or 0 if it has none with this host, or either is in use. */
  seatWith(host: Host): number {
    return this.#seat?.host === host && this.#lock === undefined && host.current === undefined
      ? 4 * this.#at
      : 0;
  }

  /**
   * Makes a trial without a seat, on a copy of the next few words. So streams that outnumber the seats seldom move.
   * Returns NaN if that consumed nothing.
   */
  visit(host: Host, kernel: Trial, a: number, b: number, c: number): number {
    const own = this.#cells;
    const at = this.#at;
    const count = Math.min(this.#unread(), SAMPLE);
    if (count === 0 || this.#seat?.host === host || this.#lock !== undefined || host.current !== undefined)
      return NaN;
    const { cells, head, base } = host.seat(Seating.Visitor, this.#wide);
    this.#copyTo(cells, head, base, count);
    const value = kernel(4 * head, a, b, c);
    own[at + Cell.Cursor] += cells[head + Cell.Cursor] - 4 * base;
    own[at + Cell.HasSpare] = cells[head + Cell.HasSpare];
    own[at + Cell.Spare] = cells[head + Cell.Spare];
    return value;
  }

  /** Takes a seat with a host, for `run`. Returns `false` if the stream or the host is in use. */
  enter(host: Host): boolean {
    if (this.#lock !== undefined || host.current !== undefined) return false;
    if (this.#mark === undefined) this.#setMark();
    if (this.#seat?.host !== host) {
      const seat = host.seat(this.#blockSize() > MIN_BLOCK ? Seating.Own : Seating.Young, this.#wide);
      this.#move(seat.cells, seat.head, seat.base, seat);
    }
    return true;
  }

  /** After `enter`, lets `work` call the host's kernels, and refuses all other use of the stream meanwhile. */
  run<A, B, C, T>(host: Host, work: Work<A, B, C, T>, a: A, b: B, c: C): T {
    const { cells, head } = this.#seat as Seat;
    const { control } = host;
    for (let i = 0; i < Cell.Trial; i++) cells[control + i] = cells[head + i];
    cells[control + Cell.Trial] = 0;
    this.#at = control;
    this.#lock = MID_CALL;
    host.current = this;
    try {
      return this.#guard(work, a, b, c);
    } finally {
      cells[head + Cell.Cursor] = cells[control + Cell.Cursor];
      cells[head + Cell.End] = cells[control + Cell.End];
      cells[head + Cell.HasSpare] = cells[control + Cell.HasSpare];
      cells[head + Cell.Spare] = cells[control + Cell.Spare];
      this.#at = head;
      this.#lock = host.current = undefined;
    }
  }

  /**
   * Gives the kernels more words, once they have consumed all: the `wanted` in the host's window if those are many, or
   * else a block in the seat.
   */
  refill(host: Host, wanted: number): void {
    if (wanted < this.#blockSize()) return this.#readAhead();
    this.#renewMark();
    if (!this.#fillInPlace(host, host.window, wanted)) {
      this.#fill(new Uint32Array(host.memory.buffer, 4 * host.window, wanted));
    }
    this.#accept(wanted, host.window, wanted);
  }

  /** Takes into the seat what a call left of the host's window, which the next call may need. */
  keep(): void {
    const { cells, base } = this.#seat as Seat;
    const first = cells[this.#at + Cell.Cursor] >> 2;
    const count = this.#unread();
    if (first >= base && first <= base + MAX_BLOCK) return;
    if (count > MAX_BLOCK) this.#drop();
    else if (count > 0) cells.copyWithin(base, first, first + count);
    cells[this.#at + Cell.Cursor] = 4 * base;
    cells[this.#at + Cell.End] = 4 * (count > MAX_BLOCK ? base : base + count);
  }

  /** Gives up the seat. */
  leave(): void {
    this.#goHome(this.#unread());
  }

  #goHome(words: number): void {
    if (words > capacityOf(this.#home) || this.#home === NO_ROOM) {
      const { cells, head } = newRoom(words);
      this.#move(cells, head, head + HEADER);
      this.#home = cells;
      this.#homeAt = head;
    } else {
      this.#move(this.#home, this.#homeAt, this.#homeAt + HEADER);
    }
  }

  /** The index of the room's first word. */
  #base(): number {
    return this.#seat?.base ?? this.#homeAt + HEADER;
  }

  /** Writes a header and the next `count` words elsewhere. */
  #copyTo(cells: Int32Array, head: number, base: number, count: number): void {
    copyWords(this.#cells, this.#cells[this.#at + Cell.Cursor] >> 2, count, cells, base);
    cells[head + Cell.Cursor] = 4 * base;
    cells[head + Cell.End] = 4 * (base + count);
    cells[head + Cell.HasSpare] = this.#cells[this.#at + Cell.HasSpare];
    cells[head + Cell.Spare] = this.#cells[this.#at + Cell.Spare];
  }

  #move(cells: Int32Array, head: number, base: number, seat?: Seat): void {
    this.#copyTo(cells, head, base, this.#unread());
    if (this.#seat) this.#seat.owner = undefined;
    if (seat) seat.owner = this;
    this.#seat = seat;
    this.#cells = cells;
    this.#at = head;
  }

  // The source.

  #unread(): number {
    return (this.#cells[this.#at + Cell.End] - this.#cells[this.#at + Cell.Cursor]) >> 2;
  }

  /** The words worth reading ahead: at most an eighth of those used, so that idle generators stay small. */
  #blockSize(): number {
    return Math.max(MIN_BLOCK, (1 << (31 - Math.clz32(this.#made | 1))) >> 3);
  }

  /** Replaces the read-ahead, all consumed, with the next block. */
  #readAhead(): void {
    const size = this.#blockSize();
    // A subclass's `saveState` could take the seat for another generator, so it runs before the seat is looked up.
    this.#renewMark();
    const seat = this.#seat;
    if (seat === undefined || !this.#fillInPlace(seat.host, seat.base, size)) {
      const block = blocks[size >> 4] ?? new Uint32Array(size);
      blocks[size >> 4] = undefined;
      this.#fill(block);
      if (this.#seat === undefined && size > capacityOf(this.#home)) this.#goHome(size);
      copyWords(block, 0, size, this.#cells, this.#base());
      blocks[size >> 4] = block;
    }
    this.#accept(size, this.#base(), size);
  }

  #renewMark(): void {
    if (this.#mark === undefined || this.#adrift || this.#filled >= MARK_SPACING) this.#setMark();
  }

  /** After either kind of fill the source is adrift until `#accept` counts the words, so a throw loses none. */
  #fill(target: Uint32Array): void {
    this.#adrift = true;
    this.#locked(() => this.#source.fill(target));
  }

  #fillInPlace(host: Host, base: number, count: number): boolean {
    this.#adrift = true;
    return this.#source[FILL_IN_PLACE]?.(host, 4 * base, count) === true;
  }

  /** Counts the words of a fill, of which the last `unread` lie at `base`. */
  #accept(count: number, base: number, unread: number): void {
    this.#adrift = false;
    this.#filled += count;
    this.#made = this.#made + count < 8 * MAX_BLOCK ? this.#made + count : 8 * MAX_BLOCK;
    this.#cells[this.#at + Cell.Cursor] = 4 * base;
    this.#cells[this.#at + Cell.End] = 4 * (base + unread);
  }

  /** Forgets the read-ahead. */
  #drop(): void {
    const unread = this.#unread();
    if (unread === 0) return;
    this.#filled -= unread;
    this.#adrift = true;
    this.#cells[this.#at + Cell.Cursor] = this.#cells[this.#at + Cell.End];
  }

  /** Saves the source's state at the position consumed. Nothing is read ahead. */
  #setMark(): void {
    this.#locked(() => {
      this.#settle();
      this.#mark = this.#source.saveState();
      this.#filled = 0;
    });
  }

  #settle(): void {
    if (!this.#adrift) return;
    // A copy, since the source may keep what it is given and change it as it fills.
    this.#source.restoreState(copyState(this.#mark));
    if (this.#filled > 0) this.#source.fill(new Uint32Array(this.#filled));
    this.#adrift = false;
  }

  /** The source's methods are the user's, and must not use the stream that called them. */
  #locked(work: () => void): void {
    const lock = this.#lock;
    this.#lock = MID_CALL;
    try {
      work();
    } finally {
      this.#lock = lock;
    }
  }
}

/** Returns the stream of a bit generator, or `undefined` for any other value. */
export function streamOf(value: unknown): WordStream | undefined {
  // A copy by `{ ...bitGenerator }` has the key too.
  return isPlainObject(value) ? undefined : (value as { [STREAM]?: WordStream } | null | undefined)?.[STREAM];
}
