import { has32, outOfLine, peek32, skip32, withShortcut, WORDS, type Method } from "@nprand/core/internal";

/** The upper word of `draw * count`, whose lower word is `rest`. */
function upperWord(draw: number, count: number, rest: number): number {
  if (count < 65536) return (Math.imul(draw >>> 16, count) + (Math.imul(draw & 65535, count) >>> 16)) >>> 16;
  // Rounding moves the double by far less than the half that is added.
  return ((draw * count - rest) * 2.3283064365386963e-10 + 0.5) | 0;
}

/** Reads a single integer between 32-bit bounds straight from the buffer, which takes half the time of a scalar kernel. */
export function withQuickIntegers(integers: Method): Method {
  const slow = outOfLine(integers);
  const general = outOfLine(integers.general as Method);
  return withShortcut(integers, function (first, second) {
    const low = arguments.length === 1 ? 0 : first;
    const high = arguments.length === 1 ? first : second;
    if (arguments.length > 2 || typeof low !== "number" || typeof high !== "number")
      return Reflect.apply(general, this, arguments);
    const stream = this?.[WORDS];
    const count = (high - low) | 0;
    if (
      stream !== undefined &&
      stream.lock === undefined &&
      (low | 0) === low &&
      low + count === high &&
      count > 1 &&
      has32(stream.buffer)
    ) {
      const draw = peek32(stream.buffer) >>> 0;
      // Lemire's method, where the draw is surely accepted.
      const rest = Math.imul(draw, count) >>> 0;
      if (rest >= count) {
        // Any call may overflow the stack, so none comes after the draw is consumed.
        const value = low + upperWord(draw, count, rest);
        skip32(stream.buffer);
        return value;
      }
    }
    return +(Reflect.apply(slow, this, arguments) as number);
  });
}
