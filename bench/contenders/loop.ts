/**
 * The source of a function `(calls) => seconds`. Each expression gets a loop of its own, so that the engine compiles it as
 * it would in a user's program. Numbers are summed and anything else is kept, so that no call can be dropped.
 */
import { CPU_TIME } from "../timing.js";

const NOW = CPU_TIME
  ? "(({ user, system }) => (user + system) / 1e6)(process.cpuUsage())"
  : "performance.now() / 1000";

export function loopSource(setUp: string, expression: string): string {
  return `${setUp};
    const sink = [];
    let loop;
    const sum = (calls) => { let total = 0; for (let call = 0; call < calls; call++) total += ${expression}; return total; };
    const keep = (calls) => { let last; for (let call = 0; call < calls; call++) last = ${expression}; return typeof last; };
    return (calls) => {
      const start = ${NOW};
      if (loop) sink[0] = loop(calls);
      else loop = keep(calls) === "number" ? sum : keep;
      return ${NOW} - start;
    };`;
}
