/** Shows settings in the form, and an error at the field that it is about. */
import { catalogue } from "./catalogue.mjs";
import { byId, element } from "../dom.js";
import { runOf } from "./gpu.js";
import { BITS, entryOf, type Settings } from "./settings.js";

const error = Object.assign(element("p"), { id: "error", role: "alert" });

function field(form: HTMLFormElement, name: string): HTMLInputElement {
  return form.elements.namedItem(name) as HTMLInputElement;
}

/** Leaves a list alone if it is right already: replacing it would disturb someone stepping through it by key. */
function offer(select: Element, choices: readonly string[]): void {
  const present = [...select.querySelectorAll("option")].map(({ value }) => value);
  if (JSON.stringify(present) === JSON.stringify(choices)) return;
  select.replaceChildren(...choices.map((choice) => new Option(choice || "default", choice)));
}

export function writeForm(form: HTMLFormElement, chosen: Settings): void {
  const { settings, remark } = runOf(chosen);
  const { dtypes } = entryOf(settings);
  const legacy = chosen.bits === "RandomState";
  offer(field(form, "distribution"), [...catalogue(legacy).keys()]);
  offer(field(form, "bits"), BITS);
  offer(field(form, "dtype"), ["", ...dtypes]);
  for (const name of ["distribution", "size", "seed"] as const) field(form, name).value = chosen[name];
  Object.assign(field(form, "bits"), { value: settings.bits, disabled: settings.gpu });
  Object.assign(field(form, "dtype"), {
    value: settings.dtype,
    disabled: dtypes.length === 0 || settings.dtype !== chosen.dtype,
  });
  field(form, "gpu").checked = chosen.gpu;
  byId("adapted").textContent = remark;
  byId("parameters").replaceChildren(
    ...Object.entries(entryOf(chosen).parameters).map(([name, { kind }]) => {
      const input = Object.assign(element("input"), { name, value: chosen.parameters[name] });
      const label = element("label", `${name} `, input);
      label.classList.toggle("wide", kind !== "number");
      return label;
    }),
  );
  const owner = legacy ? "legacy/RandomState" : "nprand/Generator";
  Object.assign(byId("reference"), {
    href: `reference/${owner}/${chosen.distribution}.html`,
    textContent: `Reference: ${chosen.distribution}`,
  });
}

/** Shows `message` under the first field that it names, or takes the last message away. */
export function showError(form: HTMLFormElement, message: string | undefined): void {
  const inputs = [...form.querySelectorAll<HTMLInputElement>(".row input")];
  // What comes before the words is the kind of error and the method.
  const words = message?.replace(/^([\w.]+: )+/, "").match(/\w+/g) ?? [];
  const [culprit] = words.flatMap((word) => inputs.filter(({ name }) => name === word));
  for (const input of inputs) {
    input.ariaInvalid = input === culprit ? "true" : null;
    if (input === culprit) input.setAttribute("aria-describedby", error.id);
    else input.removeAttribute("aria-describedby");
  }
  error.textContent = message ?? "";
  (culprit?.closest(".row") ?? form).append(error);
  if (message) error.scrollIntoView({ block: "nearest", behavior: "instant" });
}
