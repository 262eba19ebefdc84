/**
 * Prints packages/legacy/assembly/tables/maths.ts. The numbers are those of Arm's optimized-routines (MIT), which glibc
 * uses too. They are read from AssemblyScript's standard library, which has them but does not export them.
 *
 *     node scripts/tables/maths.mjs > packages/legacy/assembly/tables/maths.ts
 */
import { readFileSync } from "node:fs";

const ROWS = 128;
const source = readFileSync(new URL(import.meta.resolve("assemblyscript/std/assembly/util/math.ts")), "utf8");

/**
 * @param {string} name
 * @param {number} width
 */
function read(name, width) {
  const start = source.indexOf(`const ${name} =`);
  const words = source.slice(start, source.indexOf("]);", start)).match(/0x[0-9A-F]{16}|\b0(?=,)/g);
  if (words?.length !== ROWS * width) throw new Error(`${name} has changed in AssemblyScript's util/math.ts`);
  return Array.from({ length: ROWS }, (_, i) => words.slice(width * i, width * (i + 1)));
}

/**
 * @param {string} name
 * @param {string} meaning
 * @param {string[][]} rows
 */
function declare(name, meaning, rows) {
  const lines = rows.map((row) => `  ${row.join(", ").toLowerCase()},\n`).join("");
  return `\n/** ${meaning} */\n// prettier-ignore\nexport const ${name}: usize = memory.data<u64>([\n${lines}], 32);`;
}

const centres = read("LOG_DATA_TAB2", 2);
console.log(
  [
    "// The bits of doubles, written by scripts/tables/maths.mjs from Arm's optimized-routines (MIT).",
    declare(
      "LOG_TABLE",
      "For each of 128 intervals with a centre c: 1/c, log c, and c as a high and a low part.",
      read("LOG_DATA_TAB1", 2).map((row, i) => [...row, ...centres[i]]),
    ),
    declare(
      "POW_TABLE",
      "For each of 128 intervals with a centre c: 1/c, padding, and log c as a high and a low part.",
      read("POW_LOG_DATA_TAB", 4),
    ),
    declare(
      "EXP_TABLE",
      "For each 2^(k/128): its relative rounding error, and its bits less k·2^45.",
      read("EXP_DATA_TAB", 2),
    ),
  ].join("\n"),
);
