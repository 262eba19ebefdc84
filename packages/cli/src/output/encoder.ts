import type { Block } from "../draw/result.js";

/** Turns the blocks of one result, in order, into a file's contents. */
export interface Encoder {
  head: Iterable<Uint8Array | string>;
  encode(block: Block): Uint8Array | string;
}
