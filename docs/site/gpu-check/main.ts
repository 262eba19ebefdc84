/** The page that runs the checks and the benchmark on the visitor's GPU. */
import { GpuSampler } from "@nprand/webgpu";
import { byId, element } from "../dom.js";
import { checkExact, checkFit } from "./checks.js";
import { timeMethods, timeSizes } from "./speed.js";
import { describeDevice, hasFailed, markdownHead, markdownRow, type Table } from "./table.js";

const sizes = element(
  "select",
  ...[16, 20, 22, 24].map((power) => new Option(`2^${power}`, `${2 ** power}`, power === 20, power === 20)),
) as HTMLSelectElement;
const [check, time, copy] = ["Check the values", "Time the methods", "Copy as Markdown"].map(
  (text) => element("button", text) as HTMLButtonElement,
);
const status = Object.assign(element("p"), { role: "status" });
const tables = element("div");
copy.disabled = true;
byId("app").replaceChildren(
  element("p", element("label", "Values in a call ", sizes), check, time, copy),
  status,
  tables,
);

/** All that has been reported since the page was opened. */
const lines: string[] = [];

/** Returns the rows, once all are shown. */
async function show(table: Table): Promise<(readonly string[])[]> {
  const rowOf = (tag: string, cells: readonly string[]): HTMLElement =>
    element("tr", ...cells.map((cell) => element(tag, cell)));
  const body = element("tbody");
  const frame = Object.assign(
    element("div", element("table", element("thead", rowOf("th", table.header)), body)),
    { tabIndex: 0 },
  );
  tables.append(element("h2", table.title), frame);
  lines.push(markdownHead(table));
  const rows = [];
  for await (const row of table.rows) {
    body.appendChild(rowOf("td", row)).classList.toggle("failed", hasFailed(row));
    lines.push(markdownRow(row));
    status.textContent = `Running… ${row[0]}`;
    rows.push(row);
  }
  return rows;
}

async function run(job: (device: GPUDevice, size: number) => Promise<string>): Promise<void> {
  for (const button of [check, time, copy]) button.disabled = true;
  status.textContent = "Running…";
  let owner: GpuSampler | undefined;
  try {
    owner = await GpuSampler.create();
    const name = describeDevice(owner.device);
    if (lines.length === 0) lines.push(`${name}, in ${navigator.userAgent}`);
    status.textContent = `${await job(owner.device, Number(sizes.value))} on ${name}.`;
  } catch (error) {
    status.textContent = String(error);
    if (lines.length > 0) lines.push(`\n${error}`);
  }
  owner?.destroy();
  check.disabled = time.disabled = false;
  copy.disabled = lines.length === 0;
}

check.onclick = () =>
  run(async (device, size) => {
    const rows = [...(await show(checkExact(device, size))), ...(await show(checkFit(device, size)))];
    const failed = rows.filter(hasFailed).length;
    return failed > 0 ? `${failed} of ${rows.length} checks failed` : `All ${rows.length} checks passed`;
  });

time.onclick = () =>
  run(async (device, size) => {
    await show(timeMethods(device, size, { rounds: 5 }));
    await show(timeSizes(device, 5, 0.5));
    return "Timed";
  });

copy.onclick = () =>
  navigator.clipboard.writeText(`${lines.join("\n")}\n`).then(
    () => (status.textContent = "Copied."),
    (error) => (status.textContent = String(error)),
  );
