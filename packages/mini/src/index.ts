export { defineBitGenerator, type BitGenerator, type BitGeneratorDefinition } from "./bit-generator.js";
export type { Copy } from "./copyable.js";
export { defaultRng, Generator } from "./generator.js";
export { PCG64 } from "./pcg64.js";
export type { Seed } from "./seed-sequence.js";
