/** The tables in the kernels' memory, and the log-factorials from their definition. */
import { Page } from "../../core/assembly/memory-map.js";
import ZIGGURATS from "./fixtures/ziggurat.json";

/** The memory of a build of the kernels, once it has started. */
export async function memoryOf(build: string): Promise<ArrayBuffer> {
  const { compiled } = await import(`../kernel/${build}.js`);
  const memory = compiled.createMemory(Page.End);
  const unused = new Proxy({}, { get: () => () => {} });
  compiled.instantiate({ env: { memory }, words: unused, block: unused });
  return memory.buffer;
}

/** Returns what finds a ziggurat's table in a build's memory, by the first bytes. */
export async function zigguratsOf(build: string) {
  const buffer = await memoryOf(build);
  return (name: string): ArrayBuffer => {
    const at = Buffer.from(buffer).indexOf(ZIGGURATS[name].head, "hex");
    return buffer.slice(at, at + ZIGGURATS[name].length);
  };
}

/** log(k!) for k below 126, correctly rounded. log(k / (k - 1)) = 2·atanh(1 / (2k - 1)) is summed with 200 binary places. */
export const LOG_FACTORIALS = [0, 0];
for (let k = 2n, log = 0n, sum = 0n; k < 126n; k++) {
  const m = 2n * k - 1n;
  for (let term = 2n ** 201n / m, n = 1n; term > 0n; term /= m * m, n += 2n) log += term / n;
  LOG_FACTORIALS.push(Number((sum += log)) / 2 ** 200);
}
