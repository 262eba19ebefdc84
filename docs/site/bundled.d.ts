/// <reference lib="dom.iterable" />

/** What bundle.mjs supplies. */
declare const WORKER_SOURCE: string;

declare module "*.html" {
  const text: string;
  export default text;
}
