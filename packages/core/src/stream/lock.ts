/** Locking: a stream refuses all use in the middle of a draw, and while asynchronous work has it. */

export const MID_CALL =
  "a bit generator cannot be drawn from while a draw from it is in progress, nor its state be used";

/** Asynchronous work that has a stream to itself: see `lend`. */
export interface Loan {
  pending: number;
  last: Promise<unknown>;
  state: unknown;
}

export class Lock {
  /** Why the stream cannot be used now. */
  lock: string | undefined = undefined;
  loan: Loan | undefined = undefined;

  checkFree(method: string): void {
    if (this.lock !== undefined) throw new Error(`${method}: ${this.lock}`);
  }

  /** For a call of a bit generator's methods. They may be the user's, and must not use the stream that called them. */
  whileLocked<A, B = void>(work: (a: A, b: B) => void, a: A, b?: B): void {
    const { lock } = this;
    this.lock = MID_CALL;
    try {
      work(a, b as B);
    } finally {
      this.lock = lock;
    }
  }
}
