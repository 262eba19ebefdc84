/** Something that the user can mend. It ends the command with one line and no stack. */
export class Failure extends Error {
  readonly status: number = 1;
}

/** A fault in the command line. */
export class UsageError extends Failure {
  override readonly status = 2;
}

/** Runs library code, whose refusals are faults in the command line. */
export function asUsage<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof RangeError || error instanceof TypeError ? new UsageError(error.message) : error;
  }
}

/** What the user typed, short enough for one line. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}
