import { extname } from "node:path";
import type { Result } from "../draw/result.js";
import { quote, UsageError } from "../errors.js";
import { npyHeader, toBytes } from "./binary.js";
import { textEncoder, type Encoder } from "./text.js";

export const FORMATS = ["text", "csv", "json", "npy", "raw"] as const;

export type Format = (typeof FORMATS)[number];

const EXTENSIONS: Record<string, Format | undefined> = {
  ".txt": "text",
  ".csv": "csv",
  ".json": "json",
  ".npy": "npy",
  ".raw": "raw",
  ".bin": "raw",
};

/** Names that promise a format which this command does not write. */
const FOREIGN = /^\.(npz|gz|zip|bz2|xz|zst|parquet|h5|hdf5|mat|pkl|xlsx?|tsv)$/;

export function chooseFormat(named: string | undefined, path: string | undefined, fallback: Format): Format {
  if (named !== undefined) {
    const format = FORMATS.find((known) => known === named.toLowerCase());
    if (!format) throw new UsageError(`--format must be one of ${FORMATS.join(", ")}, got ${quote(named)}`);
    return format;
  }
  const extension = extname(path ?? "").toLowerCase();
  if (FOREIGN.test(extension)) {
    throw new UsageError(
      `cannot write a ${extension} file; name one of ${Object.keys(EXTENSIONS).join(", ")}`,
    );
  }
  return EXTENSIONS[extension] ?? fallback;
}

export const isBinary = (format: Format): format is "npy" | "raw" => format === "npy" || format === "raw";

export function encoderFor(format: Format, result: Result): Encoder {
  if (!isBinary(format)) return textEncoder(format, result);
  return { head: format === "npy" ? [npyHeader(result)] : [], encode: (block) => toBytes(result, block) };
}
