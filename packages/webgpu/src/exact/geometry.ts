/** How the work is divided. None of it changes a value. */

/** The 32-bit words of one Philox block. */
export const BLOCK_WORDS = 8;
/** The words that a state can hold, which come first in a batch. */
export const HELD_WORDS = 16;
/** The words through which one thread follows a rejection sampler's chain of attempts. */
export const CHUNK_WORDS = 256;
/** How many words before its chunk that thread starts. */
export const RUN_UP = 8;
/**
 * The words of one batch. It bounds the scratch memory, and keeps every binding and dispatch within the limits
 * that all devices have.
 */
export const BATCH_WORDS = 2 ** 22;
/** Windows resets a GPU that one submission holds for two seconds. Two CPU cores run so many batches in under one. */
export const BATCHES_PER_SUBMISSION = 8;
/**
 * How far apart a rejection sampler's batches start. They overlap, so that an attempt that the end of one cuts off lies
 * in the first chunk of the next.
 */
export const BATCH_STRIDE = BATCH_WORDS - CHUNK_WORDS / 2;
/** From so many words, a direct draw compiles a second, faster kernel for all but the edges of a batch. */
export const INTERIOR_FROM = 2 ** 18;
