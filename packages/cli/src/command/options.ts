/** The options that go with any method, as they were typed. */
export interface Options {
  seed?: string;
  spawnKey?: string;
  bitGenerator?: string;
  legacy?: true;
  state?: string;
  out?: string;
  format?: string;
  hist?: true;
}
