/** NumPy's `.npy` format, version 1.0, and the bare values that follow its header. WebAssembly hosts are little-endian. */
import { ARRAY_CLASSES } from "@nprand/core/internal";
import type { Block, Result } from "../draw/result.js";

const MAGIC = "\x93NUMPY\x01\x00";
const ALIGNMENT = 64;
/** NumPy leaves space for the first length to grow to this many digits, so that rows can be appended in place. */
const GROWTH_DIGITS = 21;

function descriptor({ dtype, itemLength }: Result): string {
  if (dtype === "str") return `<U${itemLength}`;
  if (dtype === "complex128") return "<c16";
  const bytes = ARRAY_CLASSES[dtype].BYTES_PER_ELEMENT;
  return `${bytes === 1 ? "|" : "<"}${dtype[0]}${bytes}`;
}

/** The header that `np.save` writes, byte for byte. */
export function npyHeader(result: Result): Uint8Array {
  const { shape } = result;
  const tuple = `(${shape.join(", ")}${shape.length === 1 ? "," : ""})`;
  const spare = shape.length > 0 ? GROWTH_DIGITS - String(shape[0]).length : 0;
  const text = `{'descr': '${descriptor(result)}', 'fortran_order': False, 'shape': ${tuple}, }${" ".repeat(spare)}`;
  const padding = ALIGNMENT - ((MAGIC.length + 2 + text.length + 1) % ALIGNMENT);
  const header = Buffer.from(`${MAGIC}..${text}${" ".repeat(padding)}\n`, "latin1");
  header.writeUInt16LE(text.length + padding + 1, MAGIC.length);
  return header;
}

/** What NumPy's `tobytes` gives. Strings are UTF-32, padded with zeros. */
export function toBytes({ itemLength = 0 }: Result, block: Block): Uint8Array {
  if (!Array.isArray(block)) return new Uint8Array(block.buffer, block.byteOffset, block.byteLength);
  const points = new Uint32Array(block.length * itemLength);
  block.forEach((item, i) => {
    let at = i * itemLength;
    for (const character of item) points[at++] = character.codePointAt(0) as number;
  });
  return new Uint8Array(points.buffer);
}
