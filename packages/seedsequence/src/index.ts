export { randomEntropy, SeedSequence, SeedlessSeedSequence } from "./internal.js";
export type { Entropy, ISeedSequence, ISpawnableSeedSequence, Seed } from "./interfaces.js";
export type { SeedSequenceOptions, SeedSequenceState } from "./seed-sequence.js";
export type { Copy } from "./copyable.js";
