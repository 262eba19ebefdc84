type Imports = Record<string, unknown>;

/** A package's `#kernel` loader. */
export type Instantiate = (imports: Imports) => unknown;

/** Instantiates a package's kernels, and explains what to do where the host will not. */
export function loadKernel<Exports>(instantiate: Instantiate, imports: Imports = {}): Exports {
  try {
    return instantiate(imports) as Exports;
  } catch (cause) {
    throw new Error(
      `nprand: cannot start its WebAssembly kernels here (${String(cause)}). Add 'wasm-unsafe-eval' to the ` +
        'Content Security Policy, or resolve packages with the export condition "nprand-no-wasm" ("workerd" on ' +
        "Cloudflare Workers); the values are the same.",
      { cause },
    );
  }
}
