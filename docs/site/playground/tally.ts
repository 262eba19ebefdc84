/** Counts the items of a sample that has no order to put on an axis. */
import { toTypeScript, type Literal } from "./literal.js";

export interface Tally {
  /** The commonest items, in the order of their labels. */
  items: { label: string; count: number }[];
  /** How many values are none of those. */
  others: number;
}

const MAX_ITEMS = 30;

export function tallyOf(values: readonly Literal[]): Tally {
  const counts = new Map<Literal, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  // Equal rows are different objects, and writing each of millions would be slow.
  const labelled = new Map<string, number>();
  for (const [value, count] of counts) {
    const label = toTypeScript(value);
    labelled.set(label, (labelled.get(label) ?? 0) + count);
  }
  const items = Array.from(labelled, ([label, count]) => ({ label, count }))
    .sort((a, b) => b.count - a.count)
    .slice(0, MAX_ITEMS)
    .sort((a, b) => a.label.localeCompare(b.label, "en", { numeric: true }));
  return { items, others: items.reduce((left, { count }) => left - count, values.length) };
}
