/** What a check or a benchmark reports, row by row as it goes. */
export interface Table {
  title: string;
  header: readonly string[];
  /** The most rows that there will be. */
  length: number;
  rows: AsyncIterable<readonly string[]>;
}

/** The last cell of a check's row. */
export const verdict = (passed: boolean): string => (passed ? "ok" : "FAILED");

export const hasFailed = (row: readonly string[]): boolean => row.at(-1) === verdict(false);

export const markdownRow = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;

export function markdownHead({ title, header }: Table): string {
  return `\n${title}\n\n${markdownRow(header)}\n${markdownRow(header.map((_, i) => (i ? "--:" : "---")))}`;
}

export function describeDevice({ adapterInfo }: GPUDevice): string {
  const { vendor, architecture, device, description } = adapterInfo;
  return description || [vendor, architecture, device].filter(Boolean).join(" ") || "an adapter with no name";
}
