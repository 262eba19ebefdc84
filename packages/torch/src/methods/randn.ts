import { fillNormal } from "../floats.js";
import { newFloats, type NewFloats } from "../new-floats.js";

/**
 * Returns `size` standard normals. As in PyTorch, the values depend on how many are asked for: two calls do not give
 * those of one.
 *
 * One length gives a typed array. Several, or a list of them, give an `NDArray`.
 *
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.manualSeed(42);
 * torch.randn(2); // => [0.33669036626815796, 0.12880940735340118]
 * torch.randn(1, 4, 64, 64).shape; // => [1, 4, 64, 64]
 * ```
 */
export const randn: NewFloats = /* @__PURE__ */ newFloats("randn", (stream, spare, data) =>
  fillNormal("randn", stream, spare, data, { mean: 0, std: 1 }),
);
