export { BLOCK, BLOCK_WORDS } from "./block";
export { BOUNDS, narrowIntegers, shuffleOffsets, wideIntegers } from "./integers";
export { normal32, normal64, normalPairs } from "./normal";
export { scale32 } from "./scale";
export { exponential64, uniform32, uniform64 } from "./uniform";
