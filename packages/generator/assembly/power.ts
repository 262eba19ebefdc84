/** The power distribution, from one exponential. */
import { standardExponential } from "./exponential";
import { parameter, runLength, SCRATCH, outAt } from "./core";
import { expm1Block, powBlock } from "./maths";
import { negate } from "./transform";

export function power(n: i32): void {
  standardExponential(n);
  negate(outAt(0), SCRATCH, n);
  expm1Block(SCRATCH, n);
  negate(SCRATCH, SCRATCH, n);
  for (let i = 0, run = runLength(n); i < n; i += run)
    powBlock(SCRATCH + 8 * i, 1 / parameter(0, i), outAt(i), run);
}
