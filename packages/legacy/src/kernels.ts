import { compiled } from "#kernel";
import { Kernels } from "@nprand/core/internal";

function refuse(message: string): never {
  throw new RangeError(message);
}

const stalls = (method: string, name: string) => (n: number, p: number) =>
  refuse(`${method}: ${name} is too small beside n for a draw to end, got ${p} for ${n} trials`);

/** The other side of `assembly/faults.ts`. */
const faults = {
  binomialStalls: stalls("binomial", "p"),
  multinomialStalls: stalls("multinomial", "a value of pvals"),
  populationIsWrong: (total: number, nsample: number) =>
    refuse(
      `hypergeometric: ngood + nbad must be >= nsample and < 2^63 - 2, got ${total} for nsample ${nsample}`,
    ),
};

/** Compiled on the first draw. */
export const kernels: Kernels = new Kernels(compiled, { faults }, true);
