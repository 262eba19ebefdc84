import { has32, outOfLine, peek32, skip32, withShortcut, WORDS, type Method } from "@nprand/core/internal";

/** Reads a single integer between 32-bit bounds straight from the buffer, if its first attempt is accepted. */
export function withQuickRandint(randint: Method): Method {
  const general = outOfLine(randint.general as Method);
  return withShortcut(randint, function (first, second) {
    const low = arguments.length === 1 ? 0 : first;
    const high = arguments.length === 1 ? first : second;
    if (arguments.length > 2 || typeof low !== "number" || typeof high !== "number")
      return Reflect.apply(general, this, arguments);
    const stream = this?.[WORDS];
    const span = (high - low - 1) | 0;
    if (
      stream !== undefined &&
      stream.lock === undefined &&
      (low | 0) === low &&
      low + span + 1 === high &&
      span > 0 &&
      has32(stream.buffer)
    ) {
      const value = peek32(stream.buffer) & (-1 >>> Math.clz32(span));
      if (value <= span) {
        skip32(stream.buffer);
        return low + value;
      }
    }
    // Up to half of all attempts are rejected, so this is no slow path.
    return +(Reflect.apply(randint, this, arguments) as number);
  });
}
