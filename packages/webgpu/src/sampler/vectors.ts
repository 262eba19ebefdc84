/** Checks the calls whose draws are vectors. Their shaders are in shaders/vectors. */
import { checkChoice, checkOutcomes, checkRank, rule, show, showShape, warn } from "@nprand/core/internal";
import { declarationOf } from "../declarations.js";
import { contentsOf } from "../gpu-array.js";
import { factorise, reproduces } from "./covariance.js";
import { LARGEST } from "./distributions.js";
import { vectorKernel, type VectorName } from "./kernels.js";
import { between, checkParameter, lengthOf, type Parameter } from "./parameters.js";
import { bindCall, checkApart, place, type Args } from "./placement.js";
import { STREAM_COST, type Plan } from "./work.js";

/** One thread draws a whole vector. This keeps it short, and below the 65,535 turns after which lavapipe ends all loops. */
const MOST_DIMENSIONS = 256;

interface Vectors {
  width: number;
  parameters: Parameter[];
  /** The cost of each value of a vector. */
  cost: number;
}

function checkWidth(method: string, name: string, width: number): number {
  if (width >= 1 && width <= MOST_DIMENSIONS) return width;
  throw new RangeError(
    `${method}: ${name} must have from 1 to ${MOST_DIMENSIONS} values on the GPU, got ${width}`,
  );
}

/** A parameter with one value for each dimension. */
function checkVector(method: string, name: string, least: number, args: Args, device: GPUDevice): Parameter {
  const declared = { name, dtype: "float32", rule: between(least, LARGEST) } as const;
  const vector = checkParameter(method, declared, args[name], device);
  if (vector.shape?.length !== 1) {
    throw new RangeError(
      `${method}: ${name} must be 1-dimensional, got the shape ${showShape(vector.shape ?? [])}`,
    );
  }
  checkWidth(method, name, vector.length);
  return { ...vector, perDraw: 0 };
}

function dirichlet(args: Args, device: GPUDevice): Vectors {
  const alpha = checkVector("dirichlet", "alpha", 0, args, device);
  const stray = alpha.values?.findIndex((x) => x > 0 && x < 1e-30) ?? -1;
  if (stray >= 0) {
    throw new RangeError(
      `dirichlet: alpha[${stray}] must be 0 or at least 1e-30, got ${alpha.values![stray]}`,
    );
  }
  if (alpha.values?.every((x) => x === 0)) {
    throw new RangeError("dirichlet: alpha must have a value above 0, got only zeros");
  }
  return { width: alpha.length, parameters: [alpha], cost: STREAM_COST };
}

/** As in `Generator`, the last outcome of a row takes what the others leave. */
function withRemainders(pvals: Float64Array, width: number): Float64Array {
  const chances = pvals.slice();
  for (let end = width - 1; end < chances.length; end += width) {
    const left = chances.subarray(end + 1 - width, end).reduce((rest, p) => rest - p, 1);
    chances[end] = Math.max(left, 0);
  }
  return chances;
}

function multinomial(args: Args, device: GPUDevice): Vectors {
  const name = "multinomial";
  const n = checkParameter(
    name,
    { name: "n", dtype: "int32", rule: between(0, 0x7fffffff, true) },
    args.n,
    device,
  );
  const pvals = checkParameter(
    name,
    { name: "pvals", dtype: "float32", rule: between(0, 1) },
    args.pvals,
    device,
  );
  if (pvals.values) checkOutcomes(name, { data: pvals.values, shape: pvals.shape ?? [] });
  // A result that was drawn without a size is flat, but remembers its rows.
  const columns = contentsOf(args.pvals)?.layout.columns ?? 1;
  const width = checkWidth(name, "a row of pvals", columns > 1 ? columns : pvals.shape!.at(-1)!);
  const values = pvals.values && withRemainders(pvals.values, width);
  const perDraw = pvals.length === width ? 0 : width;
  return { width, parameters: [n, { ...pvals, values, perDraw }], cost: STREAM_COST };
}

function multivariateNormal(args: Args, device: GPUDevice): Vectors {
  const name = "multivariateNormal";
  const mean = checkVector(name, "mean", -LARGEST, args, device);
  const width = mean.length;
  const algorithm = checkChoice(name, "method", args.method, ["svd", "eigh", "cholesky"]);
  const policy = checkChoice(name, "checkValid", args.checkValid, ["warn", "raise", "ignore"]);
  const [tol] = checkRank(name, "tol", args.tol, rule(">= 0", 0, Infinity), 0).data;
  const cov = checkParameter(name, { ...mean, name: "cov" }, args.cov, device);
  if (!cov.values) throw new TypeError(`${name}: cov must be an array in JavaScript, got values on the GPU`);
  if (String(cov.shape) !== String([width, width])) {
    throw new RangeError(
      `${name}: cov must have the shape [${width}, ${width}] for this mean, got ${showShape(cov.shape ?? [])}`,
    );
  }
  const factor = factorise(cov.values, width);
  if (algorithm === "cholesky" && factor.rank < width) {
    throw new RangeError(`${name}: cov must be positive-definite for "cholesky", got ${show(args.cov)}`);
  }
  if (policy !== "ignore" && !reproduces(factor, cov.values, tol)) {
    const fault = `${name}: cov must be symmetric positive-semidefinite, got ${show(args.cov)}`;
    if (policy === "raise") throw new RangeError(fault);
    warn("NPRAND_COVARIANCE", fault);
  }
  const values = Float64Array.from([factor.order, ...factor.rows].flat());
  return {
    width,
    parameters: [mean, { ...cov, values, length: values.length, perDraw: 0 }],
    cost: 4 + width / 4,
  };
}

const CHECKS = { dirichlet, multinomial, multivariateNormal };

export function planVectors(name: VectorName, given: readonly unknown[], device: GPUDevice): Plan {
  const { positional, required, defaults, algorithms } = declarationOf(name);
  const args = bindCall({ name, positional, required, defaults, keywords: algorithms && ["method"] }, given);
  const { width, parameters, cost } = CHECKS[name](args, device);
  // The parameters that may have a value, or a row, for each vector.
  const varying = parameters.flatMap(({ perDraw = 1, ...parameter }) =>
    perDraw > 0 ? [{ ...parameter, length: parameter.length / perDraw }] : [],
  );
  const placed = place(
    name,
    name === "multinomial" ? "int32" : "float32",
    args,
    device,
    lengthOf(varying) ?? 1,
    width,
  );
  const draws = placed.layout.length / width;
  for (const { name: key, length, shape = [] } of varying.filter(({ length }) => length !== 1)) {
    const [own, wanted] = [key === "n" ? shape : shape.slice(0, -1), placed.layout.shape?.slice(0, -1) ?? []];
    if (length !== draws || (own.length > 1 && wanted.length > 1 && String(own) !== String(wanted))) {
      throw new RangeError(
        `${name}: ${key} must be the same for all ${draws} vectors, or have ${key === "n" ? "a value" : "a row"} ` +
          `for each, got the shape ${showShape(shape)}`,
      );
    }
  }
  for (const parameter of parameters) checkApart(name, parameter, placed.layout, false);
  const extra = [width, parameters[1]?.perDraw ?? 0];
  return { ...placed, kernel: vectorKernel(name), parameters, width, cost: cost * width, extra };
}
