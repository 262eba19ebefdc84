/** A call as a program in TypeScript and in Python. Each leaves the values in `x`. */
import type { Call } from "./call.js";
import { toPython, toTypeScript } from "./literal.js";
import { entryOf } from "./settings.js";

export function typeScriptOf({ bits, seed, method, keywords }: Call, onGpu: boolean): string {
  const pairs = Object.entries(keywords).map(([key, value]) => `${key}: ${toTypeScript(value)}`);
  const call = `${method}({ ${pairs.join(", ")} })`;
  const entropy =
    typeof seed === "string" ? `new TextEncoder().encode(${toTypeScript(seed)})` : toTypeScript(seed);
  const source = `new ${bits}(${entropy})`;
  if (onGpu) {
    return `import { Philox } from "nprand";
import { GpuGenerator } from "nprand/webgpu";

const gpu = await GpuGenerator.create(${source});
const array = await gpu.${call};
const x = await array.read();`;
  }
  const [names, from, rng] =
    bits === "RandomState"
      ? [bits, "nprand/legacy", source]
      : bits === "PCG64"
        ? ["defaultRng", "nprand", `defaultRng(${entropy})`]
        : [`Generator, ${bits}`, "nprand", `new Generator(${source})`];
  return `import { ${names} } from "${from}";\n\nconst rng = ${rng};\nconst x = rng.${call};`;
}

/** NumPy has these in float64 only: each is a standard float32 draw, and float32 arithmetic on it. */
const IN_FLOAT32: Record<string, [standard: string, formula: string]> = {
  uniform: ["random", "low + (high - low) * z"],
  normal: ["standard_normal", "loc + scale * z"],
  exponential: ["standard_exponential", "scale * z"],
};

function pythonDraw({ bits, method, keywords: { dtype, ...keywords } }: Call): string {
  const { parameters, numpyTakesDtype } = entryOf({ bits, distribution: method });
  if (dtype === "float32" && !numpyTakesDtype) {
    const [standard, formula] = IN_FLOAT32[method];
    return [
      ...Object.entries(parameters).map(
        ([key, { start }]) => `${key} = np.float32(${key in keywords ? toPython(keywords[key]) : start})`,
      ),
      `z = rng.${standard}(size=${toPython(keywords.size)}, dtype=np.float32)`,
      `x = ${formula}`,
    ].join("\n");
  }
  const pairs = Object.entries(keywords).map(([key, value]) => `${key}=${toPython(value)}`);
  if (dtype && numpyTakesDtype) pairs.push(`dtype=np.${dtype}`);
  return `x = rng.${method.replace(/[A-Z]/g, "_$&").toLowerCase()}(${pairs.join(", ")})`;
}

export function pythonOf(call: Call): string {
  const entropy =
    typeof call.seed === "string" ? `list(${toPython(call.seed)}.encode())` : toPython(call.seed);
  const source = `np.random.${call.bits === "PCG64" ? "default_rng" : call.bits}(${entropy})`;
  const rng =
    call.bits === "PCG64" || call.bits === "RandomState" ? source : `np.random.Generator(${source})`;
  return `import numpy as np\n\nrng = ${rng}\n${pythonDraw(call)}`;
}
