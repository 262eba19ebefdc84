import { fillUniform } from "../floats.js";
import { newFloats, type NewFloats } from "../new-floats.js";

/**
 * Returns `size` numbers from 0 up to but not including 1.
 *
 * One length gives a typed array. Several, or a list of them, give an `NDArray`.
 *
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.manualSeed(42);
 * torch.rand(2); // => [0.8822692632675171, 0.9150039553642273]
 * torch.rand(2, 3).shape; // => [2, 3]
 * ```
 */
export const rand: NewFloats = /* @__PURE__ */ newFloats("rand", (stream, _spare, data) =>
  fillUniform("rand", stream, data),
);
