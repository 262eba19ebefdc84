/** The functions that NumPy takes from C's library, with the bits of glibc's. They are compiled in from `@nprand/math`. */
import { LONGEST_BLOCK } from "../../../math/assembly/block";
import { BLOCK } from "../core";

export { exp, expBlock } from "../../../math/assembly/exp";
export { expm1, expm1Block } from "../../../math/assembly/expm1";
export { log, logBlock } from "../../../math/assembly/log";
export { log1p } from "../../../math/assembly/log1p";
export { pow, powBlock } from "../../../math/assembly/pow";
export { invertExponentials } from "./inversion";
export { pick } from "./pick";

if (BLOCK > LONGEST_BLOCK) ERROR("A kernel's block would overrun the scratch space of the maths.");

/** C's cast on x86-64, where NaN and whatever is out of range give -2^63. The samplers reject that as negative. */
export function toInteger(x: f64): i64 {
  return abs(x) < 9223372036854775808.0 ? i64(x) : i64.MIN_VALUE;
}
