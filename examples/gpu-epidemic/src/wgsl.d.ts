/** Vite gives a file's text for `?raw`. */
declare module "*.wgsl?raw" {
  const source: string;
  export default source;
}
