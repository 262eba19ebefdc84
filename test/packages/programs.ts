/** Small programs that use `nprand`, for the hosts and tools that must run them. */
import { ENTRIES, PORTABLE, ROOT_USAGE } from "./usage.js";

export type Format = "mjs" | "cjs";

export interface Program {
  /** The source, which hands the values as JSON to the function that `report` spells. */
  text(format: Format, report?: string): string;
  /** That JSON. */
  expected: string;
}

function program(uses: [entry: string, expression: string, value: string][]): Program {
  const load = (format: Format, name: string, entry: string) =>
    format === "mjs" ? `import * as ${name} from "${entry}";` : `const ${name} = require("${entry}");`;
  return {
    text: (format, report = "console.log") => `
      ${load(format, "other", "nprand")}
      ${uses.map(([entry], i) => load(format, `m${i}`, entry)).join("\n")}
      const draw = async () => [${uses.map(([, expression], i) => `await ((m) => ${expression})(m${i})`)}];
      const drawn = draw().then((values) => JSON.stringify(values.map(String)));
      drawn.then(${report});`,
    expected: JSON.stringify(uses.map(([, , value]) => value)),
  };
}

const using = (entries: string[]) =>
  program(entries.map((entry) => [entry, ROOT_USAGE[entry].expression, ROOT_USAGE[entry].value]));

export const EVERY_ENTRY = using(ENTRIES);
export const WITHOUT_POOL = using(PORTABLE);

/** It needs `RandomState`, and yet does not import `nprand/legacy`. The 0.5 is the state's cached normal. */
export const REVIVING = program([
  ["nprand", 'm.revive(JSON.stringify(["MT19937", Array(624).fill(1), 0, 1, 0.5])).randn()', "0.5"],
]);
