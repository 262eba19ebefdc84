/** The playground's settings, as the text of its fields, and how the page's address holds them. */
import { catalogue, type Entry } from "./catalogue.mjs";

export const BITS = ["PCG64", "PCG64DXSM", "Philox", "SFC64", "MT19937", "RandomState"] as const;

export interface Settings {
  distribution: string;
  parameters: Record<string, string>;
  size: string;
  /** Empty for the method's default. */
  dtype: string;
  bits: (typeof BITS)[number];
  seed: string;
  gpu: boolean;
}

export function entryOf({ bits, distribution }: Pick<Settings, "bits" | "distribution">): Entry {
  return catalogue(bits === "RandomState").get(distribution)!;
}

/** Reads a query. What cannot be used gives way to a default, and is named in `ignored`. */
export function fromAddress(search: string): { settings: Settings; ignored: string[] } {
  const query = new URLSearchParams(search);
  const ignored: string[] = [];

  function take(key: string): string | undefined {
    const text = query.get(key) ?? undefined;
    query.delete(key);
    return text;
  }

  function choose<T extends string>(key: string, choices: readonly T[], fallback: T): T {
    const text = take(key) ?? fallback;
    if (text === fallback || choices.includes(text as T)) return text as T;
    ignored.push(`${key}=${text}`);
    return fallback;
  }

  const bits = choose("bits", BITS, "PCG64");
  const distribution = choose("distribution", [...catalogue(bits === "RandomState").keys()], "normal");
  const entry = entryOf({ bits, distribution });
  const settings = {
    distribution,
    parameters: Object.fromEntries(
      Object.entries(entry.parameters).map(([key, { start }]) => [key, take(key) ?? start]),
    ),
    size: take("size") ?? "1000000",
    dtype: choose("dtype", entry.dtypes, ""),
    bits,
    seed: take("seed") ?? "42",
    gpu: choose("device", ["cpu", "gpu"], "cpu") === "gpu",
  };
  for (const [key, text] of query) ignored.push(`${key}=${text}`);
  return { settings, ignored };
}

export function toAddress({ distribution, parameters, size, dtype, bits, seed, gpu }: Settings): string {
  const extra = { ...(dtype && { dtype }), ...(gpu && { device: "gpu" }) };
  return `?${new URLSearchParams({ distribution, ...parameters, size, bits, seed, ...extra })}`;
}

/** The same distribution under the other class's name for it. */
const COUNTERPARTS: Record<string, string> = {
  integers: "randint",
  randint: "integers",
  randomSample: "random",
};

/** Carries settings over to other `bits` or another distribution, keeping what still applies. */
export function adapt(settings: Settings): Settings {
  const offered = catalogue(settings.bits === "RandomState");
  const { distribution: wanted } = settings;
  const distribution = offered.has(wanted) ? wanted : (COUNTERPARTS[wanted] ?? "normal");
  return fromAddress(toAddress({ ...settings, distribution })).settings;
}

/** The settings after a change to the text of one field. */
export function withField(settings: Settings, name: string, text: string): Settings {
  if (name in settings.parameters)
    return { ...settings, parameters: { ...settings.parameters, [name]: text } };
  return adapt({ ...settings, [name]: text, ...(name === "distribution" && { parameters: {} }) });
}
