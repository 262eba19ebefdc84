/** Reads one word as a number, as Python would. Each function returns `undefined` for a word of another kind. */

const DIGITS = String.raw`\d+(?:_\d+)*`;
const DECIMAL = new RegExp(
  String.raw`^([+-]?)(?=\.?\d)(${DIGITS})?(?:\.(${DIGITS})?)?(?:e([+-]?\d+))?$`,
  "i",
);
const INTEGER = new RegExp(String.raw`^([+-]?)(${DIGITS}|0x[\da-f]+(?:_[\da-f]+)*)$`, "i");
/** An exponent adds at most so many digits to an integer. No double has more. */
const MOST_ZEROS = 308;

/** Documents write the minus sign as U+2212. */
const withHyphens = (word: string): string => word.replaceAll("−", "-");

/** The `000` of `1,000`, or a postcode. */
export const hasLeadingZero = (word: string): boolean => /^0\d/.test(word);

/** An integer written out in decimal or hexadecimal, of any length. */
export function readLiteral(word: string): bigint | undefined {
  const [, sign, digits] = INTEGER.exec(withHyphens(word)) ?? [];
  if (!digits) return undefined;
  const magnitude = BigInt(digits.replaceAll("_", ""));
  return sign === "-" ? -magnitude : magnitude;
}

/** The exact value of a word that stands for an integer, such as `1e6` or `2.5e18`. */
export function readInteger(word: string): bigint | undefined {
  const match = DECIMAL.exec(withHyphens(word));
  if (!match) return readLiteral(word);
  const [sign, whole, fraction, exponent] = match.slice(1).map((part = "") => part.replaceAll("_", ""));
  const digits = whole + fraction;
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  if (end === 0) return 0n;
  const zeros = Number(exponent) + whole.length - end;
  if (zeros < 0 || Number(exponent) > MOST_ZEROS) return undefined;
  return BigInt(sign + digits.slice(0, end) + "0".repeat(zeros));
}

/** The nearest double. */
export function readDouble(word: string): number | undefined {
  const text = withHyphens(word).replace(/^([+-]?)np\.(?=inf$|nan$)/, "$1");
  if (/^[+-]?inf(inity)?$/i.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  if (/^[+-]?nan$/i.test(text)) return NaN;
  if (DECIMAL.test(text)) return Number(text.replaceAll("_", ""));
  const literal = readLiteral(text);
  return literal === undefined ? undefined : Number(literal);
}

/** A double, or a `bigint` where that keeps the digits of a 64-bit integer. The library takes either for any number. */
export function readNumber(word: string): number | bigint | undefined {
  const double = readDouble(word);
  const size = Math.abs(double ?? 0);
  return size >= 2 ** 53 && size <= 2 ** 64 ? (readInteger(word) ?? double) : double;
}

/** Python's `1.5`, `2j` or `1.5-2j`. */
export function readComplex(word: string): [real: number, imag: number] | undefined {
  const text = withHyphens(word);
  let parts = [text, "0"];
  if (/j$/i.test(text)) {
    const sign = Math.max(0, text.slice(1).search(/(?<!e)[+-]/i) + 1);
    parts = [text.slice(0, sign).trim() || "0", text.slice(sign, -1).replace(/^([+-]) +/, "$1")];
  }
  const [real, imag] = parts.map(readDouble);
  return real === undefined || imag === undefined ? undefined : [real, imag];
}
