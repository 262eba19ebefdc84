import { typedArrayName, type Job, type TypedArray } from "@nprand/core/internal";
import type { State } from "./bit-generators.js";
import type { Split } from "./split.js";

/** What each thread of a call needs. */
export interface Task {
  method: string;
  job: Job;
  /** Without it, one thread draws all of the job. */
  split: Split | undefined;
  /** The bit generator before the call. */
  start: State;
  /** The result, in shared memory. */
  target: TypedArray;
  /** Whether the pool allocated it. Otherwise it is the caller's `out`. */
  isNew: boolean;
  ledger: SharedArrayBuffer;
}

/** A task with its target in parts: V8 copies a typed array's offset and length in bytes modulo 2^32. */
export interface Message extends Omit<Task, "target"> {
  target: { kind: string; buffer: ArrayBufferLike; byteOffset: number; length: number };
}

export function toMessage(task: Task): Message {
  const { buffer, byteOffset, length } = task.target;
  // A message would copy all of a parameter's buffer, or none of a shared one, which `out` may overlap.
  const operands = task.job.operands.map((operand) =>
    typeof operand === "number" ? operand : { ...operand, data: operand.data.slice() },
  );
  const kind = typedArrayName(task.target) as string;
  return { ...task, job: { ...task.job, operands }, target: { kind, buffer, byteOffset, length } };
}

export function fromMessage(message: Message): Task {
  const { kind, buffer, byteOffset, length } = message.target;
  const Class = Reflect.get(globalThis, kind) as new (
    ...view: [ArrayBufferLike, number, number]
  ) => TypedArray;
  return { ...message, target: new Class(buffer, byteOffset, length) };
}
