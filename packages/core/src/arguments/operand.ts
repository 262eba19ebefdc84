/** Numeric arguments, of any form, as flat doubles and a shape. */
import { checkInteger, isList, show } from "@nprand/seedsequence/internal";
import { allocate, MAX_DIMENSIONS, typedArrayName } from "../arrays.js";
import { readNDArray } from "./ndarray.js";

export interface Operand {
  name: string;
  data: Float64Array;
  shape: readonly number[];
  /** For integers of which some lie beyond ±2^53: each exact value less its rounded one in `data`. */
  residues?: Float64Array;
}

const NO_SHAPE: readonly number[] = [];
/** Nested arrays may share rows, so that a small argument can stand for more values than memory holds. */
const MAX_NESTED_VALUES = 1 << 28;

/** A parameter that may be a plain number, as an `Operand`. */
export function asOperand(name: string, value: number | Operand): Operand {
  if (typeof value !== "number") return value;
  const data = new Float64Array(1);
  data[0] = value;
  return { name, data, shape: NO_SHAPE };
}

/** The place of a flat index in a shape, as `[1][2]`. */
export function showIndex(shape: readonly number[], flat: number): string {
  let text = "";
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    text = `[${flat % shape[axis]}]${text}`;
    flat = Math.floor(flat / shape[axis]);
  }
  return text;
}

/** An operand's value as it was given. */
export function exactValue({ data, residues }: Operand, i: number): number | bigint {
  return residues ? BigInt(data[i]) + BigInt(residues[i]) : data[i];
}

function nestedShape(method: string, name: string, value: unknown): number[] {
  const shape: number[] = [];
  let places = 1;
  for (let level = value; isList(level); level = level[0]) {
    if (shape.push(level.length) > MAX_DIMENSIONS) {
      throw new RangeError(`${method}: ${name} must nest at most ${MAX_DIMENSIONS} deep, got ${show(value)}`);
    }
    if ((places *= level.length) > MAX_NESTED_VALUES) {
      throw new RangeError(
        `${method}: ${name} must hold at most ${MAX_NESTED_VALUES} values, got ${show(value)}`,
      );
    }
  }
  return shape;
}

function storeItem(method: string, operand: Operand, i: number, item: unknown, integer: boolean): void {
  const label = (): string => operand.name + showIndex(operand.shape, i);
  if (typeof item !== "bigint") {
    if (isList(item))
      throw new RangeError(`${method}: ${operand.name} is ragged: ${label()} is ${show(item)}`);
    if (integer) checkInteger(method, label(), item);
    throw new TypeError(`${method}: ${label()} must be a number, got ${show(item)}`);
  }
  const rounded = (operand.data[i] = Number(item));
  if (Math.abs(rounded) > (integer ? 2 ** 64 : Number.MAX_VALUE)) {
    throw new RangeError(`${method}: ${label()} is out of range, got ${show(item)}`);
  }
  if (integer && Math.abs(rounded) >= 2 ** 53) {
    (operand.residues ??= new Float64Array(operand.data.length))[i] = Number(item - BigInt(rounded));
  }
}

function storeRow(
  method: string,
  operand: Operand,
  at: number,
  row: ArrayLike<unknown>,
  integer: boolean,
): void {
  const { data } = operand;
  for (let i = 0; i < row.length; i++) {
    const item = row[i];
    if (typeof item === "number" && (!integer || isExactInteger(item))) data[at + i] = item;
    else storeItem(method, operand, at + i, item, integer);
  }
}

export function isExactInteger(value: number): boolean {
  return Math.floor(value) === value && Math.abs(value) <= 2 ** 53;
}

function fromFlat(
  method: string,
  name: string,
  flat: ArrayLike<unknown>,
  shape: readonly number[],
  integer: boolean,
): Operand {
  const kind = typedArrayName(flat);
  if (kind && !kind.startsWith("Big")) {
    const data = kind === "Float64Array" ? (flat as Float64Array) : new Float64Array(flat as Float32Array);
    if (integer && kind.startsWith("Float")) {
      for (let i = 0; i < data.length; i++) {
        if (!isExactInteger(data[i])) checkInteger(method, name + showIndex(shape, i), data[i]);
      }
    }
    return { name, data, shape };
  }
  const operand = { name, data: allocate(method, Float64Array, shape, name), shape };
  storeRow(method, operand, 0, flat, integer);
  return operand;
}

/** Reads a number, a `bigint`, a nested or typed array, or an `NDArray`. Nothing else is coerced. */
export function toOperand(method: string, name: string, value: unknown, integer = false): Operand {
  if (typeof value === "number" && (!integer || isExactInteger(value))) return asOperand(name, value);
  const array = readNDArray(method, name, value);
  if (typedArrayName(value))
    return fromFlat(method, name, value as Float64Array, [(value as Float64Array).length], integer);
  if (array) return fromFlat(method, name, array.data, array.shape, integer);
  const shape = nestedShape(method, name, value);
  if (shape.length <= 1)
    return fromFlat(method, name, shape.length ? (value as unknown[]) : [value], shape, integer);

  const operand = { name, data: allocate(method, Float64Array, shape, name), shape };
  let at = 0;
  const visit = (level: unknown, axis: number): void => {
    if (!isList(level) || level.length !== shape[axis]) {
      throw new RangeError(
        `${method}: ${name} is ragged: a row of ${shape[axis]} was expected, got ${show(level)}`,
      );
    }
    if (axis < shape.length - 1) for (let i = 0; i < level.length; i++) visit(level[i], axis + 1);
    else storeRow(method, operand, (at += level.length) - level.length, level, integer);
  };
  visit(value, 0);
  return operand;
}
