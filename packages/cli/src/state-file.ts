/** The file of `--state`. */
import stubborn from "stubborn-fs";
import { Failure } from "./errors.js";
import { codeOf, explain, RETRY } from "./system-errors.js";

/** The longest state, that of a huge seed, is far below this. */
const MAX_BYTES = 2 ** 24;
/** The first byte of a pickle, from protocol 2 on. */
const PICKLE = 0x80;

/** Windows PowerShell's `>` writes UTF-16. The decoder drops a byte-order mark. */
function decode(path: string, bytes: Buffer): string {
  const start = bytes.toString("hex", 0, 2);
  const littleEndian = start === "fffe" || bytes[1] === 0;
  const bigEndian = start === "feff" || bytes[0] === 0;
  const text = new TextDecoder(littleEndian ? "utf-16le" : bigEndian ? "utf-16be" : "utf-8").decode(bytes);
  if (!/[\0\ufffd]/.test(text)) return text;
  const kind = bytes[0] === PICKLE ? "a Python pickle" : "binary data";
  throw new Failure(
    `cannot resume from ${path}: it holds ${kind}, not text; ` +
      "in Python, write the file with print(rng.bit_generator.state, file=f)",
  );
}

/** Returns the text of a state file, or nothing if there is no such file. */
export function readStateFile(path: string): string | undefined {
  try {
    // On Windows the file is busy while another run replaces it.
    const stats = stubborn.retry.statSync(RETRY)(path);
    if (!stats.isFile()) throw new Failure(`cannot keep a state in ${path}: it is not a regular file`);
    if (stats.size > MAX_BYTES)
      throw new Failure(`cannot resume from ${path}: it is too large to be a state`);
    return decode(path, stubborn.retry.readFileSync(RETRY)(path));
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw explain(`read ${path}`, error);
  }
}
