/** The short way for one draw of a vector, whose last parameter is a list of plain numbers. */
import { isList } from "@nprand/seedsequence/internal";
import type { Items } from "../arguments/sequence.js";
import { BLOCK } from "../kernel/instance.js";
import type { Kernels } from "../kernel/kernels.js";
import type { Machine } from "../kernel/machine.js";
import { CARRY, withShortcut, WORDS, type Method } from "./method.js";

/** Gets the list's `length` numbers at the start of `row`, and the argument before the list. */
type OfRow<T> = (row: Float64Array, length: number, first: number) => T;

/** Kept between calls, since it costs more to make than the draw. A call within a call makes its own. */
let kept: Float64Array | undefined;

/** Whether a list has something in it, and fits in one block. */
export function isShortList(value: unknown): value is Items {
  return isList(value) && value.length > 0 && value.length <= BLOCK;
}

/** Whether the first `length` numbers lie from `min` to `max`. */
export function areWithin(row: Float64Array, length: number, min: number, max: number): boolean {
  for (let i = 0; i < length; i++) if (!(row[i] >= min && row[i] <= max)) return false;
  return true;
}

/** `accepts` checks the arguments. Whatever it declines is left to the general method. */
export function withPlainRow(
  kernels: Kernels,
  general: Method,
  accepts: OfRow<boolean>,
  draw: (machine: Machine, ...args: Parameters<OfRow<void>>) => Float64Array,
): Method {
  const { name, required } = general.signature;
  return withShortcut(general, function (...args) {
    const stream = this?.[WORDS];
    const list = args[required - 1];
    const first = args[0] as number;
    if (!stream || args.length !== required || !isShortList(list)) return general.apply(this, args);
    const length = Math.min(list.length, BLOCK);
    const row = kept ?? new Float64Array(BLOCK);
    kept = undefined;
    let read = 0;
    for (let item; read < length && typeof (item = list[read]) === "number";) row[read++] = item;
    const result =
      read === length && accepts(row, length, first)
        ? kernels.run(name, stream, (machine) => draw(machine, row, length, first), this[CARRY])
        : general.apply(this, args);
    kept = row;
    return result;
  });
}
