/** What the box for the GPU makes of the settings. Whether there is a GPU, only asking for one tells. */
import { DTYPES } from "../../../packages/webgpu/src/exact/dtypes.js";
import { catalogue } from "./catalogue.mjs";
import { adapt, type Settings } from "./settings.js";

/** For each distribution that the GPU has as the CPU does, its values of the field `dtype`, which is empty for float64. */
const ON_GPU = new Map(
  Object.entries(DTYPES).flatMap(([name, dtypes]) => {
    const offered = ["", ...(catalogue(false).get(name)?.dtypes ?? [])];
    const shared = offered.filter((field) => dtypes.some((dtype) => dtype === (field || "float64")));
    return shared.length > 0 ? [[name, shared]] : [];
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
