/**
 * The layout of the WebAssembly memory that all kernels share. This file is both AssemblyScript and TypeScript: the
 * kernels, `src/` and `config/build-kernel.mjs` all read it. Its numbers are enums, which both compilers inline.
 *
 *     | Address: the call in progress | each module's data | the matrices' workspace | the streams' slots |
 *
 * The memory has its full size from the start, and a page that is never touched costs nothing. To grow it would detach
 * its buffer, after which V8 checks every typed array in the process for that at each access.
 */

/** Raise it with any change below. A package has the layout compiled in, and a `core` with another one refuses it. */
export const enum Layout {
  Version = 3,
}

export const enum Count {
  /** The most values that a kernel writes at once. With the window, they stay in the first-level cache. */
  Block = 1024,
  Parameters = 3,
  /** The most words that a large call reads ahead. */
  WindowWords = 4096,
  /** The most words that a stream reads ahead between calls. */
  SlotWords = 512,
  Slots = 2048,
}

export const enum Bytes {
  Page = 65536,
  /** A block of doubles, and a margin for SIMD loops that run past its end. */
  Block = 8 * Count.Block + 64,
  /** A header, and then a margin: a kernel may write one word before the words. */
  SlotHeader = 48,
  /** A bit generator may write 8 words too many. */
  Slot = Bytes.SlotHeader + 4 * Count.SlotWords + 48,
}

/** The 32-bit cells of a stream's header. */
export const enum Cell {
  /** The byte offsets of the next word and of the end of the words. */
  Cursor,
  End,
  /** NumPy's `has_uint32` and `uinteger`: the upper half of a 64-bit output, kept for the next 32-bit draw. */
  HasSpare,
  Spare,
  /** Only a header in this memory has the rest. These three tell a kernel the width of the outputs: see `words.ts`. */
  Rotation,
  MantissaMask,
  MantissaShift,
  /** A `Mode`. */
  Mode,
}

/** What happens when a kernel runs out of words. */
export const enum Mode {
  /** JavaScript refills them. */
  Blocks,
  /** The draw fails: see `scalar.ts`. */
  Scalar,
  /** It has happened in a scalar kernel. */
  OutOfWords,
}

/** Where JavaScript and the kernels exchange the call in progress. */
export const enum Address {
  /** A copy of the header of the stream that is being read. */
  Header = 1024,
  /** The bytes from one value's parameters to the next's: 0 or 8. */
  ParameterStride = Address.Header + 32,
  /** 1 if the last three columns are in use. */
  HasResidues = Address.ParameterStride + 4,
  /** NumPy's `has_gauss` and `gauss`, as two doubles. */
  CachedNormal = Address.Header + 48,
  /** The block of results. */
  Out = Address.Header + 64,
  /** Where `toDoubles` writes. A kernel may use it meanwhile. */
  Scratch = Address.Out + Bytes.Block,
  /** A block for each parameter, and then one each for what rounding to a double took from a large integer. */
  Columns = Address.Scratch + Bytes.Block,
  /** The words of a large call, with the same margins as those of a slot. */
  Window = Address.Columns + 2 * Count.Parameters * Bytes.Block + 64,
  /** As many words again, which a bit generator writes here when they are for an array outside this memory. */
  Output = Address.Window + 4 * Count.WindowWords + 64,
}

/** The first page of each part. A module's part has the name of its package, and ends where the next one starts. */
export const enum Page {
  Generator = 2,
  Legacy = 18,
  Pcg64 = 30,
  Sfc64 = 31,
  Philox = 32,
  Mt19937 = 33,
  Math = 36,
  Python = 39,
  Torch = 41,
  Workspace = 43,
  Slots = 107,
  End = Page.Slots + 68,
}
