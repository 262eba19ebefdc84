type Imports = Record<string, unknown>;

/** A package's `#kernel` loader. */
export type Instantiate = (imports: Imports) => unknown;

const WITHOUT_WASM = 'resolve packages with the export condition "nprand-no-wasm"';

/** Instantiates a package's kernels, and explains what to do where the host will not. */
export function loadKernel<Exports>(instantiate: Instantiate, imports: Imports = {}): Exports {
  try {
    return instantiate(imports) as Exports;
  } catch (cause) {
    const remedy = /out of memory|allocate/i.test(String(cause))
      ? "Each WebAssembly memory reserves up to 10 GiB of address space, and none is left. Raise ulimit -v, start " +
        `fewer workers, run Node with --disable-wasm-trap-handler, or ${WITHOUT_WASM}`
      : `Add 'wasm-unsafe-eval' to the Content Security Policy, or ${WITHOUT_WASM} ("workerd" on Cloudflare Workers)`;
    throw new Error(
      `nprand: cannot start its WebAssembly kernels here (${String(cause)}). ${remedy}; the values are the same.`,
      { cause },
    );
  }
}
