import { compiled } from "#kernel";
import { declareDistribution, Kernels, type Declaration, type Method } from "@nprand/core/internal";

/** The compiled `assembly/` folder. */
export const kernels: Kernels = new Kernels(compiled);

/** Makes the method of a distribution, whose kernel `assembly/index.ts` exports under the same name. */
export function distribution(declaration: Declaration): Method {
  return declareDistribution(kernels, "Generator", declaration);
}
