/** Shows the worker's reply. */
import type { Call } from "./call.js";
import { chartOf, tallyChartOf } from "./chart.js";
import { pythonOf, typeScriptOf } from "./code.js";
import { byId, element } from "../dom.js";
import type { Histogram } from "./histogram.js";
import { toTypeScript } from "./literal.js";
import type { Sample } from "./sample.js";
import type { Reply } from "./worker.js";

let shown: Sample["summary"] | undefined;

const counted = (count: number): string => count.toLocaleString("en");

function timeOf({ draws, milliseconds, onGpu }: Sample): string {
  // Browsers blur their clocks, so a short time says nothing about one draw.
  const each = Number(((milliseconds * 1e6) / draws).toPrecision(2));
  const rate = draws > 1 ? `, ${counted(each)} ns each` : "";
  const time = milliseconds < 1 ? "under 1 ms" : `${milliseconds.toFixed(1)} ms${rate}`;
  return `${counted(draws)} ${draws === 1 ? "draw" : "draws"} on the ${onGpu ? "GPU" : "CPU"} in ${time}`;
}

function outsideOf({ summary, first }: Sample): string {
  if ("items" in summary)
    return summary.others > 0 ? `Not shown: ${counted(summary.others)} of other items.` : "";
  const { outside } = summary;
  const kinds = {
    "to the left": outside.below,
    "to the right": outside.above,
    infinite: outside.infinite,
    NaN: outside.nan,
  };
  const parts = Object.entries(kinds).flatMap(([kind, count]) =>
    count > 0 ? [`${counted(count)} ${kind}`] : [],
  );
  const component = first[0]?.length > 1 ? "The first component of each draw. " : "";
  return component + (parts.length > 0 ? `Not shown: ${parts.join(", ")}.` : "");
}

function brief(x: number): string {
  if (Number.isSafeInteger(x)) return String(x);
  const rounded = Number(x.toPrecision(6));
  return Math.abs(rounded) >= 1e6 ? rounded.toExponential() : String(rounded);
}

function momentsOf({ counts, moments: { mean, deviation, min, max } }: Histogram): HTMLElement[] {
  const entries = counts.length > 0 ? Object.entries({ mean, "std. deviation": deviation, min, max }) : [];
  return entries.map(([name, x]) => element("div", element("dt", name), element("dd", brief(x))));
}

export function drawChart(): void {
  const chart = byId("chart");
  const { clientWidth } = chart;
  if (!shown) chart.replaceChildren();
  else if ("items" in shown) chart.replaceChildren(tallyChartOf(shown, clientWidth));
  else chart.replaceChildren(shown.counts.length ? chartOf(shown, clientWidth) : "No finite values to plot.");
}

export function showBusy(): void {
  byId("results").ariaBusy = "true";
}

/** There is no `call` if the fields could not be read. */
export function showReply(call: Call | undefined, reply: Reply, notes: string[]): void {
  const sample = "sample" in reply ? reply.sample : undefined;
  const lines = [
    ...notes,
    ...(sample?.noGpu ? [`On the CPU instead: ${sample.noGpu}.`] : []),
    ...reply.warnings,
  ];
  byId("remarks").replaceChildren(...lines.map((line) => element("li", line)));
  byId("status").textContent = sample ? timeOf(sample) : "Nothing drawn: see the message among the settings.";
  byId("sample").hidden = !sample;
  byId("first").hidden = !sample;
  shown = sample?.summary;
  if (call && sample) {
    const rows = sample.first.map((row) =>
      row.map((x) => (typeof x === "bigint" ? x : toTypeScript(x))).join(", "),
    );
    byId("first").replaceChildren(...rows.map((row) => element("li", row)));
    byId("first").classList.toggle("vectors", sample.first[0]?.length > 1);
    byId("outside").textContent = outsideOf(sample);
    byId("moments").replaceChildren(...("items" in sample.summary ? [] : momentsOf(sample.summary)));
    byId("typescript").textContent = typeScriptOf(call, sample.onGpu);
    byId("python").textContent = pythonOf(call);
  }
  drawChart();
  byId("results").ariaBusy = "false";
}
