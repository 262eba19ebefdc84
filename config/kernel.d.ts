/** A package's compiled `assembly/` folder. `build-kernel.mjs` writes the loaders that this name resolves to. */
declare module "#kernel" {
  export const compiled: {
    readonly layout: number;
    readonly page: number;
    createMemory(pages: number): { readonly buffer: ArrayBuffer };
    instantiate(imports: object): unknown;
  };
}
