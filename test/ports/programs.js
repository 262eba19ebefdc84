/** Random programs for the two ports. They use only exact arithmetic, so a seed gives one program on every engine. */
import { Dice } from "../numpy/dice.js";
import * as python from "./python-calls.js";
import * as torch from "./torch-calls.js";

class PortDice extends Dice {
  /** Between two powers of ten, with each decade as likely. */
  magnitude(low, high) {
    return Number(`${this.between(1, 10)}e${this.integer(low, high - 1)}`);
  }

  /** An integer of up to so many bits, however many. */
  long(bits) {
    const words = this.list(Math.ceil(bits / 32), () => BigInt(this.word()));
    return BigInt.asUintN(
      bits,
      words.reduce((integer, word) => (integer << 32n) | word, 0n),
    );
  }

  signed(value) {
    return this.chance(0.3) && value ? -value : value;
  }

  /** Calls one of the functions. */
  oneOf(...makers) {
    return this.pick(...makers)();
  }
}

/** The inverse of the runner's `decode`. */
export function encode(value) {
  if (typeof value === "bigint") return `#${value}n`;
  if (typeof value === "number")
    return Object.is(value, -0) ? "#-0" : Number.isFinite(value) ? value : `#${value}`;
  if (typeof value !== "object" || value === null) return value ?? null;
  return Array.isArray(value)
    ? value.map(encode)
    : Object.fromEntries(Object.entries(value).map(([key, x]) => [key, encode(x)]));
}

/** The positions are compared before the swap of states, and at the end. */
export function randomProgram(port, seed) {
  const dice = new PortDice(seed);
  const { CALLS, seeding } = { python, torch }[port];
  const some = () =>
    dice.list(dice.integer(1, 5), () => {
      const method = dice.pick(...Object.keys(CALLS));
      return dice.chance(0.03) ? seeding(dice) : [method, ...CALLS[method](dice)];
    });
  const before = [seeding(dice), ...some(), ["position", []]];
  return { port, calls: encode([...before, ...some(), ["position", []]]), swapAt: before.length };
}
