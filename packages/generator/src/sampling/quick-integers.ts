import { withShortcut, WORDS, type Method } from "@nprand/core/internal";

/** Reads a single integer between 32-bit bounds straight from the stream, which takes half the time of a trial. */
export function withQuickIntegers(integers: Method): Method {
  return withShortcut(integers, function (first, second) {
    const low = arguments.length === 1 ? 0 : first;
    const high = arguments.length === 1 ? first : second;
    const stream = this?.[WORDS];
    if (
      arguments.length <= 2 &&
      typeof low === "number" &&
      typeof high === "number" &&
      stream !== undefined
    ) {
      const count = (high - low) | 0;
      const draw = (low | 0) === low && low + count === high && count > 1 ? stream.peek32() : -1;
      // Lemire's method, where the draw is surely accepted.
      const rest = Math.imul(draw, count) >>> 0;
      if (draw >= 0 && rest >= count) {
        stream.skip32();
        // The upper word of the product. Rounding moves the double by far less than the half that is added.
        return low + (((draw * count - rest) * 2.3283064365386963e-10 + 0.5) | 0);
      }
    }
    return integers.apply(this, arguments as unknown as unknown[]);
  });
}
