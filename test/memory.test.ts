import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

/** Runs a program in a new process, and returns the options of each WebAssembly memory that it made. */
function memoriesOf(program: string): { initial: number; maximum?: number }[] {
  const source = `
    const made = [];
    WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
      construct: (Memory, [options]) => (made.push(options), new Memory(options)),
    });
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct(Instance, [module, imports]) {
        if (!WebAssembly.Module.imports(module).some(({ kind }) => kind === "memory")) made.push({});
        return new Instance(module, imports);
      },
    });
    ${program};
    console.log(JSON.stringify(made));`;
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", source], { encoding: "utf8" }),
  );
}

test.for([
  [
    "defaultRng",
    `const rng = (await import("nprand")).defaultRng(1);
     rng.normal(), rng.gamma(2, 1, 1e5), rng.multivariateNormal([0, 0, 0], [[3, 1, 0], [1, 2, 0], [0, 0, 1]])`,
  ],
  [
    "every package",
    `const { Generator, MT19937, PCG64, Philox, SFC64 } = await import("nprand");
     for (const Bits of [MT19937, PCG64, Philox, SFC64]) new Generator(new Bits(1)).normal(0, 1, 9);
     (await import("nprand/legacy")).randn(9);
     (await import("nprand/python")).gauss();
     (await import("nprand/torch")).randn(99);
     (await import("nprand/math")).log(2)`,
  ],
])("a program that uses %s makes one memory, with a maximum", ([, program]) => {
  const memories = memoriesOf(program);
  expect(memories).toHaveLength(1);
  expect(memories[0].maximum).toBe(memories[0].initial);
  expect(memories[0].maximum).toBeGreaterThan(0);
});
