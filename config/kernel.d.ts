/** A package's compiled `assembly/` folder. `build-kernel.mjs` writes the loaders that this name resolves to. */
declare module "#kernel" {
  export function instantiate(imports: object): unknown;
}
