/** What the box for the GPU makes of the settings. Whether there is a GPU, only asking for one tells. */
import { GpuGenerator } from "@nprand/webgpu";
import { catalogue } from "./catalogue.mjs";
import { adapt, type Settings } from "./settings.js";

/** The values of the field `dtype` with which the GPU has each distribution. Shaders have no doubles but bare bits. */
const ON_GPU = new Map(
  [...catalogue(false)].flatMap(([name, { dtypes }]) => {
    const narrow = dtypes.filter((dtype) => dtype.endsWith("32"));
    if (!(name in GpuGenerator.prototype) || narrow.length === 0) return [];
    return [[name, name === "random" ? ["", ...narrow] : narrow]];
  }),
);

export interface Run {
  /** The settings in force. Those that were chosen are kept apart, so that clearing the box brings them back. */
  settings: Settings;
  /** Says how the two differ. */
  remark: string;
}

export function runOf(chosen: Settings): Run {
  if (!chosen.gpu) return { settings: chosen, remark: "" };
  const settings = adapt({ ...chosen, bits: "Philox" });
  const dtypes = ON_GPU.get(settings.distribution);
  if (!dtypes) {
    const remark = `On the CPU instead: the playground has only ${[...ON_GPU.keys()].join(", ")} on the GPU.`;
    return { settings: { ...chosen, gpu: false }, remark };
  }
  if (!dtypes.includes(settings.dtype)) settings.dtype = dtypes[0];
  const changes = (["bits", "distribution", "dtype"] as const)
    .filter((key) => settings[key] !== chosen[key])
    .map((key) => `${settings[key]} in place of ${chosen[key] || `the default ${key}`}`);
  const remark = `The GPU takes ${changes.join(", and ")}. Clear the box to go back.`;
  return { settings, remark: changes.length > 0 ? remark : "" };
}
