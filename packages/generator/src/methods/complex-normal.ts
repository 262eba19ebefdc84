import {
  checkOperand,
  findFault,
  FINITE,
  method,
  planResult,
  present,
  REAL,
  resultToOverwrite,
  rule,
  scanBroadcast,
  type Job,
  type Method,
  type Operand,
  type Rule,
} from "@nprand/core/internal";
import { kernels } from "../kernels.js";

const NAME = "complexNormal";
const VARIANCE = rule(">= 0 and finite", 0, Number.MAX_VALUE);
const ZERO = rule("0", 0, 0);

function readComplex(name: string, value: unknown, realRule: Rule, imagRule: Rule): [Operand, Operand] {
  if (typeof value !== "object" || value === null || !("real" in value)) {
    return [checkOperand(NAME, name, value, realRule), checkOperand(NAME, name, 0, imagRule)];
  }
  const { real, imag } = value as { real: unknown; imag?: unknown };
  return [
    checkOperand(NAME, `${name}.real`, real, realRule),
    checkOperand(NAME, `${name}.imag`, imag, imagRule),
  ];
}

/** The slack lets through a relation of modulus `gamma` whose parts were rounded. */
function faultOfRelation(gamma: number, real: number, imag: number): string | undefined {
  const [x, y] = [real && real / gamma, imag && imag / gamma];
  return x * x + y * y <= 1 + 1e-15
    ? undefined
    : `relation must have a modulus <= gamma, got { real: ${real}, imag: ${imag} } and gamma ${gamma}`;
}

/** Turns standard normals into draws, by the Cholesky factor of the parts' covariance. */
function correlate(columns: Float64Array[], count: number, real: Float64Array, imag: Float64Array): void {
  const [locReal, locImag, gamma, relationReal, relationImag] = columns;
  let spreadReal = 0;
  let spreadImag = 0;
  let rho = 0;
  let rest = 0;
  for (let i = 0; i < count; i++) {
    if (
      i === 0 ||
      gamma[i] !== gamma[i - 1] ||
      relationReal[i] !== relationReal[i - 1] ||
      relationImag[i] !== relationImag[i - 1]
    ) {
      spreadReal = Math.sqrt(Math.max(0, gamma[i] / 2 + relationReal[i] / 2));
      spreadImag = Math.sqrt(Math.max(0, gamma[i] / 2 - relationReal[i] / 2));
      const product = spreadReal * spreadImag;
      rho = product && Math.max(-1, Math.min(1, relationImag[i] / 2 / product));
      rest = Math.sqrt(1 - rho * rho);
    }
    imag[i] = locImag[i] + spreadImag * (rho * real[i] + rest * imag[i]);
    real[i] = locReal[i] + spreadReal * real[i];
  }
}

/**
 * Draws from the complex normal distribution, which NumPy lacks. The two parts are jointly normal, with the variances
 * (Γ ± Re C)/2 and the covariance (Im C)/2; for C = 0 the density is exp(-|z - μ|²/Γ) / πΓ. A draw takes two standard
 * normals. A complex number is `{ real, imag }`, and in a result with `size` each part is an array.
 *
 * - `loc`: the mean μ.
 * - `gamma`: the variance Γ = E|z - μ|², real and >= 0.
 * - `relation`: the pseudo-variance C = E(z - μ)², of modulus at most `gamma`.
 *
 * @throws `RangeError` if `gamma` or `relation` breaks its rule or is not finite.
 * @example
 * ```ts
 * rng.complexNormal({ real: 0, imag: 10 }, 2); // => { real: 0.30471707975443135, imag: 8.960015893759504 }
 * ```
 */
export const complexNormal: Method = method(
  {
    name: NAME,
    positional: ["loc", "gamma", "relation", "size"],
    required: 0,
    defaults: { loc: 0, gamma: 1, relation: 0 },
    result: "complex128",
    ranks: { loc: 0, gamma: 0, relation: 0 },
    broadcasts: ["loc", "gamma", "relation"],
    divisible: true,
    notInNumpy: true,
  },
  (stream, [loc, givenGamma, givenRelation, size]) => {
    const [gamma, gammaImag] = readComplex("gamma", givenGamma, VARIANCE, ZERO);
    const relation = readComplex("relation", givenRelation, FINITE, FINITE);
    const operands = [...readComplex("loc", loc, REAL, REAL), gamma, ...relation];
    const plan = planResult(NAME, [...operands, gammaImag], { size }, "float64");
    const fault = findFault(NAME, [gamma, ...relation], faultOfRelation);
    if (fault) throw new RangeError(`${NAME}: ${fault}`);
    const real = resultToOverwrite<Float64Array>(NAME, plan);
    const imag = resultToOverwrite<Float64Array>(NAME, plan);

    const job: Job = { kernel: "standardNormal", operands: [], shape: [real.length, 2], dtype: "float64" };
    return kernels.run(NAME, stream, (instance) => {
      const normals = instance.view<Float64Array>("float64");
      instance.blocks(job, (count, start) => {
        for (let k = 0, i = start / 2; k < count; k += 2, i++) {
          real[i] = normals[k];
          imag[i] = normals[k + 1];
        }
      });
      scanBroadcast(operands, plan.shape, (columns, count, start) =>
        correlate(columns, count, real.subarray(start), imag.subarray(start)),
      );
      return { real: present(plan, real), imag: present({ ...plan, shape: [...plan.shape] }, imag) };
    });
  },
);
