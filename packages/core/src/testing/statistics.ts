/** A quick test for gross faults, such as a missing half or a weak low bit. A sound generator fails once in 10^7. */

/** Standard deviations of a bit's count. */
const MAX_BIAS = 6.5;
/** Chi-square with 255 degrees of freedom lies outside these with a probability under 10^-9 on each side. */
const CHI_SQUARE = { low: 140, high: 420 };

function biasedBit(words: Uint32Array, stride: number): string | undefined {
  const outputs = words.length / stride;
  for (let bit = 0; bit < 32 * stride; bit++) {
    let ones = 0;
    for (let i = bit >> 5; i < words.length; i += stride) ones += (words[i] >>> (bit & 31)) & 1;
    if (Math.abs(2 * ones - outputs) > MAX_BIAS * Math.sqrt(outputs)) {
      return `bit ${bit} is set in ${ones} of ${outputs} outputs, far from half. Check "bits", and each shift and mask.`;
    }
  }
  return undefined;
}

/** Counts the pairs that four bits of one output make with the same bits of the next. */
function dependentBits(words: Uint32Array, stride: number): string | undefined {
  const expected = words.length / (2 * stride) / 256;
  for (let bit = 0; bit < 32 * stride; bit += 4) {
    const nibble = (i: number): number => (words[i] >>> (bit & 31)) & 15;
    const counts = new Uint32Array(256);
    for (let i = bit >> 5; i < words.length; i += 2 * stride) counts[16 * nibble(i) + nibble(i + stride)]++;
    const chiSquare = counts.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
    if (chiSquare < CHI_SQUARE.low || chiSquare > CHI_SQUARE.high) {
      return `bits ${bit} to ${bit + 3} of one output tell something of the next (chi-square ${Math.round(chiSquare)}, where about 255 is expected).`;
    }
  }
  return undefined;
}

function repeats(words: Uint32Array, stride: number): string | undefined {
  let repeats = 0;
  for (let i = 0; i + 1 < words.length; i += 2) repeats += Number(words[i] === words[i + 1]);
  if (repeats > 2) return `${repeats} words equal the word after them. Write each half of an output once.`;
  for (let i = stride; i + 4 <= words.length; i += stride) {
    const back = words.length - 4 - i;
    if ([0, 1, 2, 3].every((k) => words[back + k] === words[back + i + k])) {
      return `the outputs repeat after ${i / stride}.`;
    }
  }
  return undefined;
}

/** @param stride - The words of one output. */
export function smokeTest(words: Uint32Array, stride: number): string | undefined {
  return repeats(words, stride) ?? biasedBit(words, stride) ?? dependentBits(words, stride);
}
