import type { BitGenerator } from "../bit-generator.js";
import { copyState } from "../state/shape.js";
import { ownStreamOf } from "./stream-of.js";

/** Runs `work` at once with the lent bit generator free, at the state that the job was given. */
export type Borrow = <T>(work: () => T) => T;

/**
 * Lends a bit generator to asynchronous work, such as a GPU or a pool of threads.
 *
 * Jobs run one at a time in the order of these calls. Each gets the state that the one before it returned; a job that
 * rejects moves nothing. Until the last has settled, synchronous use throws an error that names the `borrower`.
 */
export async function lend<B extends BitGenerator, T>(
  bitGenerator: B,
  borrower: string,
  job: (state: B["state"], borrow: Borrow) => Promise<{ value: T; state: B["state"] }>,
): Promise<T> {
  const stream = ownStreamOf(bitGenerator, borrower);
  const loan = (stream.loan ??= { pending: 0, last: Promise.resolve(), state: bitGenerator.state });
  stream.lock ??= `the bit generator is in use by a pending ${borrower} call; await it first`;
  loan.pending++;
  const borrow: Borrow = (work) => {
    const { lock } = stream;
    stream.lock = undefined;
    try {
      bitGenerator.state = loan.state as B["state"];
      return work();
    } finally {
      stream.lock = lock;
    }
  };
  const run = async (): Promise<T> => {
    try {
      const { value, state } = await job(copyState(loan.state) as B["state"], borrow);
      loan.state = state;
      return value;
    } finally {
      if (--loan.pending === 0) {
        stream.lock = stream.loan = undefined;
        bitGenerator.state = loan.state as B["state"];
      }
    }
  };
  const result = loan.last.then(run, run);
  loan.last = result;
  return result;
}
