import { Generator } from "@nprand/generator";
import { drawOnCpu, invoke, type Call } from "../../../../docs/site/gpu-check/exact-calls.js";

export { CALLS, type Call } from "../../../../docs/site/gpu-check/exact-calls.js";

export function draw(generator: any, call: Call, size: unknown, more?: object): any {
  return generator instanceof Generator
    ? drawOnCpu(generator, call, size)
    : invoke(generator, call, size, more);
}
