import { nextDouble, type WordStream } from "@nprand/core/internal";
import { log } from "../maths.js";
import { variate } from "../variate.js";

export interface NormalvariateMethod {
  /**
   * Draws from the normal distribution of mean `mu` (0) and standard deviation `sigma` (1), by Kinderman and Monahan's
   * ratio of uniforms. Its stream is not that of `gauss`.
   *
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).normalvariate(10, 2); // => 10.490652683415727
   * ```
   */
  normalvariate(mu?: number, sigma?: number | { sigma?: number }): number;
  normalvariate(keywords: { mu?: number; sigma?: number }): number;
}

/** 4 exp(-1/2) / √2, as Python rounds it. */
const WIDTH = 1.7155277699214135;

export function standardNormal(method: string, stream: WordStream): number {
  for (;;) {
    const across = nextDouble(stream, method) - 0.5;
    const height = 1 - nextDouble(stream, method);
    const z = (WIDTH * across) / height;
    if ((z * z) / 4 <= -log(height)) return z;
  }
}

export const normalvariate = variate(
  { name: "normalvariate", positional: ["mu", "sigma"], required: 0, defaults: { mu: 0, sigma: 1 } },
  (stream, mu, sigma) => mu + standardNormal("normalvariate", stream) * sigma,
);
