/** A bit generator's state is a tree of plain objects, arrays and typed arrays, with scalars at the leaves. */
import { checkInteger, checkNumber, isList, wrongKind, wrongValue, type List } from "./arguments.js";

/** Returns a copy of `value` with the types of `model`, or throws an error that says where its shape differs. */
export function conform(value: unknown, model: unknown, path = "state"): unknown {
  if (typeof model === "bigint") return BigInt(checkInteger("restore", path, value));
  if (typeof model === "number") return checkNumber("restore", path, value);
  if (
    typeof value !== typeof model ||
    isList(value) !== isList(model) ||
    (value === null) !== (model === null)
  )
    wrongKind("restore", path, "of the kind that this bit generator has", value);
  if (typeof model !== "object" || model === null) return value;
  if (isList(model)) return conformList(value as List, model, path);
  const fields = value as Record<string, unknown>;
  return Object.fromEntries(
    Object.entries(model).map(([key, item]) => [key, conform(fields[key], item, `${path}.${key}`)]),
  );
}

function conformList(items: List, model: List, path: string): unknown[] {
  if (items.length !== model.length)
    wrongValue("restore", `the length of ${path}`, `${model.length}`, items.length);
  const copy = (model as unknown[]).map((item, i) => conform(items[i], item, path));
  // A typed array wraps what it cannot hold.
  if (!Array.isArray(model) && (copy as unknown[]).some((item, i) => item != items[i]))
    wrongValue("restore", path, "within the range of its typed array", items);
  return copy;
}

export function copyOf(state: unknown): unknown {
  if (isList(state)) return (state as unknown[]).map(copyOf);
  if (typeof state !== "object" || state === null) return state;
  const copy: Record<string, unknown> = { ...state };
  for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key]);
  return copy;
}
