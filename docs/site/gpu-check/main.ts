/** The page that runs the checks and the benchmark on the visitor's GPU. */
import { GpuSampler } from "@nprand/webgpu";
import { checkExact, checkFit, checkIndependence } from "./checks.js";
import { timeMethods, timeSizes } from "./speed.js";
import { describeDevice, hasFailed, markdownHead, markdownRow, type Table } from "./table.js";

const NO_GPU =
  "This browser gives the page no GPU, so there is nothing to check. Try a recent Chrome, Edge, Firefox or Safari, " +
  "with graphics acceleration switched on in its settings. The rest of nprand works without a GPU.";

type Row = readonly string[];

interface Job {
  tables(device: GPUDevice, size: number): Table[];
  verdict(rows: readonly Row[]): string;
}

const CHECK: Job = {
  tables: (device, size) => [checkExact(device, size), checkFit(device, size), checkIndependence(device)],
  verdict(rows) {
    const failed = rows.filter(hasFailed).length;
    return failed > 0 ? `${failed} of ${rows.length} checks failed` : `All ${rows.length} checks passed`;
  },
};

const TIME: Job = {
  tables: (device, size) => [timeMethods(device, size, { rounds: 5 }), timeSizes(device, 5, 0.5)],
  verdict: () => "Timed",
};

/** Strings become text, never markup. */
function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

const rowOf = (tag: "th" | "td", cells: Row): HTMLElement =>
  element("tr", ...cells.map((cell) => element(tag, cell)));

/** Shows the tables in `section` and writes them to `lines`, and yields each row as it comes. */
async function* show(tables: readonly Table[], section: HTMLElement, lines: string[]): AsyncIterable<Row> {
  for (const table of tables) {
    const body = element("tbody");
    const shown = element("table", element("thead", rowOf("th", table.header)), body);
    // A wide table scrolls, which a keyboard must be able to do too.
    shown.tabIndex = 0;
    section.append(element("h2", table.title), shown);
    lines.push(markdownHead(table));
    for await (const row of table.rows) {
      body.appendChild(rowOf("td", row)).classList.toggle("failed", hasFailed(row));
      lines.push(markdownRow(row));
      yield row;
    }
  }
}

/** Builds the page in `root`. Returns a function that stops a run. */
export function mount(root: HTMLElement): () => void {
  const sizes = element(
    "select",
    ...[16, 20, 22, 24].map((power) => new Option(`2^${power}`, `${2 ** power}`, power === 20, power === 20)),
  );
  const [check, time, stop, copy] = ["Check the values", "Time the methods", "Stop", "Copy as Markdown"].map(
    (text) => element("button", text),
  );
  const progress = Object.assign(element("progress"), { hidden: true, ariaLabel: "Progress" });
  const status = Object.assign(element("p"), { role: "status" });
  const results = element("div");
  root.classList.add("gpu-check");
  root.replaceChildren(
    element("p", element("label", "Values in a call ", sizes), check, time, stop, copy),
    progress,
    status,
    results,
  );

  /** Each run since the page was opened, as Markdown that starts with its verdict. */
  const reports: string[] = [];
  let stopped = false;

  function setRunning(running: boolean): void {
    check.disabled = time.disabled = running;
    stop.disabled = progress.hidden = !running;
    copy.disabled = running || reports.length === 0;
  }

  /** Returns the verdict. */
  async function perform(
    job: Job,
    device: GPUDevice,
    section: HTMLElement,
    lines: string[],
  ): Promise<string> {
    const tables = job.tables(device, Number(sizes.value));
    const rows: Row[] = [];
    progress.max = tables.reduce((sum, { length }) => sum + length, 0);
    for await (const row of show(tables, section, lines)) {
      progress.value = rows.push(row);
      status.textContent = `Running… ${rows.length} of ${progress.max}: ${row[0]}`;
      if (stopped)
        return `Stopped after ${rows.length} of ${progress.max} rows, of which ${rows.filter(hasFailed).length} failed,`;
    }
    return job.verdict(rows);
  }

  async function run(job: Job): Promise<void> {
    stopped = false;
    setRunning(true);
    progress.removeAttribute("value");
    status.textContent = "Running…";
    const owner = await GpuSampler.create().catch(() => undefined);
    if (owner) {
      // The latest results come first, right under the buttons.
      const section = element("section");
      const lines: string[] = [];
      results.prepend(section);
      // Without this height the page would be too short to scroll.
      section.style.minHeight = "100vh";
      root.scrollIntoView();
      const name = describeDevice(owner.device);
      const verdict = await perform(job, owner.device, section, lines).then(
        (outcome) => `${outcome} on ${name}.`,
        (error) => `The run broke off on ${name}. ${error}`,
      );
      owner.destroy();
      status.textContent = verdict;
      reports.push([`**${verdict}**\n\n${navigator.userAgent}`, ...lines].join("\n"));
      section.style.minHeight = "";
      section.querySelector(".failed")?.scrollIntoView({ block: "nearest" });
    } else {
      status.textContent = NO_GPU;
    }
    setRunning(false);
  }

  const stopRun = (): void => void (stopped = stop.disabled = true);
  check.onclick = () => run(CHECK);
  time.onclick = () => run(TIME);
  stop.onclick = stopRun;
  copy.onclick = () =>
    navigator.clipboard.writeText(`${reports.join("\n\n")}\n`).then(
      () => (status.textContent = "Copied."),
      (error) => (status.textContent = String(error)),
    );
  setRunning(false);
  return stopRun;
}
