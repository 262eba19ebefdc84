/** Writes a value as TypeScript and as Python. */

export type Literal = number | bigint | string | Literal[];

export function toTypeScript(value: Literal): string {
  if (Array.isArray(value)) return `[${value.map(toTypeScript).join(", ")}]`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

export function toPython(value: Literal): string {
  if (Array.isArray(value)) return `[${value.map(toPython).join(", ")}]`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint" || Math.abs(value) < 2 ** 53)
    return Object.is(value, -0) ? "-0.0" : String(value);
  // Written in full, a large double would be an int to Python.
  return value.toExponential().replace("Infinity", "np.inf").replace("NaN", "np.nan");
}
