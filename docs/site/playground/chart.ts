/** Draws a histogram or a tally. */
import { barX, barY, plot, rectY, ruleX, ruleY } from "@observablehq/plot";
import type { Histogram } from "./histogram.js";
import type { Tally } from "./tally.js";

const FILL = "var(--vp-c-brand-2)";
const STYLE = { fontSize: "12px", fontFamily: "inherit" };

/** An axis shows `(x - offset) / unit`, which keeps its labels short and its arithmetic in range. */
function rescale(start: number, span: number): { offset: number; unit: number; label: string | null } {
  const sharedDigits = Math.ceil(Math.log10(Math.abs(start) / span));
  const offset = sharedDigits > 4 ? Number(start.toPrecision(Math.min(17, sharedDigits))) : 0;
  const reach = Math.max(Math.abs(start - offset), Math.abs(start - offset + span));
  const exponent = Math.max(-323, Math.floor(Math.log10(reach)));
  const unit = exponent > 5 || exponent < -3 ? Number(`1e${exponent}`) : 1;
  const shifted = offset === 0 ? "x" : `(x ${offset > 0 ? "−" : "+"} ${Math.abs(offset)})`;
  return { offset, unit, label: unit !== 1 ? `${shifted} / 1e${exponent}` : offset !== 0 ? shifted : null };
}

function countLabel(count: number): string {
  return Number.isInteger(count)
    ? count.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 3 })
    : "";
}

/** The bars lie flat, which leaves room for words. */
export function tallyChartOf({ items }: Tally, pixels: number): Element {
  const shorten = (label: string): string => label.replace(/^(.{15}).{2,}$/su, "$1…");
  return plot({
    width: pixels,
    marginLeft: 16 + 8 * Math.max(...items.map(({ label }) => shorten(label).length)),
    marginBottom: 40,
    style: STYLE,
    ariaLabel: "Count of each item",
    x: { label: "count", grid: true, ticks: 5, tickFormat: countLabel },
    y: { type: "band", label: null, domain: items.map(({ label }) => label), tickFormat: shorten },
    marks: [barX(items, { x: "count", y: "label", fill: FILL }), ruleX([0])],
  });
}

export function chartOf({ start, width, counts, discrete }: Histogram, pixels: number): Element {
  const frame = {
    width: pixels,
    height: Math.max(140, Math.min(320, pixels / 2.4)),
    marginLeft: 44,
    marginTop: 28,
    style: STYLE,
    ariaLabel: "Histogram of the values",
    y: { label: "count", grid: true, ticks: 5, tickFormat: countLabel },
  };
  if (width === 0) {
    const bar = barY(counts, { x: () => String(start), y: (count) => count, fill: FILL });
    return plot({ ...frame, x: { type: "band", label: null, padding: 0.9 }, marks: [bar, ruleY([0])] });
  }

  const span = counts.length * width;
  const { offset, unit, label } = rescale(start, span);
  // A bar of integers is centred on them.
  const edge = (i: number): number => (start - offset + i * width - (discrete ? 0.5 : 0)) / unit;
  const gap = Math.max(0.25, discrete && width === 1 ? pixels / counts.length / 10 : 0);
  const bars = rectY(counts, {
    x1: (_, i) => edge(i),
    x2: (_, i) => edge(i + 1),
    y: (count) => count,
    insetLeft: gap,
    insetRight: gap,
    fill: FILL,
  });
  const x = { label, ticks: Math.min(pixels / 80, discrete ? span : Infinity) };
  return plot({ ...frame, marginBottom: label ? 40 : 24, x, marks: [bars, ruleY([0])] });
}
