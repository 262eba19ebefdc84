/** NumPy's broadcasting. */
import { elementCount, MAX_LENGTH, showShape } from "../arrays.js";
import { showIndex, type Operand } from "./operand.js";

type Shaped = Pick<Operand, "name" | "shape">;

function listShapes(operands: readonly Shaped[]): string {
  const arrays = operands.filter(({ shape }) => shape.length > 0);
  return arrays.map(({ name, shape }) => `${name} ${showShape(shape)}`).join(" and ");
}

/** The shape that operands have in common. */
export function broadcastShape(method: string, operands: readonly Shaped[]): number[] {
  const common: number[] = [];
  for (const { shape } of operands) {
    while (common.length < shape.length) common.unshift(1);
    for (let own = 0, axis = common.length - shape.length; own < shape.length; own++, axis++) {
      if (common[axis] === 1) common[axis] = shape[own];
      else if (shape[own] !== 1 && shape[own] !== common[axis]) {
        throw new RangeError(`${method}: cannot broadcast the shapes of ${listShapes(operands)} together`);
      }
    }
  }
  // Joint rules are checked on every value before the result is allocated, which would take hours.
  if (elementCount(common) > MAX_LENGTH) {
    throw new RangeError(
      `${method}: the shapes of ${listShapes(operands)} must broadcast to at most 2^32 values, got ${showShape(common)}`,
    );
  }
  return common;
}

/** Throws unless the operands stretch to `shape`, which the parameter `name` asked for. */
export function checkBroadcastsTo(
  method: string,
  operands: readonly Shaped[],
  name: string,
  shape: readonly number[],
): void {
  for (const { shape: own } of operands) {
    const lead = shape.length - own.length;
    if (lead < 0 || own.some((length, axis) => length !== 1 && length !== shape[lead + axis])) {
      throw new RangeError(
        `${method}: ${name} must be a shape that ${listShapes(operands)} can broadcast to, got ${showShape(shape)}`,
      );
    }
  }
}

/** Writes the `count` values of `data` that stand at `start` and after, once its shape `own` is stretched to `shape`. */
export function spread(
  data: Float64Array,
  own: readonly number[],
  shape: readonly number[],
  start: number,
  count: number,
  column: Float64Array,
): void {
  // The first row needs no stretching, and is the whole of many short calls.
  if (start === 0 && count === data.length && count === own[own.length - 1]) return column.set(data);
  if (data.length === 1) return void column.fill(data[0], 0, count);
  const lead = shape.length - own.length;
  let first = 0;
  while (own[first] === 1) first++;

  if (elementCount(shape.slice(lead + first)) === data.length) {
    // Only leading axes are stretched, so the data repeats whole: copy one cycle, and double it.
    const offset = start % data.length;
    const head = Math.min(count, data.length - offset);
    let done = Math.min(count, data.length);
    column.set(data.subarray(offset, offset + head));
    if (head < done) column.set(data.subarray(0, done - head), head);
    for (; done < count; done *= 2) column.copyWithin(done, 0, Math.min(done, count - done));
    return;
  }

  // An odometer over the result's axes, which moves a row at a time.
  const last = own.length - 1;
  const place = new Array<number>(own.length);
  const strides = new Array<number>(own.length);
  let from = 0;
  for (let axis = last, rest = start, stride = 1; axis >= 0; stride *= own[axis--]) {
    place[axis] = rest % shape[lead + axis];
    rest = Math.floor(rest / shape[lead + axis]);
    strides[axis] = own[axis] === 1 ? 0 : stride;
    from += place[axis] * strides[axis];
  }
  const step = strides[last];
  for (let done = 0; done < count;) {
    const run = Math.min(count - done, shape[lead + last] - place[last]);
    for (let i = 0; i < run; i++, from += step) column[done++] = data[from];
    place[last] += run;
    for (let axis = last; axis >= 0 && place[axis] === shape[lead + axis]; axis--) {
      from -= place[axis] * strides[axis];
      place[axis] = 0;
      if (axis > 0) {
        place[axis - 1]++;
        from += strides[axis - 1];
      }
    }
  }
}

const CHUNK = 1024;

/** Calls `visit` with the broadcast values of some arrays, a chunk at a time, until it returns something. */
export function scanBroadcast<T>(
  arrays: readonly Pick<Operand, "data" | "shape">[],
  shape: readonly number[],
  visit: (columns: Float64Array[], count: number, start: number) => T | undefined,
): T | undefined {
  const total = elementCount(shape);
  if (total === 1) {
    return visit(
      arrays.map(({ data }) => data),
      1,
      0,
    );
  }
  const columns = arrays.map(() => new Float64Array(Math.min(total, CHUNK)));
  for (let start = 0; start < total; start += CHUNK) {
    const count = Math.min(CHUNK, total - start);
    arrays.forEach(({ data, shape: own }, k) => {
      if (start === 0 || data.length > 1) spread(data, own, shape, start, count, columns[k]);
    });
    const found = visit(columns, count, start);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** A test of one value's parameters together. It returns what is wrong, or nothing. */
export type JointTest = (a: number, b: number, c: number) => string | undefined;

/** Returns the first complaint of `test` about the broadcast operands, with its index. */
export function findFault(method: string, operands: readonly Operand[], test: JointTest): string | undefined {
  const shape = broadcastShape(method, operands);
  return scanBroadcast(operands, shape, ([a, b = a, c = a], count, start) => {
    for (let i = 0; i < count; i++) {
      const fault = test(a[i], b[i], c[i]);
      if (fault !== undefined) return fault + showPlace(shape, start + i);
    }
    return undefined;
  });
}

/** " at [1][2]", or nothing for a scalar. */
export function showPlace(shape: readonly number[], flat: number): string {
  return shape.length ? ` at ${showIndex(shape, flat)}` : "";
}
