import { declareDistribution, type Declaration, type Method } from "@nprand/core/internal";
import { kernels } from "./kernels.js";

/** Makes the method of a distribution, whose kernel `assembly/index.ts` exports under the same name. */
export function distribution(declaration: Declaration): Method {
  return declareDistribution(kernels, "RandomState", declaration);
}
