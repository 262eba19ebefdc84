import { GpuSampler } from "@nprand/webgpu";
import { startEpidemic, TAU } from "./epidemic.js";

const status = document.getElementById("status")!;
const input = (id: string): HTMLInputElement => document.getElementById(id) as HTMLInputElement;

/** Each start has a number, and runs until there is a later one. */
let starts = 0;

async function run(): Promise<void> {
  const start = ++starts;
  let sampler: GpuSampler | undefined;
  try {
    sampler = await GpuSampler.create(input("seed").valueAsNumber);
    if (start !== starts) return;
    const leap = startEpidemic(sampler, document.querySelector("canvas")!.getContext("webgpu")!);
    for (let day = TAU; start === starts; day += TAU) {
      leap({ contacts: input("contacts").valueAsNumber, duration: input("duration").valueAsNumber });
      status.textContent = `Day ${Math.floor(day)}`;
      await new Promise(requestAnimationFrame);
    }
  } catch (error) {
    status.textContent = String(error);
  } finally {
    // The sampler made the device, so this frees the page's buffers too.
    sampler?.destroy();
  }
}

function showSliders(): void {
  for (const output of Array.from(document.querySelectorAll("output")))
    output.value = input(output.htmlFor.value).value;
}

const form = document.querySelector("form")!;
form.addEventListener("input", showSliders);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  void run();
});
showSliders();
void run();
